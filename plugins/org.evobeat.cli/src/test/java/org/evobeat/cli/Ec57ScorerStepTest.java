package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.Monitor;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.simulate.Simulator;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.nodes.Steps;
import org.junit.jupiter.api.Test;

/** Records with no predictions: those that gave no beats count, and those that were set aside do not. */
class Ec57ScorerStepTest implements Context, Monitor {
    private static final Simulator SIMULATOR = new Simulator(30, 360, 0.015, 1);
    /** The first two are of DS1, and the others of DS2. */
    private final Table raw = Recordings.toTable(
            List.of(record("101", false), record("106", true), record("100", false), record("103", true)));

    private final List<String> warnings = new CopyOnWriteArrayList<>();

    private static Recording record(String name, boolean flat) {
        Recording patient = SIMULATOR.patient(1);
        float[] signal = flat ? new float[patient.millivolts().length] : patient.millivolts();
        return Recording.raw(new Recording.Source(name, name, "II"), 360, signal, patient.referenceBeats());
    }

    private Table run(String id, Map<String, Object> changes, int port, Table... inputs) {
        Step step = Steps.byId(id);
        Settings settings = Settings.defaults(step.info());
        for (Map.Entry<String, Object> change : changes.entrySet()) {
            settings = settings.with(change.getKey(), change.getValue());
        }
        Map<Integer, PortData> connected = new HashMap<>();
        Stream.of(inputs).forEach(table -> connected.put(connected.size(), PortData.of(table)));
        return new Inputs(Map.of(
                        0, step.execute(settings, new Inputs(connected), this).get(port)))
                .table(0);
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
        assertThat(warnings).anyMatch(warning -> warning.matches("Record 103 .* count as missed"));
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

    @Override
    public Monitor monitor() {
        return this;
    }

    @Override
    public void progress(double fraction, String message) {}

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public Path resolve(String location) {
        return Path.of(location);
    }

    @Override
    public void publish(String name, double value) {}

    @Override
    public void publish(String name, String value) {}
}
