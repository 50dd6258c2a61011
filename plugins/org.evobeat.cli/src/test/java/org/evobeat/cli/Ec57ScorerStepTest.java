package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.simulate.Simulator;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.steps.PortData;
import org.junit.jupiter.api.Test;

/** Records with no predictions: those that gave no beats count, and those that were set aside do not. */
class Ec57ScorerStepTest {
    private static final Simulator SIMULATOR = new Simulator(30, 360, 0.015, 1);
    /** The first two are of DS1, and the others of DS2. */
    private final Table raw = Recordings.toTable(
            List.of(record("101", false), record("106", true), record("100", false), record("103", true)));

    private final Host host = new Host();

    private static Recording record(String name, boolean flat) {
        Recording patient = SIMULATOR.patient(1);
        float[] signal = flat ? new float[patient.millivolts().length] : patient.millivolts();
        return Recording.raw(new Recording.Source(name, name, "II"), 360, signal, patient.referenceBeats());
    }

    private Table run(String id, Map<String, Object> changes, int port, Table... inputs) {
        return Host.table(
                host.run(id, changes, Stream.of(inputs).map(PortData::of).toArray(PortData[]::new))
                        .get(port));
    }

    private Table detected() {
        return run("QrsDetector", Map.of(), 0, raw);
    }

    private Table testBeats() {
        return run("BeatPartitioner", Map.of("split", "DS1_DS2"), 1, run("BeatSegmenter", Map.of(), 0, detected()));
    }

    private Table score(Table recordings, Table predictions, boolean all) {
        return run(
                "Ec57Scorer",
                Map.of("predictedColumn", "label", "fromSeconds", 0.0, "folder", "", "scoreAllRecordings", all),
                1,
                recordings,
                predictions);
    }

    private static List<String> records(Table scores) {
        return IntStream.range(0, scores.rowCount())
                .mapToObj(scores.column("record")::text)
                .toList();
    }

    @Test
    void aTestRecordWithNoBeatsIsWhollyMissedAndTrainingRecordsAreLeftOut() {
        for (Table recordings : List.of(raw, detected())) {
            Table scores = score(recordings, testBeats(), false);

            assertThat(records(scores)).containsExactly("100", "103");
            assertThat(scores.column("QRS TP").number(1)).isZero();
            assertThat(scores.column("QRS FN").number(1)).isGreaterThan(20);
        }
        assertThat(host.warnings).anyMatch(warning -> warning.matches("Record 103 .* count as missed"));
    }

    @Test
    void withoutColumnPropertiesTheDetectorsMarksDecide() {
        Table beats = testBeats();
        Table plain = beats.replace(ColumnSpec.text("record"), beats.column("record"));

        assertThat(records(score(detected(), plain, false))).containsExactly("106", "100", "103");
    }

    @Test
    void everyRecordingCanBeScored() {
        assertThat(records(score(raw, testBeats(), true))).containsExactly("101", "106", "100", "103");
    }
}
