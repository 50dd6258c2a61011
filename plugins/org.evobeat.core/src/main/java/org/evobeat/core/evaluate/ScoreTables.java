package org.evobeat.core.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.NumberColumn;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.table.TextColumn;

/** Scores as tables. Each row says whether its patients were seen in training, and where its beats came from. */
public final class ScoreTables {
    public static final TableSpec BY_CLASS = spec("class");
    public static final TableSpec BY_STAGE = spec("stage");
    public static final TableSpec BY_PATIENT =
            spec("patient").append(TableSpec.of(ColumnSpec.number("accuracy over all classes %")));
    /** In long form, because the classes are not known until the scores are. */
    public static final TableSpec CONFUSION =
            TableSpec.of(ColumnSpec.text("actual"), ColumnSpec.text("predicted"), ColumnSpec.integer("beats"));

    public static final TableSpec BY_CONFIDENCE = TableSpec.of(
            ColumnSpec.number("threshold"),
            ColumnSpec.integer("accepted"),
            ColumnSpec.integer("rejected"),
            ColumnSpec.number("accepted %"),
            ColumnSpec.number("abnormal beats accepted %"),
            ColumnSpec.number("accuracy of accepted %"),
            ColumnSpec.text("patients"),
            ColumnSpec.text("beats"));

    private ScoreTables() {}

    private static TableSpec spec(String subject) {
        List<ColumnSpec> columns = new ArrayList<>(List.of(ColumnSpec.text(subject)));
        Stream.of("TP", "FP", "FN", "TN").map(ColumnSpec::integer).forEach(columns::add);
        Stream.of("accuracy %", "Se %", "specificity %", "+P %", "F1 %", "FNR %")
                .map(ColumnSpec::number)
                .forEach(columns::add);
        Stream.of("patients", "beats").map(ColumnSpec::text).forEach(columns::add);
        return new TableSpec(columns);
    }

    private static void add(
            TableBuilder table, String subject, Outcomes outcomes, String patients, Conditions conditions) {
        table.add(
                subject,
                outcomes.truePositives(),
                outcomes.falsePositives(),
                outcomes.falseNegatives(),
                outcomes.trueNegatives(),
                outcomes.accuracy(),
                outcomes.sensitivity(),
                outcomes.specificity(),
                outcomes.positivePredictivity(),
                outcomes.f1(),
                outcomes.falseNegativeRate(),
                patients,
                conditions.beatsInBrief());
    }

    public static Table byClass(Scores scores) {
        TableBuilder table = new TableBuilder(BY_CLASS);
        for (String label : scores.confusion().classes()) {
            add(table, label, scores.confusion().of(label), scores.conditions().patientsInBrief(), scores.conditions());
        }
        return table.build();
    }

    public static Table byStage(Scores scores) {
        TableBuilder table = new TableBuilder(BY_STAGE);
        String patients = scores.conditions().patientsInBrief();
        if (scores.hasNormal()) {
            add(table, "Phase 1", scores.abnormal(scores.confusion()), patients, scores.conditions());
        }
        scores.stages()
                .forEach((label, outcomes) -> add(table, "Phase 2 " + label, outcomes, patients, scores.conditions()));
        return table.build();
    }

    /** Abnormal against normal for each patient. */
    public static Table byPatient(Scores scores) {
        TableBuilder table = new TableBuilder(spec("patient"));
        NumberColumn.Builder accuracy =
                new NumberColumn.Builder(scores.byPatient().size());
        int row = 0;
        for (Map.Entry<String, Confusion> patient : scores.byPatient().entrySet()) {
            add(
                    table,
                    patient.getKey(),
                    scores.abnormal(patient.getValue()),
                    scores.conditions().patientInBrief(patient.getKey()),
                    scores.conditions());
            accuracy.set(row++, patient.getValue().accuracy());
        }
        List<Column> columns = new ArrayList<>(table.build().columns());
        columns.add(accuracy.build());
        return new Table(BY_PATIENT, columns);
    }

    public static Table confusion(Scores scores) {
        TableBuilder table = new TableBuilder(CONFUSION);
        List<String> answers = scores.confusion().answers();
        scores.confusion()
                .classes()
                .forEach(actual -> answers.forEach(predicted ->
                        table.add(actual, predicted, scores.confusion().count(actual, predicted))));
        return table.build();
    }

    public static Table byConfidence(Scores scores, Certainty certainty) {
        TableBuilder table = new TableBuilder(BY_CONFIDENCE);
        for (Certainty.Level level : certainty.levels()) {
            table.add(
                    level.threshold(),
                    level.accepted(),
                    level.rejected(),
                    level.acceptedPercent(),
                    level.abnormalAcceptedPercent(),
                    level.accuracy(),
                    scores.conditions().patientsInBrief(),
                    scores.conditions().beatsInBrief());
        }
        return table.build();
    }

    /** The rows less the false detections, which are the rows with no label in a record that has labels. */
    public static Table withoutFalseDetections(Table rows) {
        Column labels = rows.column(Beats.LABEL);
        Column records = rows.column(Beats.RECORD);
        Set<String> labelled = TextColumn.distinct(records.select(IntStream.range(0, rows.rowCount())
                .filter(row -> !labels.isMissing(row))
                .toArray()));
        return rows.where(row -> !labels.isMissing(row) || !labelled.contains(String.valueOf(records.text(row))));
    }

    /** The content of {@code predictions.csv}. */
    public static Table predictions(Table rows, String actualColumn, String predictedColumn) {
        Table classes = new Table(
                TableSpec.of(ColumnSpec.text("actual"), ColumnSpec.text("predicted")),
                List.of(rows.column(actualColumn), rows.column(predictedColumn)));
        Stream<String> scores = rows.spec().names().stream().filter(name -> name.startsWith(Predictor.scoreColumn("")));
        return rows.keep(Stream.of(Beats.RECORD, Beats.SAMPLE)
                        .filter(rows.spec()::has)
                        .toList())
                .append(classes)
                .append(rows.keep(Stream.concat(
                                Stream.of(Predictor.CONFIDENCE, Predictor.RULE, Predictor.REASON, Rejection.BEST_GUESS),
                                scores)
                        .filter(rows.spec()::has)
                        .toList()));
    }
}
