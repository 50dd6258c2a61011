package org.evobeat.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Our nodes inside KNIME's loops, which reset them in each round and clean up their files. */
@NeedsKnime
class LoopsKnimeIT {
    private static final String LOOPS = "org.knime.base.node.meta.looper.";
    private static final String LEARNER = "Evolutionary Rule Learner";

    @Test
    void leavingOnePatientOutGivesTheLearnersOwnCrossValidation(Canvas canvas) throws Exception {
        int beats = 3;
        int loopEnd = 8;
        int knimesScorer = 9;
        int ourScorer = 10;
        Path example = Project.ROOT.resolve("example-workflows/leave-one-patient-out");
        Project.copy(Project.files(example, ""), example, canvas.folder());
        canvas.knime().open(canvas.folder().toString());
        int validator = canvas.add(LEARNER, Map.of("folds", 12), beats);

        canvas.executeAll();
        Map<String, String> ours = canvas.knime().flowVariables(ourScorer);
        Map<String, String> knimes = canvas.knime().flowVariables(knimesScorer);
        canvas.saveAndReopen();

        assertThat(canvas.rows(loopEnd, 1)).hasSizeGreaterThan(500).isEqualTo(canvas.rows(validator, 4));
        assertThat(ours).containsEntry("test patients", "unseen").containsEntry("test beats", "detected");
        assertThat(Double.parseDouble(ours.get("accuracy")))
                .isCloseTo(100 * Double.parseDouble(knimes.get("Accuracy")), within(1e-9));
    }

    @Test
    void signalsMadeInALoopOutliveItWithTheirPath(Canvas canvas) throws Exception {
        canvas.create();
        int patients = canvas.add("ECG Simulator", Map.of("patients", 5, "seconds", 30.0));
        int looped = endLoop(canvas, detect(canvas, loopOverPatients(canvas, patients)));
        int plain = detect(canvas, patients);
        canvas.executeAll();
        canvas.saveAndReopen();

        int loopedBeats = canvas.add("Beat Segmenter", Map.of(), looped);
        int plainBeats = canvas.add("Beat Segmenter", Map.of(), plain);
        canvas.executeAll();

        // The rows' fingerprints hash the signal path too.
        assertThat(canvas.rows(loopedBeats, 1)).hasSizeGreaterThan(100).isEqualTo(canvas.rows(plainBeats, 1));
    }

    @Test
    void beatsCutInALoopStillExportTheWholePath(Canvas canvas) throws Exception {
        canvas.create();
        int patients = canvas.add("ECG Simulator", Map.of("patients", 5, "seconds", 30.0));
        int beats = endLoop(
                canvas, canvas.add("Beat Segmenter", Map.of(), detect(canvas, loopOverPatients(canvas, patients))));
        canvas.executeAll();
        canvas.saveAndReopen();

        int exporter = canvas.add("Edge Exporter", Map.of("measure", false), canvas.add(LEARNER, Map.of(), beats));
        canvas.executeAll();

        assertThat(canvas.node(exporter).message()).isEmpty();
        assertThat(canvas.output().resolve("apollo3/src/evobeat_sdd.c")).exists();
    }

    private static int detect(Canvas canvas, int recordings) throws Exception {
        return canvas.add("SDD Detector", Map.of(), canvas.add("Butterworth Filter", Map.of(), recordings));
    }

    private static int loopOverPatients(Canvas canvas, int source) throws Exception {
        return canvas.add(
                LOOPS + "group.GroupLoopStartNodeFactory",
                Map.of(
                        "categoryColumns/manualFilter/manuallySelected",
                        new String[] {"patient"},
                        "categoryColumns/manualFilter/includeUnknownColumns",
                        false),
                source);
    }

    /** A learner would take the column of rounds for a feature. */
    private static int endLoop(Canvas canvas, int source) throws Exception {
        return canvas.add(LOOPS + "LoopEndDynamicNodeFactory", Map.of("addIterationColumn", false), source);
    }
}
