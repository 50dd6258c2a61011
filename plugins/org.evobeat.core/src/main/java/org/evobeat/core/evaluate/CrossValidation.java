package org.evobeat.core.evaluate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.model.Model;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.NumberColumn;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TextColumn;

/** Predicts each patient's rows with a model that never saw that patient. */
public final class CrossValidation {
    private CrossValidation() {}

    /** Gives the rows in their order, with the predictor's columns. The patients are dealt to the folds by name. */
    public static Table byPatient(Table rows, int folds, BiFunction<Table, Monitor, Model> learner, Monitor monitor) {
        Column patients = rows.column(Beats.PATIENT);
        List<String> names = List.copyOf(TextColumn.distinct(patients));
        if (folds < 2 || folds > names.size()) {
            throw new BadInputException("Cross-validation needs from 2 folds up to as many as there are patients, "
                    + names.size() + ", but has " + folds);
        }
        int[] foldOf = IntStream.range(0, rows.rowCount())
                .map(row -> Math.max(0, Collections.binarySearch(names, String.valueOf(patients.text(row)))) % folds)
                .toArray();
        List<Table> predicted = new ArrayList<>();
        for (int index = 0; index < folds; index++) {
            int fold = index;
            Model model = learner.apply(
                    rows.where(row -> foldOf[row] != fold), monitor.part(fold / (double) folds, (fold + 1.0) / folds));
            predicted.add(Predictor.predict(model, rows.where(row -> foldOf[row] == fold), Monitor.SILENT));
        }
        TableBuilder merged = new TableBuilder(Predictor.SPEC);
        int[] taken = new int[folds];
        for (int fold : foldOf) {
            int row = taken[fold]++;
            merged.add(predicted.get(fold).columns().stream()
                    .map(column -> column instanceof NumberColumn ? (Object) column.number(row) : column.text(row))
                    .toArray());
        }
        return rows.append(merged.build());
    }
}
