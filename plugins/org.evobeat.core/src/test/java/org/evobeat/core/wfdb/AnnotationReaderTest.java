package org.evobeat.core.wfdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.evobeat.core.Fixtures;
import org.evobeat.core.record.Mark;
import org.evobeat.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnnotationReaderTest {
    @TempDir
    Path folder;

    private final Fixtures.Warnings warnings = new Fixtures.Warnings();

    private List<Mark> read(byte[] bytes) throws IOException {
        return AnnotationReader.read(Files.write(folder.resolve("r.atr"), bytes), 360, 360, warnings);
    }

    @Test
    void appliesTheFilesClockAndLabels() throws IOException {
        assertThat(read(new AnnotationFuzz().seeds(folder).get(0)))
                .containsExactly(new Mark(50, "N", -1, 1, 3, ""), new Mark(35_050, "X", 0, 1, 3, "(AFIB"));
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void anOrdinaryNoteAtTheStartDefinesNothing() throws IOException {
        assertThat(read(new MitWords().comment("5 mg given").word(5, 9).end())).containsExactly(new Mark(9, "V"));
    }

    @Test
    void warnsOfALabelThatMakesBeatsOfOtherMarks() throws IOException {
        assertThat(read(new MitWords().comment("42 a alarm").word(42, 9).end())).containsExactly(new Mark(9, "a"));
        assertThat(warnings.all).singleElement().asString().contains("count as beats");
    }

    @Test
    void warnsOfMarksAfterTheEndMark() throws IOException {
        assertThat(read(new MitWords().word(1, 9).word(0, 0).word(1, 9).end())).hasSize(1);
        assertThat(warnings.all).singleElement().asString().contains("after its end mark");
    }

    @Test
    void readsTheAhaFormat() throws IOException {
        assertThat(read(HexFormat.of().parseHex(AnnotationFuzz.AHA)))
                .containsExactly(new Mark(70_000, "L"), new Mark(70_001, "+", 0, 0, 0, "(AFIB"));
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void refusesAClockThatIsNoRateAndTooManyMarks() {
        assertThatThrownBy(() ->
                        read(new MitWords().comment("## time resolution: 0").end()))
                .hasMessageContaining("no rate above 0");
        byte[] beats = new byte[8_000_002];
        Arrays.fill(beats, (byte) 4);
        assertThatThrownBy(() -> read(beats)).hasMessageContaining("limit of 4,000,000 annotations");
    }

    @Test
    void readsRealFilesWithLabelsSkipsAndAClock() {
        Path samples = Needs.data("wfdb-samples");
        assertThat(WfdbRecord.marksOf(samples.resolve("1003"), "atr", warnings))
                .hasSize(957)
                .noneMatch(mark -> mark.symbol().startsWith("[") || mark.sample() == 0);
        assertThat(WfdbRecord.marksOf(samples.resolve("huge"), "qrs", warnings))
                .containsExactly(new Mark(10_000_000_000L, "N"));
        WfdbRecord record = WfdbRecord.open(samples.resolve("03700181"));
        assertThat(record.reference("gqrsh", 500, warnings).get(0).sample()).isEqualTo(1062);
        assertThat(record.reference("gqrsh", 125, warnings).get(0).sample()).isEqualTo(266);
        assertThat(warnings.all).isEmpty();
    }
}
