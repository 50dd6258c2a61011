package org.evobeat.core.arff;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Fixtures;
import org.evobeat.core.Monitor;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.table.TextColumn;
import org.evobeat.testing.Damage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.core.Instances;

class ArffTest {
    private static final String HEADER = "@relation r\n@attribute x numeric\n@attribute class {a,b}\n@data\n";

    @TempDir
    Path folder;

    private Table read(String text) throws IOException {
        return ArffReader.read(Files.writeString(folder.resolve("t.arff"), text));
    }

    private static Instances weka(Path file) throws IOException {
        return new Instances(new StringReader(Files.readString(file)));
    }

    @Test
    void wekaAndWeReadBackAwkwardNamesAndValues() throws IOException {
        TableSpec spec = TableSpec.of(ColumnSpec.number("50% it's"), ColumnSpec.text("a, b"), ColumnSpec.text("label"));
        Table train = new TableBuilder(spec)
                .add(0.1f, "x\\ {y}\n", "?")
                .add(null, null, "N")
                .add(-1e-9f, "\u00e9", "/")
                .build();
        Table test = new TableBuilder(spec).add(1, "other", "V").build();
        Path file = folder.resolve("train.arff");
        new ArffWriter(spec.names().subList(0, 2), "label", "")
                .write("my beats", Map.of(file, train, folder.resolve("test.arff"), test), Monitor.SILENT);

        Instances theirs = weka(file);
        assertThat(theirs.equalHeadersMsg(weka(folder.resolve("test.arff")))).isNull();
        assertThat(theirs.attribute(0).name()).isEqualTo("50% it's");
        assertThat(theirs.get(0).stringValue(1)).isEqualTo("x\\ {y}\n");
        assertThat(theirs.get(0).isMissing(2)).isFalse();
        assertThat(theirs.get(1).isMissing(0)).isTrue();
        Table ours = ArffReader.read(file);
        assertThat(Fixtures.texts(ours, "50% it's")).isEqualTo(Fixtures.texts(train, "50% it's"));
        assertThat(Fixtures.texts(ours, "a, b")).isEqualTo(Fixtures.texts(train, "a, b"));
        assertThat(Fixtures.texts(ours, "class")).containsExactly("?", "N", "/");
    }

    @Test
    void beatsComeBackBitForBitAsNormalAndOther() throws IOException {
        Table beats = Fixtures.beats();
        Path file = folder.resolve("beats.arff");
        List<String> features = Fixtures.SEGMENT.featureNames();
        new ArffWriter(features, "label", "N").write("beats", Map.of(file, beats), Monitor.SILENT);
        Table ours = ArffReader.read(file);
        Instances theirs = weka(file);
        assertThat(Files.size(file)).as("more than one stretch").isGreaterThan(1 << 20);
        assertThat(TextColumn.distinct(ours.column("class"))).containsExactly("N", "X");
        assertThat(theirs.numAttributes()).isEqualTo(271);
        features.forEach(name -> assertThat(ours.column(name).floats())
                .isEqualTo(beats.column(name).floats()));
        assertThat((float) theirs.lastInstance().value(135))
                .isEqualTo(beats.column("peak").floats()[beats.rowCount() - 1]);
    }

    @Test
    void readsFilesAsPeopleWriteThem() throws IOException {
        Table table = read(
                "\uFEFF% note\r\n@RELATION r\r\n\r\n@Attribute\t\"x\" REAL [0, 9]\r\n@attribute class{ a , 'b' }\r\n@DATA\r\n 1.5e1 , b % why\r\n{0 +2}\r\n?\ta");
        assertThat(Fixtures.texts(table, "x")).containsExactly("15", "2", null);
        assertThat(Fixtures.texts(table, "class")).containsExactly("b", "a", "a");
    }

    @Test
    void readsOldMacLineEndings() throws IOException {
        assertThat(read((HEADER + "1,a\n2,b\n").replace('\n', '\r')).rowCount()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "1|has 1 values, but 2",
                "1,a,3|more values",
                "1,c|\"c\" is not a declared value",
                "1x,a|\"1x\" is not a number",
                ",a|a value is empty",
                "1,a,{2}|weights",
                "1e39,a|too large for a 32-bit number",
                "{0 1, 0 2}|two values for the index 0",
                "{2 1}|not the index of an attribute",
                "1,'a'b|text follows a closing quote"
            })
    void namesTheLineThatIsWrong(String row, String message) {
        assertThatThrownBy(() -> read(HEADER + "0,a\n".repeat(300_000) + row))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("t.arff, line 300005", message);
    }

    @Test
    void aCarriageReturnHidesNoRowInAComment() throws IOException {
        assertThat(read(HEADER + "1,a % note\r2,b\n").rowCount()).isEqualTo(2);
        assertThatThrownBy(() -> read(HEADER + "0,a\n".repeat(10_000) + "1,a % note\r2,b\n"))
                .hasMessageContaining("mixes line endings");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "@attribute start date numeric|needs quotes",
                "@attribute a real number {x,y}|needs quotes",
                "@attribute bag relational|not supported",
                "@data 1|the line after @data"
            })
    void aHeaderThatCouldBeMisreadIsRefused(String line, String message) {
        assertThatThrownBy(() -> read("@attribute x real\n" + line + "\n@data\n"))
                .hasMessageContainingAll("line 2", message);
    }

    @Test
    void readsWhatOtherLanguagesWriteForNumbersThatAreNotFinite() throws IOException {
        assertThat(read(HEADER + "nan,a\n-inf,a\nInfinity,b").column("x").floats())
                .containsExactly(Float.NaN, Float.NEGATIVE_INFINITY, Float.POSITIVE_INFINITY);
    }

    private static String wideHeader(int attributes) {
        return IntStream.range(0, attributes)
                .mapToObj(a -> "@attribute a" + a + " real\n")
                .collect(Collectors.joining("", "", "@data\n"));
    }

    /** Each of these files would take 400 GB if every line got a row. */
    @Test
    void memoryFollowsTheRowsAndNotTheHeader() throws IOException {
        String header = wideHeader(100_000);
        assertThat(read(header + "\n".repeat(1_000_000) + "{7 1}").column("a7").floats())
                .containsExactly(1);
        assertThatThrownBy(() -> read(header + "1\n".repeat(1_000_000))).hasMessageContaining("the row has 1 values");
        assertThatThrownBy(() -> read(header + "{}\n".repeat(1_000_000)))
                .hasMessageContainingAll("t.arff", "sparse rows leave out more than the limit");
    }

    @Test
    void theLimitsAreNamed() {
        assertThatThrownBy(() -> read(wideHeader(100_001))).hasMessageContaining("the limit is 100000 attributes");
        assertThatThrownBy(() -> read(HEADER + "1".repeat(18 << 20))).hasMessageContaining("limit of 16 MB");
        assertThatThrownBy(() -> read(HEADER + "1".repeat(1 << 20) + "x,a")).hasMessageContaining("not a number");
        String values =
                IntStream.rangeClosed(0, 1_000_000).mapToObj(Integer::toString).collect(Collectors.joining(","));
        assertThatThrownBy(() -> read("@attribute x {" + values + "}\n")).hasMessageContaining("limit of a million");
    }

    @Test
    void anyTableComesBackInAnyEncodingAndLocale() throws IOException {
        Random random = new Random(1);
        Locale usual = Locale.getDefault();
        try {
            for (int trial = 0; trial < 30; trial++) {
                Table table = randomTable(random);
                Locale.setDefault(Locale.ROOT);
                String text = written(table);
                Locale.setDefault(Locale.forLanguageTag(trial % 2 == 0 ? "de-DE" : "tr-TR"));
                assertThat(written(table)).isEqualTo(text);
                String saved = text.replace("@attribute", "@ATTRIBUTE")
                        .replace(" numeric\n", " NUMERIC\n")
                        .replace("\n", List.of("\n", "\r\n", "\r").get(trial % 3));
                Path file = Files.write(folder.resolve("t.arff"), saved.getBytes(trial % 5 < 3 ? UTF_8 : UTF_16));

                Table read = ArffReader.read(file);
                assertThat(read.spec().names()).isEqualTo(table.spec().names());
                for (String name : table.spec().names()) {
                    assertThat(Fixtures.texts(read, name)).isEqualTo(Fixtures.texts(table, name));
                }
                Instances theirs = new Instances(new StringReader(text));
                assertThat(theirs.stream().map(row -> row.isMissing(1) ? null : row.stringValue(1)))
                        .isEqualTo(Fixtures.texts(table, table.spec().names().get(1)));
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    private String written(Table table) throws IOException {
        Path file = folder.resolve("w.arff");
        new ArffWriter(table.spec().names().subList(0, 2), "class", "").write("r", Map.of(file, table), Monitor.SILENT);
        return Files.readString(file);
    }

    private static Table randomTable(Random random) {
        TableBuilder table = new TableBuilder(TableSpec.of(
                ColumnSpec.number(randomText(random) + 1),
                ColumnSpec.text(randomText(random) + 2),
                ColumnSpec.text("class")));
        for (int row = random.nextInt(600); row >= 0; row--) {
            table.add(
                    Float.intBitsToFloat(random.nextInt()),
                    random.nextInt(9) == 0 ? null : randomText(random),
                    randomText(random));
        }
        return table.build();
    }

    private static String randomText(Random random) {
        int[] letters = "aI?%,{}'\"\\ \t\r\n@-.1\u00b5\u0131\u001b\ud83d\udc93"
                .codePoints()
                .toArray();
        return random.ints(random.nextInt(5), 0, letters.length)
                .mapToObj(index -> Character.toString(letters[index]))
                .collect(Collectors.joining());
    }

    @Test
    void damagedFilesAreReadOrRefused() throws IOException {
        Damage.check(new ArffFuzz(), 120, folder);
    }
}
