package org.evobeat.core.genetic;

import java.util.List;
import org.evobeat.core.Monitor;
import org.evobeat.core.Resources;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.model.Model;
import org.evobeat.core.table.Table;
import org.evobeat.core.training.TrainingSet;

/** Trees that tests can afford. */
public final class SmallTrees {
    public static final TreeSettings QUICK = new TreeSettings(8, 20, 40, 8, 5, 50, 1, 1);

    /** A model with every operator, in the first stored format. */
    public static final String STORED = Resources.text(SmallTrees.class, "trees.json");

    private SmallTrees() {}

    public static Model learn(Table table) {
        return learn(table, QUICK, Monitor.SILENT);
    }

    static Model learn(Table table, TreeSettings settings, Monitor monitor) {
        List<String> features = Beats.featureColumns(table.spec(), "label", List.of());
        return TreeLearner.learn(TrainingSet.of(table, "label", features, monitor), settings, monitor);
    }
}
