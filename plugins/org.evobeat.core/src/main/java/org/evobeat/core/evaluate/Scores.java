package org.evobeat.core.evaluate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.model.Cascade;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Row;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.Table;

/**
 * The scores of some predictions.
 *
 * @param rows the rows that were scored: those with an actual and a predicted class
 * @param expected the right answer for each of them
 * @param normal the class against which all others count as abnormal
 * @param stages for a cascade, each stage on the beats of no earlier class, as if no earlier stage had erred
 */
public record Scores(
        Table rows,
        List<String> expected,
        String normal,
        Confusion confusion,
        SortedMap<String, Confusion> byPatient,
        Map<String, Outcomes> stages,
        Conditions conditions) {

    /** With a cascade, a class that has no stage counts as X, which is all that the cascade can call it. */
    public static Scores of(
            Table table,
            String actualColumn,
            String predictedColumn,
            String normalClass,
            Optional<Model> model,
            Monitor monitor) {
        Column allActual = table.requireRows("score").column(actualColumn);
        Column allPredicted = table.column(predictedColumn);
        Table rows = table.where(row -> !allActual.isMissing(row) && !allPredicted.isMissing(row));
        if (rows.rowCount() == 0) {
            throw new BadInputException("No row has both an actual class in \"" + actualColumn
                    + "\" and a prediction in \"" + predictedColumn + "\"");
        }
        if (rows.rowCount() < table.rowCount()) {
            monitor.warn((table.rowCount() - rows.rowCount())
                    + " rows have no actual class or no prediction, and are not scored");
        }
        Optional<Cascade> cascade =
                model.map(Model::classifier).filter(Cascade.class::isInstance).map(Cascade.class::cast);
        Column actual = rows.column(actualColumn);
        Column predicted = rows.column(predictedColumn);
        Optional<Column> patients = rows.find(Beats.PATIENT);
        List<String> answers = new ArrayList<>();
        Confusion confusion = new Confusion();
        SortedMap<String, Confusion> byPatient = new TreeMap<>();
        for (int row = 0; row < rows.rowCount(); row++) {
            String label = requireNonNull(actual.text(row));
            String expected = cascade.map(known -> known.expected(label)).orElse(label);
            String given = requireNonNull(predicted.text(row));
            answers.add(expected);
            confusion.add(expected, given);
            String patient = patients.isPresent() ? patients.get().text(row) : null;
            if (patient != null) {
                byPatient.computeIfAbsent(patient, name -> new Confusion()).add(expected, given);
            }
        }
        if (confusion.rejected() > 0) {
            monitor.warn(Rejection.inWords(confusion.rejected(), confusion.total()) + ", and count as wrong");
        }
        Conditions conditions = Conditions.of(rows, model);
        if (conditions.flatters()) {
            monitor.warn(conditions.aboutPatients());
        }
        Map<String, Outcomes> stages = cascade.map(
                        known -> scoreStages(known, model.orElseThrow().rows(rows), actual))
                .orElse(Map.of());
        return new Scores(
                rows,
                List.copyOf(answers),
                cascade.map(Cascade::normal).orElse(normalClass),
                confusion,
                byPatient,
                stages,
                conditions);
    }

    private static Map<String, Outcomes> scoreStages(Cascade cascade, IntFunction<Row> rows, Column actual) {
        Map<String, Outcomes> stages = new LinkedHashMap<>();
        Set<String> earlier = new HashSet<>(Set.of(cascade.normal()));
        for (Cascade.Stage stage : cascade.stages()) {
            Outcomes outcomes = Outcomes.NONE;
            for (int row = 0; row < actual.size(); row++) {
                if (!earlier.contains(actual.text(row))) {
                    boolean claimed =
                            stage.rules().predict(rows.apply(row)).label().equals(stage.label());
                    outcomes = outcomes.plus(stage.label().equals(actual.text(row)), claimed, 1);
                }
            }
            stages.put(stage.label(), outcomes);
            earlier.add(stage.label());
        }
        return stages;
    }

    /** Whether "abnormal" means anything for these classes. */
    public boolean hasNormal() {
        return confusion.classes().contains(normal);
    }

    /** Abnormal against normal, which is phase 1 of the two-phase method. */
    public Outcomes abnormal(Confusion of) {
        return hasNormal() ? of.against(normal) : Outcomes.NONE;
    }
}
