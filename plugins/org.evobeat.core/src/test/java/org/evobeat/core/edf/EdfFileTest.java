package org.evobeat.core.edf;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Fixtures;
import org.evobeat.core.input.EcgFiles;
import org.evobeat.core.input.Samples;
import org.evobeat.core.record.EcgFile;
import org.evobeat.core.record.Lead;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.ReadOptions;
import org.evobeat.testing.Damage;
import org.evobeat.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdfFileTest {
    private static final String AS_STORED = "-100 100 -100 100";

    @TempDir
    Path folder;

    private final Fixtures.Warnings warnings = new Fixtures.Warnings();

    private EcgFile open(byte[] bytes) throws IOException {
        return EcgFiles.open(Files.write(folder.resolve("a.edf"), bytes), ReadOptions.NONE, warnings);
    }

    private static EdfWriter sixSamples(int records) {
        return new EdfWriter(2, records, "1").signal("ECG", "mV", AS_STORED, 1, 2, 3, 4, 5, 6);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void randomFilesReadBackFromAnySample(int width) throws IOException {
        Random random = new Random(width);
        int half = 1 << 8 * width - 1;
        for (int trial = 0; trial < 30; trial++) {
            int records = random.nextInt(1, 6);
            EdfWriter writer = new EdfWriter(width, records, "0.25");
            List<int[]> stored = new ArrayList<>();
            for (int lead = random.nextInt(1, 4); lead > 0; lead--) {
                // Now and then a data record outgrows the reader's window.
                int samples = random.nextInt(1, trial % 10 == 0 ? 30_000 : 200);
                stored.add(random.ints((long) records * samples, -half, half).toArray());
                writer.signal(
                        "S" + lead, "uV", "-312.5 1000 " + -half + " " + (half - 1), stored.get(stored.size() - 1));
            }
            EcgFile file = open(writer.bytes());
            for (int lead = 0; lead < stored.size(); lead++) {
                int[] digital = stored.get(lead);
                int from = trial % 2 * random.nextInt(digital.length + 1);
                assertThat(file.leads().get(lead).rate()).isEqualTo(4.0 * digital.length / records);
                // The exact value, rounded once.
                double[] expected = Arrays.stream(digital)
                        .skip(from)
                        .mapToDouble(value -> ((value + half) * 1312.5 - 312.5 * (2.0 * half - 1)) / (2.0 * half - 1))
                        .toArray();
                assertThat(Samples.of(file, lead, from, warnings)).isEqualTo(expected);
            }
        }
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void gapsAreMissingSamplesAndMarksKeepTheirTimes() throws IOException {
        EcgFile file = open(sixSamples(3)
                .signal("Resp", "", AS_STORED, 7, 8, 9)
                .annotations("D", "+0.5||$+1|N|$", "+1.5||$", "+4.5||$+5|V|Gef\u00fchl|$+4.5~30|R|$+0.5|(AFIB|$")
                .bytes());
        double[] all = {1, 2, 3, 4, NaN, NaN, NaN, NaN, 5, 6};
        assertThat(file.leads()).containsExactly(new Lead("ECG", "mV", 2, 10), new Lead("Resp", "", 1, 5));
        for (int from = 0; from <= all.length; from++) {
            assertThat(Samples.of(file, 0, from, warnings)).isEqualTo(Arrays.copyOfRange(all, from, all.length));
        }
        assertThat(Samples.of(file, 1)).isEqualTo(new double[] {7, 8, NaN, NaN, 9});
        assertThat(file.reference("atr", 2, warnings))
                .containsExactly(
                        new Mark(0, "+", 0, 0, 0, "(AFIB"),
                        new Mark(1, "N"),
                        new Mark(8, "\"", 0, 0, 0, "R"),
                        new Mark(9, "V"),
                        new Mark(9, "\"", 0, 0, 0, "Gef\u00fchl"));
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void aFileThatOnlyClaimsToBeContinuousKeepsItsGaps() throws IOException {
        EcgFile file = open(sixSamples(2).annotations("C", "+0||$", "+2||$").bytes());
        assertThat(Samples.of(file, 0)).isEqualTo(new double[] {1, 2, 3, NaN, NaN, NaN, 4, 5, 6});
        assertThat(warnings.all).singleElement().asString().contains("marked as continuous");
    }

    @ParameterizedTest
    @CsvSource({"+0.5||, starts 0.500 s before", "'', does not say when", "+999999999||, Split it"})
    void impossibleTimesAreRefused(String second, String message) {
        assertThatThrownBy(() ->
                        open(sixSamples(2).annotations("D", "+0||$", second).bytes()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("a.edf", message);
    }

    @ParameterizedTest
    @CsvSource({
        "236, -1, does not count its data records",
        "236, 0, does not count its data records",
        "184, 256, its own size",
        "244, '1,0', commas",
        "192, EDF+D, no annotations"
    })
    void harmlessBreaksAreReadWithAWarning(int at, String value, String warning) throws IOException {
        EcgFile file = open(sixSamples(2).bytesWith(at, value));
        assertThat(Samples.of(file, 0)).containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(file.frameRate()).isEqualTo(3);
        assertThat(warnings.all).singleElement().asString().contains("a.edf", warning);
    }

    @ParameterizedTest
    @CsvSource({
        "236, 3, '3 data records are promised by the header, and 2 are present'",
        "244, 0, no sampling rate",
        "184, 518, not known where the samples start",
        "0, 1, no EDF or BDF file",
        "360, 100, physical range of channel ECG is empty",
        "376, low, digital minimum of channel ECG",
        "472, 99999999, cut off"
    })
    void breaksThatLeaveTheSamplesInDoubtAreRefused(int at, String value, String message) {
        assertThatThrownBy(() -> Samples.of(open(sixSamples(2).bytesWith(at, value)), 0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("a.edf", message);
    }

    @ParameterizedTest
    @CsvSource({"uV, 0.002", "\u00b5V, 0.002", "\u00e6V, 0.002", "V, 2000", "'', 0.01"})
    void theEcgIsChosenAndReachesMillivolts(String units, float millivolts) throws IOException {
        Path path = Files.write(
                folder.resolve("night"),
                new EdfWriter(3, 1, "1")
                        .signal("EEG Fpz-Cz", "uV", "0 0 0 0", 1)
                        .signal("ECG I", "mV", AS_STORED, 1)
                        .signal("ECG II", units, "100 -100 -100 100", -2, -2)
                        .bytes());
        EcgFile file = EcgFiles.open(path, new ReadOptions(0, "200", ReadOptions.DecimalMark.AUTO, ""), warnings);
        assertThat(file.frameRate()).isEqualTo(2);
        assertThat(file.recording("", "atr", warnings).millivolts()).containsExactly(millivolts, millivolts);
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void aRealHypnogramHasItsStages() {
        Path path = Needs.data("wfdb-samples").resolve("test_edfann.edf");
        List<Mark> marks = EcgFiles.marks(path, "atr", ReadOptions.NONE, warnings);
        assertThat(marks).hasSize(856).contains(new Mark(33_430, "\"", 0, 0, 0, "Lights off@@EEG F4-A1"));
        assertThat(warnings.all).singleElement().asString().contains("milliseconds");
    }

    @Test
    void damagedFilesAreReadOrRefused() throws IOException {
        Damage.check(new EdfFuzz(), 500, folder);
    }
}
