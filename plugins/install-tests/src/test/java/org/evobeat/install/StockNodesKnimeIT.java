package org.evobeat.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** KNIME's own nodes between ours. */
@NeedsKnime
class StockNodesKnimeIT {
    private static final String BASE = "org.knime.base.node.";
    private static final String LEARNER = "Evolutionary Rule Learner";

    @Test
    void filteredRowsStillExportTheWholePathAndKnimesScorerAgreesWithOurs(Canvas canvas) throws Exception {
        canvas.create();
        int beats = canvas.addBeats();
        int filter = addRowFilter(canvas, beats, "label", "V");
        int learner = canvas.add(LEARNER, Map.of(), filter);
        int exporter = canvas.add("Edge Exporter", Map.of(), learner);
        int predictor = canvas.add("Beat Predictor", Map.of(), learner, beats);
        int ours = canvas.add("Beat Scorer", Map.of(), predictor);
        int knimes = canvas.add(
                BASE + "mine.scorer.accuracy.AccuracyScorer2NodeFactory",
                Map.of("first", "label", "second", "predicted"),
                predictor);

        canvas.executeAll();

        assertThat(canvas.knime().rows(beats, 1, List.of("label")).values()).contains(List.of("StringCell:V"));
        assertThat(canvas.knime().rows(filter, 1, List.of("label")).values()).doesNotContain(List.of("StringCell:V"));
        assertThat(canvas.node(exporter).message()).isEmpty();
        assertThat(canvas.node(predictor).message()).isEmpty();
        assertThat(exported(canvas)).contains("evobeat_filter.c", "evobeat_sdd.c", "evobeat_rules.c");
        assertThat(Double.parseDouble(canvas.knime().flowVariables(ours).get("accuracy")))
                .isStrictlyBetween(50.0, 100.0)
                .isCloseTo(
                        100
                                * Double.parseDouble(
                                        canvas.knime().flowVariables(knimes).get("Accuracy")),
                        within(1e-9));
    }

    @Test
    void normalizedValuesExportOnlyAClassifierAndSayWhy(Canvas canvas) throws Exception {
        canvas.create();
        int normalizer = canvas.add(
                BASE + "preproc.normalize3.Normalizer3NodeFactory",
                Map.of(
                        "dataColumnFilterConfig/manualFilter/manuallySelected",
                        new String[] {"peak"},
                        "dataColumnFilterConfig/manualFilter/includeUnknownColumns",
                        false),
                canvas.addBeats());
        int exporter = canvas.add("Edge Exporter", Map.of(), canvas.add(LEARNER, Map.of(), normalizer));

        canvas.executeAll();

        assertThat(canvas.knime().columns(normalizer, 1))
                .as("the stale signal path that the Normalizer passes on")
                .anyMatch(column -> column.properties().containsKey("evobeat.signalPath"));
        assertThat(canvas.node(exporter).message())
                .startsWith("WARNING: Only the classifier is exported")
                .contains("Normalizer");
        assertThat(exported(canvas)).contains("evobeat_rules.c").doesNotContain("evobeat_filter.c", "evobeat_sdd.c");
    }

    @Test
    void ecgCellsPassThroughAStockNodeAndCanBeReadAfterReopening(Canvas canvas) throws Exception {
        canvas.create();
        int patients = canvas.add("ECG Simulator", Map.of("patients", 3, "seconds", 60.0));
        canvas.executeAll();
        String first = canvas.rows(patients, 1).get("Row0").get(0).substring("StringCell:".length());
        int filter = addRowFilter(canvas, patients, "record", first);
        canvas.executeAll();

        canvas.saveAndReopen();
        int detector = canvas.add("SDD Detector", Map.of(), filter);
        canvas.executeAll();

        assertThat(Project.files(canvas.folder(), ".ecg"))
                .as("each recording is saved once")
                .hasSize(3);
        assertThat(canvas.rows(detector, 1)).containsOnlyKeys("Row1", "Row2");
        assertThat(canvas.knime().columns(detector, 1).get(2).type()).isEqualTo("ECG");
        assertThat(canvas.caption(detector)).matches(".*360 Hz, 1.0 min, \\d+ reference beats, \\d+ detected");
    }

    @Test
    void aSignalThatIsTooLongForMemoryGoesFromCellToCell(Canvas canvas) throws Exception {
        canvas.create();
        int patient = canvas.add("ECG Simulator", Map.of("patients", 1, "seconds", 3000.0, "rate", 1000.0));
        int filter = canvas.add("Butterworth Filter", Map.of(), patient);
        int detector = canvas.add("QRS Detector", Map.of(), filter);
        canvas.executeAll();

        assertThat(canvas.caption(detector)).matches(".*1000 Hz, 50.0 min, (\\d+)\\d reference beats, \\1\\d detected");
    }

    /** Drops the rows that have a text in a column. */
    private static int addRowFilter(Canvas canvas, int source, String column, String text) throws Exception {
        String value = "predicates/0/predicateValues/values/0/";
        int filter = canvas.add(BASE + "preproc.filter.row3.RowFilterNodeFactory", Map.of(), source);
        Map<String, Object> settings = new HashMap<>(Map.of(
                "outputMode",
                "NON_MATCHING",
                "predicates/0/columnV2/regularChoice",
                column,
                "predicates/0/operator",
                "EQ",
                "predicates/0/predicateValues/inputKind",
                "SINGLE",
                value + "typeIdentifier/cell_class",
                "org.knime.core.data.def.StringCell",
                value + "typeIdentifier/is_null",
                false,
                value + "stringCaseMatching/caseMatching",
                "CASESENSITIVE",
                value + "value",
                text));
        settings.put("predicates/0/columnV2/specialChoice_Internals", null);
        canvas.knime().set(filter, settings);
        return filter;
    }

    private static List<String> exported(Canvas canvas) {
        return Project.files(canvas.output().resolve("apollo3/src"), ".c").stream()
                .map(Path::getFileName)
                .map(Path::toString)
                .toList();
    }
}
