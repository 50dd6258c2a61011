package org.evobeat.steps.nodes;

import java.util.List;
import java.util.Map;
import org.evobeat.core.genetic.TreeScores;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The Tree Scorer. */
public final class TreeScorerStep implements Step {
    private static final Setting<Integer> FOREST = Setting.integer("forestSize", "Trees in each forest", 100, 1, 10_000)
            .described("The forests are Weka's, with its other defaults, and have the model's seed.");

    @Override
    public StepInfo info() {
        return new StepInfo(
                "TreeScorer",
                "Tree Scorer",
                StepInfo.Group.JUDGE,
                "Scores each evolved tree alone, beside a random forest.",
                """
                A tree claims a row when its formula is above 0. Balanced accuracy is the mean of sensitivity (Se) and specificity: the accuracy on equally many rows of the class and of the rest.

                With the training rows connected, a random forest learns from the same balanced rows as each tree, which shows what the features allow. Connect the result to the Beat Scorer to have it in the report.""",
                List.of(
                        Port.table("Test rows", "Rows with their true class, and the model's feature columns."),
                        Port.model("Model", "Trees from the Genetic Programming Learner."),
                        Port.table("Training rows", "The rows that the model learned from.")
                                .asOptional()),
                List.of(Port.table("Tree scores", "A row for each tree.")),
                List.of(Common.CLASS_COLUMN, FOREST));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        inputs.values().forEach(spec -> spec.require(settings.get(Common.CLASS_COLUMN)));
        return Map.of(0, TreeScores.SPEC);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        Table scores = new TreeScores(inputs.model(1), inputs.table(0), settings.get(Common.CLASS_COLUMN))
                .table(inputs.optionalTable(2), settings.get(FOREST), context.monitor());
        for (int row = 0; row < scores.rowCount(); row++) {
            publish("tree", TreeScores.TREE, scores, row, context);
            publish("forest", TreeScores.FOREST, scores, row, context);
        }
        return List.of(PortData.of(scores));
    }

    private static void publish(String name, String column, Table scores, int row, Context context) {
        if (!scores.column(column).isMissing(row)) {
            context.publish(
                    name + " " + scores.column(TreeScores.CLASS).text(row),
                    scores.column(column).number(row));
        }
    }
}
