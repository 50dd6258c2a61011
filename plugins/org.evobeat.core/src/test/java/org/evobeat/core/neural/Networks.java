package org.evobeat.core.neural;

import java.util.List;
import org.evobeat.core.Monitor;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.table.Table;
import org.evobeat.core.training.TrainingSet;

/** Small networks for tests. */
public final class Networks {
    private Networks() {}

    public static Schedule epochs(int epochs) {
        return new Schedule(epochs, 64, 0.01, 5, 0.1, 0, 0, 2, 1);
    }

    public static Learned learn(Table table, String layers, List<String> side, Schedule schedule) {
        return new NetworkLearner(new Architecture(layers), Encoding.Scaling.STANDARD, side, List.of(), schedule)
                .learn(
                        TrainingSet.of(
                                table, "label", Beats.featureColumns(table.spec(), "label", List.of()), Monitor.SILENT),
                        Monitor.SILENT);
    }

    /** Its main network has had so little training that the pairs are often asked. */
    public static Learned ensemble(Table table, String layers, List<String> side) {
        return new PairwiseLearner(new Architecture("conv 3x9/4, pool 3, dense 8"), 0.8, 1, epochs(30))
                .learn(learn(table, layers, side, epochs(1)).model(), table, "label", Monitor.SILENT);
    }
}
