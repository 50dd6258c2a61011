package org.evobeat.core.learn;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.model.Feature;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TextColumn;
import org.evobeat.core.training.TrainingSet;

/**
 * Labelled rows, by column.
 *
 * @param columns the values of each feature, as {@link Feature#read} gives them
 * @param labels each row's class, or null for a row that is not to be learned from
 * @param patients a number for each row's patient; all 0 if the table names none
 */
record Examples(List<Feature> features, float[][] columns, Column labels, int[] patients) {
    static Examples of(TrainingSet rows) {
        return new Examples(rows.features(), rows.columns(), rows.labels(), patients(rows.table()));
    }

    private static int[] patients(Table table) {
        Map<String, Integer> numbers = new HashMap<>();
        Optional<Column> names = table.find(Beats.PATIENT);
        return names.isEmpty()
                ? new int[table.rowCount()]
                : IntStream.range(0, table.rowCount())
                        .map(row -> numbers.computeIfAbsent(
                                String.valueOf(names.get().text(row)), name -> numbers.size()))
                        .toArray();
    }

    /** The same rows under other labels. */
    Examples relabelled(TextColumn.Source source) {
        return new Examples(features, columns, TextColumn.generate(labels.size(), source), patients);
    }

    int[] labelledRows() {
        return IntStream.range(0, labels.size())
                .filter(row -> !labels.isMissing(row))
                .toArray();
    }
}
