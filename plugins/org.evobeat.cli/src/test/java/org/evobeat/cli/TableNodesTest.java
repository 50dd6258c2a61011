package org.evobeat.cli;

import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.evobeat.core.record.Detections;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.PortData;
import org.junit.jupiter.api.Test;

/** The ECG File Reader, ECG to Table and Table to ECG. */
class TableNodesTest {
    private static final Recording MARKED = Recording.raw(
                    new Recording.Source("a", "Jo", "V5"),
                    511.562,
                    new float[] {0.1f, NaN, -0.3f, 0.4f, 0.5f, NaN},
                    List.of(
                            new Mark(0, "+", 0, 0, 0, "(AFIB"),
                            new Mark(0, "N"),
                            new Mark(3, "~", -1, 1, 2, "two\nlines")))
            .withGivenDetections(new Detections(new long[] {0, 4}, new long[] {3, 6}));
    private static final Recording PLAIN =
            Recording.raw(new Recording.Source("b", "b", "II"), 360, new float[] {1, 2, 3}, List.of());
    private static final PortData BOTH = PortData.of(Recordings.toTable(List.of(MARKED, PLAIN)));

    private final Host host = new Host();

    private Table run(String id, Map<String, Object> settings, PortData... inputs) {
        return Host.table(host.run(id, settings, inputs).get(0));
    }

    private List<Recording> toEcg(Table samples, Map<String, Object> settings) {
        return Recordings.from(run("TableToEcg", settings, PortData.of(samples)));
    }

    @Test
    void aRoundTripKeepsSignalAndMarks() {
        List<Recording> back = toEcg(run("EcgToTable", Map.of(), BOTH), Map.of());
        assertThat(back).zipSatisfy(List.of(MARKED, PLAIN), (copy, original) -> {
            assertThat(copy.source()).isEqualTo(original.source());
            assertThat(copy.original()).isEqualTo(original.original());
            assertThat(copy.millivolts()).isEqualTo(original.millivolts());
            assertThat(copy.detections()).usingRecursiveComparison().isEqualTo(original.detections());
        });
        assertThat(host.warnings).isEmpty();
    }

    @Test
    void detectedBeatsCanBeSegmentedAfterARoundTrip() {
        PortData found = PortData.of(run(
                "QrsDetector",
                Map.of(),
                PortData.of(run(
                        "WfdbReader", Map.of("source", "RECORD", "file", Cli.CASES.resolve("qrs-paced/paced.hea"))))));
        Table back = run("TableToEcg", Map.of(), PortData.of(run("EcgToTable", Map.of(), found)));
        assertThat(run("BeatSegmenter", Map.of(), PortData.of(back))
                        .column("sample")
                        .floats())
                .isNotEmpty()
                .isEqualTo(
                        run("BeatSegmenter", Map.of(), found).column("sample").floats());
    }

    @Test
    void aRangeShiftsItsMarksAndFilteredRowsAreMissing() {
        Table part = run("EcgToTable", Map.of("fromSeconds", 2 / 511.562, "durationSeconds", 3 / 511.562), BOTH);
        assertThat(part.column("sample").floats()).containsExactly(2, 3, 4, 1, 2);
        assertThat(toEcg(part, Map.of()).get(0).original().reference())
                .extracting(Mark::sample)
                .containsExactly(1L);

        Table holed = run("EcgToTable", Map.of(), BOTH).where(row -> row != 2);
        Recording back = toEcg(holed, Map.of()).get(0);
        assertThat(back.millivolts()).isEqualTo(new float[] {0.1f, NaN, NaN, 0.4f, 0.5f, NaN});
        assertThat(back.original()).isEqualTo(MARKED.original());
        assertThat(host.warnings).singleElement().asString().contains("Record a", "a gap");
    }

    @Test
    void aLongTableIsRefused() {
        assertThatThrownBy(() -> run("EcgToTable", Map.of("maxRows", 8), BOTH))
                .hasMessageContainingAll("9 rows", "Duration", "Most rows");
    }

    private static Table foreign(double lastTime) {
        return new TableBuilder(TableSpec.of(
                        ColumnSpec.number("ms"),
                        ColumnSpec.integer("I"),
                        ColumnSpec.integer("II"),
                        ColumnSpec.text("who")))
                .add(0, 100, 500, "x")
                .add(4, 200, null, "x")
                .add(8, 200, 0, "x")
                .add(lastTime, 300, -250, "x")
                .build();
    }

    @Test
    void anyTableOfSamplesBecomesRecordings() {
        Recording usual = toEcg(foreign(12), Map.of("timeColumn", "ms", "timeUnit", "MILLISECONDS", "unit", "uV"))
                .get(0);
        assertThat(usual.source()).isEqualTo(new Recording.Source("table", "table", "II"));
        assertThat(usual.rate()).isEqualTo(250);
        assertThat(usual.millivolts()).isEqualTo(new float[] {0.5f, NaN, 0, -0.25f});

        List<Recording> each =
                toEcg(foreign(12), Map.of("rate", 100, "signalColumns", "I,II", "unit", 200, "recordName", "r"));
        assertThat(each)
                .extracting(Recording::source)
                .containsExactly(new Recording.Source("r_I", "r", "I"), new Recording.Source("r_II", "r", "II"));
        assertThat(each.get(0).millivolts()).containsExactly(0.5f, 1, 1, 1.5f);
        assertThat(host.warnings).isEmpty();

        toEcg(foreign(12), Map.of("rate", 100));
        assertThat(host.warnings).singleElement().asString().contains("too large", "Unit");
    }

    @Test
    void doubtsNameTheirSettings() {
        assertThatThrownBy(() -> toEcg(foreign(12), Map.of())).hasMessageContaining("Sampling rate");
        assertThatThrownBy(() -> toEcg(foreign(12), Map.of("timeColumn", "ms", "rate", 250)))
                .hasMessageContaining("Time unit");
        assertThatThrownBy(() -> toEcg(foreign(-50), Map.of("timeColumn", "ms")))
                .hasMessageContaining("row 4");
        assertThatThrownBy(() -> toEcg(foreign(12), Map.of("rate", 1, "signalColumns", "who")))
                .hasMessageContaining("does not hold numbers");
        assertThatThrownBy(() -> toEcg(foreign(12).where(row -> false), Map.of("rate", 1)))
                .hasMessageContaining("empty");
    }

    @Test
    void theReaderTakesAFolderOrAPartOfAFile() {
        Map<String, Object> folder =
                Map.of("source", "FOLDER", "folder", Cli.CASES.resolve("csv-layouts"), "rate", 250);
        assertThat(Recordings.from(run("EcgFileReader", folder)))
                .hasSize(4)
                .allSatisfy(read -> assertThat(read.millivolts()).isEqualTo(new float[] {0.1f, -0.25f, NaN, 1.5f}));
        Map<String, Object> part = Map.of("file", Cli.CASES.resolve("edf-header/good.edf"), "fromSeconds", 1);
        assertThat(Recordings.from(run("EcgFileReader", part)).get(0).millivolts())
                .containsExactly(-2, 0.25f, 0.3f);
        assertThat(host.warnings).isEmpty();
    }
}
