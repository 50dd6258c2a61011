package org.evobeat.core.evaluate;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.evobeat.core.Monitor;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.feature.Fingerprint;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Prediction;
import org.evobeat.core.model.Row;
import org.evobeat.core.model.Rule;
import org.evobeat.core.path.Lineage;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.NumberColumn;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.table.TextColumn;
import org.jspecify.annotations.Nullable;

/** Applies a model to a table. */
public final class Predictor {
    public static final String PREDICTED = "predicted";
    public static final String CONFIDENCE = "confidence";
    public static final String RULE = "rule";
    public static final String REASON = "reason";
    public static final String SEEN = "patient in training";
    public static final String YES = "yes";
    public static final String NO = "no";
    public static final TableSpec SPEC = TableSpec.of(
            ColumnSpec.text(PREDICTED),
            ColumnSpec.number(CONFIDENCE),
            ColumnSpec.text(RULE),
            ColumnSpec.text(REASON),
            ColumnSpec.text(SEEN));

    private Predictor() {}

    /** The columns to append to the table. */
    public static Table predict(Model model, Table table, Monitor monitor) {
        return predict(model, table, true, monitor);
    }

    /** With no words, the rule and the reason are missing, which saves most of the time. */
    public static Table predict(Model model, Table table, boolean inWords, Monitor monitor) {
        return predict(model, table, inWords, List.of(), monitor);
    }

    /** Also gives a column for the score of each of these classes, which is missing if the model has no such score. */
    public static Table predict(Model model, Table table, boolean inWords, List<String> scored, Monitor monitor) {
        Table answers = answers(model, table, inWords, scored, monitor);
        warnOfOtherPath(model, table, monitor);
        return answers;
    }

    static Table answers(Model model, Table table, boolean inWords, List<String> scored, Monitor monitor) {
        IntFunction<Row> rows = model.rows(table);
        Set<String> trained = Set.copyOf(model.provenance().patients());
        Column patients = table.find(Beats.PATIENT).orElse(TextColumn.generate(table.rowCount(), row -> null));
        IdentityHashMap<Rule, String> words = new IdentityHashMap<>();
        Reasons reasons = new Reasons(model);
        // Many beats have the same reason, and a long table has room for only one copy of it.
        Map<String, String> phrases = new HashMap<>();
        String[] labels = new String[table.rowCount()];
        NumberColumn.Builder confidences = new NumberColumn.Builder(labels.length);
        @Nullable String[] rules = new String[labels.length];
        @Nullable String[] why = new String[labels.length];
        List<NumberColumn.Builder> scores = scored.stream()
                .map(label -> new NumberColumn.Builder(table.rowCount()))
                .toList();
        for (int row = 0; row < table.rowCount(); row++) {
            if (row % 4096 == 0) {
                monitor.progress(row / (double) table.rowCount(), "Predicting");
            }
            Row values = rows.apply(row);
            Prediction prediction = model.classifier().predict(values);
            rules[row] = prediction
                    .firing()
                    .filter(firing -> inWords)
                    .map(firing -> words.computeIfAbsent(
                            firing.rule(), fired -> firing.name() + ": " + fired.describe(model.features())))
                    .orElse(null);
            labels[row] = prediction.label();
            confidences.set(row, prediction.confidence());
            if (inWords && reasons.hasWords()) {
                why[row] = phrases.computeIfAbsent(reasons.of(prediction, values), first -> first);
            }
            for (int index = 0; index < scored.size(); index++) {
                scores.get(index).set(row, prediction.scores().getOrDefault(scored.get(index), Double.NaN));
            }
        }
        Column seen = TextColumn.generate(labels.length, row -> {
            String patient = patients.text(row);
            return patient == null || trained.isEmpty() ? null : trained.contains(patient) ? YES : NO;
        });
        return new Table(
                        SPEC,
                        List.of(
                                TextColumn.of(labels),
                                confidences.build(),
                                TextColumn.of(rules),
                                TextColumn.of(why),
                                seen))
                .append(new Table(
                        scoreSpec(scored),
                        scores.stream().map(NumberColumn.Builder::build).toList()));
    }

    public static String scoreColumn(String label) {
        return "score of " + label;
    }

    public static TableSpec scoreSpec(List<String> classes) {
        return new TableSpec(classes.stream()
                .map(Predictor::scoreColumn)
                .map(ColumnSpec::number)
                .toList());
    }

    private static void warnOfOtherPath(Model model, Table table, Monitor monitor) {
        if (!(model.lineage() instanceof Lineage.Known trained) || table.rowCount() == 0) {
            return;
        }
        Lineage lineage = Fingerprint.verify(table, List.of());
        if (lineage instanceof Lineage.Unknown unknown) {
            monitor.warn("These rows may not have taken the model's signal path, because " + unknown.reason());
        } else if (lineage instanceof Lineage.Known own && !own.path().equals(trained.path())) {
            monitor.warn("These rows took another signal path than the model's: "
                    + own.path().differenceFrom(trained.path()));
        }
    }
}
