package org.evobeat.core.arff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Fixtures;
import org.evobeat.core.Monitor;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.table.TextColumn;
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
            value = {
                "1|has 1 values, but 2",
                "1,a,3|more values",
                "1,c|\"c\" is not a declared value",
                "1x,a|\"1x\" is not a number",
                ",a|a value is empty",
                "1,a,{2}|weights"
            })
    void namesTheLineThatIsWrong(String row, String message) {
        assertThatThrownBy(() -> read(HEADER + "0,a\n".repeat(300_000) + row))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("t.arff, line 300005", message);
    }
}
