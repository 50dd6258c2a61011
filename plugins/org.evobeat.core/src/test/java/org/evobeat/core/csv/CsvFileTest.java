package org.evobeat.core.csv;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Fixtures;
import org.evobeat.core.csv.Exports.Export;
import org.evobeat.core.input.EcgFiles;
import org.evobeat.core.input.Samples;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.EcgFile;
import org.evobeat.core.record.Lead;
import org.evobeat.core.record.ReadOptions;
import org.evobeat.core.record.ReadOptions.DecimalMark;
import org.evobeat.testing.Damage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CsvFileTest {
    private static final ReadOptions AT_250 = new ReadOptions(250, "", DecimalMark.AUTO, "");

    @TempDir
    Path folder;

    private final Fixtures.Warnings warnings = new Fixtures.Warnings();

    private EcgFile open(byte[] bytes, ReadOptions options) throws IOException {
        return EcgFiles.open(Files.write(folder.resolve("a.csv"), bytes), options, warnings);
    }

    /** In the tables of cases, a backslash stands for a line end. */
    private EcgFile open(String text, ReadOptions options) throws IOException {
        return open(text.replace('\\', '\n').getBytes(UTF_8), options);
    }

    static List<Export> exportsNeedNoOptions() {
        return Exports.ALL;
    }

    @ParameterizedTest
    @MethodSource
    void exportsNeedNoOptions(Export export) throws IOException {
        EcgFile file = open(export.text(), ReadOptions.NONE);
        int index = file.chooseLead("");
        Lead lead = file.leads().get(index);
        assertThat(lead.name()).isEqualTo(export.lead());
        assertThat(lead.rate()).isEqualTo(export.rate());
        double scale = lead.millivoltsPerUnit().orElseThrow();
        assertThat(Arrays.stream(Samples.of(file, index, 0, warnings))
                        .map(value -> value * scale)
                        .toArray())
                .containsExactly(Exports.MILLIVOLTS, within(1e-12));
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void randomTablesReadBackInEveryDialect() throws IOException {
        Random random = new Random(7);
        for (int trial = 0; trial < 200; trial++) {
            String separator = pick(random, ",", ";", "\t", "|", " ", ", ");
            String quote = pick(random, "", "", "\"");
            String mark = separator.contains(",") && quote.isEmpty() ? "." : pick(random, ".", ",");
            String missing = separator.equals(" ") ? "NaN" : pick(random, "", "NaN", "-");
            String end = pick(random, "\n", "\r\n", "\r", "\r\r\n");
            int timeColumns = random.nextInt(2);
            int rows = random.nextInt(10, trial % 40 == 0 ? 6000 : 60);
            double[][] leads = new double[random.nextInt(1, 4)][rows];
            StringBuilder text = new StringBuilder(pick(random, "", "Exported by Jo" + end + end));
            text.append(("time" + separator).repeat(timeColumns))
                    .append(String.join(
                            separator, List.of("I[\u00b5V]", "II", "V5").subList(0, leads.length)));
            for (int row = 0; row < rows; row++) {
                text.append(end)
                        .append((quote + Numbers.fixed(row / 250.0, 3).replace(".", mark) + quote + separator)
                                .repeat(timeColumns));
                for (double[] lead : leads) {
                    boolean lost = row % (rows - 1) > 0 && random.nextInt(10) == 0;
                    lead[row] = lost ? NaN : random.nextInt(-5000, 5000) / 1000.0;
                    text.append(lead == leads[0] ? "" : separator)
                            .append(
                                    lost
                                            ? missing
                                            : quote + Numbers.plain(lead[row]).replace(".", mark) + quote);
                }
            }
            Charset charset = Charset.forName(pick(random, "UTF-8", "UTF-16", "UTF-16LE", "windows-1252"));
            byte[] bytes = (text + end.repeat(random.nextInt(3))).getBytes(charset);
            EcgFile file = open(bytes, timeColumns == 1 ? ReadOptions.NONE : AT_250);
            assertThat(file.leads())
                    .as("%s", text)
                    .hasSize(leads.length)
                    .startsWith(new Lead("I", "\u00b5V", 250, rows));
            for (int lead = 0; lead < leads.length; lead++) {
                int from = trial % 2 * random.nextInt(rows + 1);
                assertThat(Samples.of(file, lead, from, warnings))
                        .as("%s", text)
                        .isEqualTo(Arrays.copyOfRange(leads[lead], from, rows));
            }
        }
        assertThat(warnings.all).isEmpty();
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Each row's value is its own sample number, so a sample in the wrong place shows. */
    private void assertPlaces(String header, IntFunction<String> time, double rate, IntPredicate lost)
            throws IOException {
        int rows = 9000;
        String text = IntStream.range(0, rows)
                .filter(lost.negate())
                .mapToObj(row -> time.apply(row) + "," + row)
                .collect(Collectors.joining("\n", header + ",II (uV)\n", "\n"));
        EcgFile file = open(text, ReadOptions.NONE);
        assertThat(file.frameRate()).isEqualTo(rate);
        assertThat(Samples.of(file, 0))
                .isEqualTo(IntStream.range(0, rows)
                        .mapToDouble(row -> lost.test(row) ? NaN : row)
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource({"360, 3", "128, 3", "257, 3", "400, 3", "512, 3", "1000, 3", "100, 2", "511.562, 6"})
    void roundedTimesGiveTheRateAndEachLostRow(double rate, int decimals) throws IOException {
        assertPlaces("t", row -> Numbers.fixed(row / rate, decimals), rate, row -> row == 20 || row / 700 == 9);
        assertThat(warnings.all).singleElement().asString().contains("2 gaps", "701 samples");
    }

    @Test
    void commonLossesAreNoLowerRate() throws IOException {
        assertPlaces("t", row -> Numbers.fixed(row / 250.0, 3), 250, row -> row % 20 == 7);
    }

    @Test
    void coarseAndJitteryTimesAreNoGaps() throws IOException {
        Random random = new Random(1);
        assertPlaces("t", row -> Numbers.fixed(row / 800.0, 3), 800, row -> false);
        assertPlaces("t", row -> Numbers.fixed(row / 360.0, 2), 360, row -> false);
        assertPlaces("timestamp", row -> Long.toString(1_700_000_000L + row / 250), 250, row -> false);
        assertPlaces("time", row -> Numbers.fixed(4 * row + random.nextDouble(-1.6, 1.6), 3), 250, row -> false);
        assertPlaces("time", row -> Long.toString(1_700_000_000_000L + row / 25 * 200L), 125, row -> false);
        assertPlaces(
                "time", row -> Numbers.fixed(row / 5000 * 5000 == row ? 4 * row + 3.5 : 4 * row, 1), 250, row -> false);
        assertPlaces("when", row -> Numbers.fixed(45_000 + row / 200.0 / 86_400, 10), 200, row -> false);
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void aRateThatChangesIsTold() throws IOException {
        open(
                IntStream.range(0, 9000)
                        .mapToObj(row -> (row < 5000 ? 4 * row : 10_000 + 2 * row) + ",0.5")
                        .collect(Collectors.joining("\n", "ms,II\n", "")),
                ReadOptions.NONE);
        assertThat(warnings.all).singleElement().asString().contains("stray from an even rate");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "sample,II\\0,0.5\\1,0.7\\2,0.1 @ 0 @ --rate",
                "time,II\\0,0.5\\1,0.7\\2,0.1 @ 0 @ --rate",
                "995,1011\\990,1008\\997,1010 @ 250 @ --decimal",
                "I\tII\\1,234\t5\\2,345\t6 @ 250 @ --decimal",
                "I;II\\998;5\\1.002;6 @ 250 @ --decimal",
                "I;II\\0.5;1\\0.25;1\\0,5;1 @ 250 @ line 4 has \"0,5\", whose decimal mark",
                "t,II\\0,1\\0.004,2\\0.008,3\\0.012,3\\0,4 @ 0 @ line 6 has \"0\", which is before",
                "t,II\\0,1\\0.004,about 2\\0.008,3\\0.012,4\\0.016,5 @ 0 @ line 3 has \"about 2\"",
                "t,II\\0,#DIV/0!\\0.004,2\\0.008,3\\0.012,4 @ 0 @ line 2 has \"#DIV/0!\"",
                "II\\1\\2\\3\\II\\4 @ 250 @ line 5 has \"II\"",
                "I II\\1 2\\3 4\\5 6\\7\\8 9 @ 250 @ too few cells",
                "t,II\\0,0,1\\0,004,-0,25\\0,008,1,5 @ 250 @ decimal comma need quotes",
                "fs=500\\t,II\\0,1\\0.004,2\\0.008,3 @ 0 @ --time-column",
                "t,II\\0,1\\0.004,2\\0.008,3\\99999999,3 @ 0 @ Split it",
                "sample,label\\12,N @ 250 @ table of beats",
                "t,II @ 250 @ no rows of numbers",
                "PK\u0003\u0004x @ 250 @ Save it as CSV"
            })
    void doubtsAreRefusedByCause(String text, double rate, String message) {
        assertThatThrownBy(() -> Samples.of(open(text, new ReadOptions(rate, "", DecimalMark.AUTO, "")), 0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("a.csv", message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "sample,II\\0,5\\1,7\\2,1\\4,2 @ AUTO @ '' @ 5 7 1 NaN 2",
                "counter,II\\254,5\\255,7\\0,1\\1,2\\2,3 @ AUTO @ '' @ 5 7 1 2 3",
                "995,1011\\990,1008 @ POINT @ '' @ 995 990",
                "995,1011\\990,1008 @ COMMA @ '' @ 995.1011 990.1008",
                "I;II\\998;5\\1.002;6 @ COMMA @ '' @ 998 1002",
                "t,II\\0,1\\0.004,2\\0,3 @ AUTO @ none @ 1 2 3",
                "a,b\\5,0\\1,4\\3,8\\2,16 @ AUTO @ b @ 5 1 3 NaN 2",
                "t,II\\-,-\\0,1\\0.004,-\\0.008,3 @ AUTO @ '' @ 1 NaN 3",
                "II\\1\\  \\2 @ AUTO @ '' @ 1 2",
                "1,2\\3,4\\5,6 @ POINT @ '' @ 1 3 5",
                "II\\\\\\1\\\\2\\NaN\\\\ @ AUTO @ '' @ NaN NaN 1 NaN 2 NaN",
                "I,II\\,\\1,2\\\\,\\3\\,\\ @ AUTO @ '' @ NaN 1 NaN 3",
                ",0\\0,0.5\\1,0.25\\2,0.75 @ AUTO @ '' @ 0.5 0.25 0.75"
            })
    void optionsSettleThem(String text, DecimalMark mark, String timeColumn, String values) throws IOException {
        assertThat(Samples.of(open(text, new ReadOptions(250, "", mark, timeColumn)), 0))
                .isEqualTo(Arrays.stream(values.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    @Test
    void aGuessAtTheUnitIsToldAndCanBeOverruled() throws IOException {
        String counts = "II\\1000\\1200\\900";
        assertThat(open(counts, AT_250).recording("", "", warnings).millivolts())
                .containsExactly(1, 1.2f, 0.9f);
        assertThat(warnings.all).singleElement().asString().contains("microvolts", "--unit");
        assertThat(open(counts, new ReadOptions(250, "200", DecimalMark.AUTO, ""))
                        .recording("", "", warnings)
                        .millivolts())
                .containsExactly(5, 6, 4.5f);
        assertThat(warnings.all).hasSize(1);
        assertThat(open("II\\0.001\\0.0002", AT_250).recording("", "", warnings).millivolts())
                .containsExactly(1, 0.2f);
    }

    @Test
    void whatIsNotReadOrNotUsedIsTold() throws IOException {
        assertThat(Samples.of(open("t,II\\0,1\\0.002,2\\0.004,3\\End of export", AT_250), 0))
                .containsExactly(1, 2, 3);
        assertThat(warnings.all).hasSize(2);
        assertThat(String.join("\n", warnings.all)).contains("End of export", "runs at 500 Hz");
    }

    @Test
    void aStatedRateCanBeOverruled() throws IOException {
        assertThat(open("Frequency: 50 Hz\\II\\1\\2", new ReadOptions(250, "", DecimalMark.AUTO, "none"))
                        .frameRate())
                .isEqualTo(250);
    }

    @Test
    void anEndlessLineIsRefused() {
        assertThatThrownBy(() -> open("1,".repeat(3 << 20), AT_250)).hasMessageContaining("line 1 is longer than 4 MB");
    }

    @Test
    void damagedFilesAreReadOrRefused() throws IOException {
        Damage.check(new CsvFuzz(), 60, folder);
    }
}
