package org.evobeat.core.wfdb;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Fixtures;
import org.evobeat.core.flac.FlacWriter;
import org.evobeat.core.record.Lead;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a header may say, what it may get wrong, and what it must not do. */
class HeaderTest {
    @TempDir
    Path folder;

    private final Fixtures.Warnings warnings = new Fixtures.Warnings();

    @BeforeEach
    void writeSignal() throws IOException {
        Records.format16(folder.resolve("r.dat"), 200, -400, 600, 800);
    }

    private double[] read(String header) throws IOException {
        return Records.read(Files.writeString(folder.resolve("r.hea"), header.replace(';', '\n')), 0, warnings);
    }

    private void assertRefused(String header, String reason) {
        assertThatThrownBy(() -> read(header))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "r 1;r.dat 16",
                "r 1 3.6e2/1000(-2.5) 4 13:5:0.25 25/4/1989;r.dat 16x1:0+0 2e2(0)/mV 12 7 200 1200 512 a b",
                "r 1 360. 4 0:0:0 0/0/0;r.dat 16 0 0 0 0 66736",
                "# a;;  r\t1 360 0 \r;# b;r.dat\t16 200/\r;#c;\u001a",
                "\ufeffr.mat 1 360 4;./r.dat 16+0x0 (0)/mV"
            })
    void readsEveryOptionalField(String header) throws IOException {
        assertThat(read(header)).containsExactly(1, -2, 3, 4);
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void describesItsLeads() throws IOException {
        Path header = Files.writeString(
                folder.resolve("r.hea"), "r 2\nr.dat 16x3 1/\u00b5V 0 0 0 0 0 a  b\nr.dat 16", UTF_16);
        assertThat(WfdbRecord.open(header).leads())
                .containsExactly(new Lead("a  b", "\u00b5V", 750, 3), new Lead("signal 2", "mV", 250, 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            other 1 360 4;r.dat 16                    | names another record
            r 1 360 4 05-Feb-2020 11:39:16;r.dat 16   | has a start that is not
            r 1 360/x 4;r.dat 16                      | counter frequency
            r 1 360 4.0;r.dat 16                      | length as an integer
            r 1 360 4;r.dat 16 200(0.0)/mV            | baseline as an integer
            r 1 360 4;r.dat 16 200 12 0 200 1200 II   | lacks some of the numbers
            r 1 360 4;r.dat 16 200/mV lead 2          | lacks some of the numbers
            r 1 360 4;r.dat 16 200 12 0 nan 0 0 II    | no number for the initial value
            r 1 360 4;r.dat 16;a remark               | is ignored
            r 1 360 4;r.dat 16 200 12 0 200 1201      | checksum
            """)
    void readsAHarmlessBreakWithAWarning(String header, String warning) throws IOException {
        assertThat(read(header)).containsExactly(1, -2, 3, 4);
        assertThat(warnings.all).singleElement().asString().contains(warning);
    }

    @Test
    void warnsWhereSignalsOfOneFileAreOddlyListed() throws IOException {
        assertThat(read("r 3 360 1;r.dat 16+2;~ 0;r.dat 16")).containsExactly(-2);
        assertThat(warnings.all.toString()).contains("does not repeat the byte offset", "together");
    }

    @Test
    void warnsOfSpareSamplesThatNoChecksumExplains() throws IOException {
        assertThat(read("r 1 360 1;r.dat 16 200 12 0 200 200")).containsExactly(1);
        assertThat(warnings.all).isEmpty();
        read("r 1 360 1;r.dat 16");
        assertThat(warnings.all).singleElement().asString().contains("holds 4 samples");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            r 1 0 4;r.dat 16                          | sampling rate above 0
            r 1 360,5 4;r.dat 16                      | "360,5" for the sampling rate
            r 1 360 -4;r.dat 16                       | not negative for the length
            r 1 360 4;r.dat 16 1,000                  | "1,000" for the gain
            r 1 360 4;r.dat 16 1e-320                 | out of range
            r 1 360 4;r.dat 16 200 uV 12 0 0 0 0 II   | "uV" for the ADC resolution
            r 1 360 4;r.dat 16 200 uV 12 0            | "uV" for the next number
            r 1 360 4;r.dat 16 200 1024 995 1200 0 II | "1024" for the ADC resolution
            r 1 360 4;r.dat 16 200 12 ? 0 0 0 II      | "?" for the ADC zero
            r 1 360 4;r.dat 8 200 12 0 ? 0 0 II       | "?" for the initial value
            r 1 360 4;r.dat 17                        | format 17
            r 1 360 4;r.dat 516                       | no FLAC file
            r 2 360 1;r.dat 16;r.dat 80               | more than one format
            r 2 360 1;r.dat 16+2;r.dat 16+4           | more than one byte offset
            r 1 360 4;r.dat 16+999999999999999999     | 0 are present
            r 1 360 99999999999;r.dat 16              | 4 are present
            r 1 360 4;- 16                            | standard input
            r 1 360 4;. 16                            | no ordinary file
            r 1 360 4;../r.dat 16                     | outside its own folder
            r 1 360 4;a/../../r.dat 16                | outside its own folder
            r 1 360 4;..\\r.dat 16                    | outside its own folder
            r/1 1 360 4;../r 4                        | outside its own folder
            r 2000000000 360 4;r.dat 16               | limit of 4,096 signals
            r/2000000000 1 360;r 4                    | limit of 100,000 segments
            r 1 1e999 4;r.dat 16                      | frames a second
            r 1 360 4;r.dat 16x999999999              | samples of a signal in a frame
            r 1 360 99999999999;r.dat 16x1000000      | samples in a lead
            r/1 1 360;~ 1000000000000000000           | samples in a lead
            r 1 360 3000000000;~ 0                    | samples in the gaps
            """)
    void refusesWhatIsInDoubtOrPastALimit(String header, String reason) {
        assertRefused(header, reason);
    }

    @Test
    void refusesAnAbsolutePathAndAnEndlessLine() {
        assertRefused("r 1 360 4;" + folder.resolve("r.dat").toAbsolutePath() + " 16", "outside its own folder");
        assertRefused("r 1 " + "9".repeat(1 << 20), "characters in a line");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Links need a privilege there")
    void followsLinksOnlyToTheRecordsOwnFiles() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Files.createSymbolicLink(inner.resolve("r.dat"), folder.resolve("r.dat"));
        Files.createSymbolicLink(inner.resolve("up"), folder);
        for (String name : new String[] {"r.dat", "up/r.dat"}) {
            Path header = Records.header(inner, "a 1 360 4;" + name + " 16");
            assertThatThrownBy(() -> Records.read(header, 0, warnings)).hasMessageContaining("a link to outside");
        }
        Path linked = Files.createSymbolicLink(inner.resolve("r.hea"), Records.header(folder, "r 1 360 4;r.dat 16"));
        assertThat(Records.read(linked, 0, warnings)).containsExactly(1, -2, 3, 4);
        assertThat(Records.read(inner.resolve("up/r"), 0, warnings)).containsExactly(1, -2, 3, 4);
    }

    @Test
    void findsFilesInAnotherLetterCase() throws IOException {
        Records.format16(folder.resolve("OLD.DAT"), 200);
        Files.writeString(folder.resolve("OLD.HEA"), "old 1 360 1\nold.dat 16");
        Files.write(folder.resolve("OLD.ATR"), new MitWords().word(1, 0).end());
        WfdbRecord record = WfdbRecord.open(WfdbRecord.find(folder).get(0));
        assertThat(Records.read(record, 0, 0, warnings)).containsExactly(1);
        assertThat(record.reference("atr", 360, warnings)).hasSize(1);
    }

    @Test
    void holdsAMatFileAgainstItsHeader() throws IOException {
        Path file = Files.write(folder.resolve("r.mat"), SignalFuzz.level5(1, 200, 400, 600));
        assertThat(read("r 1 360;r.mat 16+184")).containsExactly(1, 2, 3);
        assertThat(warnings.all).isEmpty();
        assertThat(read("r 1 360 3;r.mat 16+24")).containsExactly(1, 2, 3);
        assertThat(warnings.all).singleElement().asString().contains("start at byte 184");

        String two = "r 2 360 3;r.mat 16+24;r.mat 16+24";
        Files.write(file, SignalFuzz.level4(30, 2, 200, 0, 400, 0, 600, 0));
        assertThat(read(two)).containsExactly(1, 2, 3);
        Files.write(file, SignalFuzz.level4(30, 3, new int[6]));
        assertRefused(two, "matrix of 3 rows");
        Files.write(file, SignalFuzz.level4(0, 2, new int[24]));
        assertRefused(two, "16-bit integers");
    }

    @Test
    void refusesFlacThatIsCutOffDamagedOrNotAsDescribed() throws IOException {
        Random random = new Random(3);
        byte[] flac = FlacWriter.write(new int[][] {random.ints(9000, -999, 999).toArray()}, 16, random);
        Path file = Files.write(folder.resolve("r.dat"), flac);
        assertRefused("r 1 360 9001;r.dat 516", "9000 are present");
        assertRefused("r 1 360 9000;r.dat 508", "1 signals of 16 bits");
        assertRefused("r 2 360 9000;r.dat 516;r.dat 516", "its header says 2");
        Files.write(file, Arrays.copyOf(flac, flac.length - 1));
        assertRefused("r 1 360 9000;r.dat 516", "cut off");

        flac[flac.length / 10] ^= 1;
        Files.write(file, flac);
        assertRefused("r 1 360 9000;r.dat 516", "damaged");
        // What lies before a range is not decoded.
        assertThat(Records.read(WfdbRecord.open(folder.resolve("r")), 0, 8000, warnings))
                .hasSize(1000);
    }
}
