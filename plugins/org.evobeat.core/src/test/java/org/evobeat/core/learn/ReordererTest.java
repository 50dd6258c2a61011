package org.evobeat.core.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.evobeat.core.Monitor;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.training.TrainingSet;
import org.junit.jupiter.api.Test;

class ReordererTest {
    /** Each x from 0 to 99 is a bin. Those from 40 to 44 are of class 1, and the rest of class 0. */
    private static RowIndex rows() {
        TableBuilder table = new TableBuilder(TableSpec.of(ColumnSpec.number("x"), ColumnSpec.text("label")));
        IntStream.range(0, 100).forEach(x -> table.add(x, x >= 40 && x < 45 ? "b" : "a"));
        Examples examples = Examples.of(TrainingSet.of(table.build(), "label", List.of("x"), Monitor.SILENT));
        return new RowIndex(
                BinnedRows.of(examples, RuleSettings.of(Preset.QUICK)),
                IntStream.range(0, 100).toArray(),
                new SplittableRandom(1));
    }

    private static Draft rule(int low, int high, int label) {
        return new Draft(new long[] {Gene.interval(0, low, high)}, label);
    }

    @Test
    void anExceptionRisesAboveItsRuleAndALargeRuleAboveSmallOnes() {
        Draft tiny = rule(0, 2, 0);
        Draft small = rule(90, 99, 0);
        Draft large = rule(20, 70, 0);
        Draft exception = rule(40, 44, 1);
        assertThat(Reorderer.reorder(rows(), List.of(large, exception))).containsExactly(exception, large);
        assertThat(Reorderer.reorder(rows(), List.of(exception, tiny, small, large)))
                .containsExactly(exception, large, small, tiny);
    }
}
