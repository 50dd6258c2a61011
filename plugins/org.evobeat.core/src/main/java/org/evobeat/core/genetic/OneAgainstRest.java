package org.evobeat.core.genetic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.evobeat.core.feature.Balancer;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.IntegerColumn;
import org.evobeat.core.table.NumberColumn;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.table.TextColumn;
import org.evobeat.core.training.TrainingSet;

/** The rows that one class's tree learns from: as many of that class as of all the others together. */
final class OneAgainstRest {
    static final String OWN = "own";
    private static final String REST = "rest";

    private OneAgainstRest() {}

    static TrainingSet rows(TrainingSet all, String label, int seed) {
        Table numbered = new Table(
                TableSpec.of(ColumnSpec.text("class"), ColumnSpec.integer("row")),
                List.of(
                        all.labels(),
                        IntegerColumn.of(LongStream.range(0, all.rowCount()).toArray())));
        Column kept = Balancer.oneAgainstRest(numbered, "class", label, seed).column("row");
        int[] rows =
                IntStream.range(0, kept.size()).map(i -> (int) kept.number(i)).toArray();
        return new TrainingSet(
                all.table().select(rows),
                all.features(),
                Arrays.stream(all.columns())
                        .map(column -> NumberColumn.of(column).select(rows).floats())
                        .toArray(float[][]::new),
                TextColumn.generate(rows.length, i -> label.equals(all.labels().text(rows[i])) ? OWN : REST),
                List.of(OWN, REST));
    }
}
