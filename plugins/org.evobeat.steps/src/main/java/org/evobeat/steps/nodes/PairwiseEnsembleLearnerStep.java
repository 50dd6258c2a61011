package org.evobeat.steps.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.evobeat.core.neural.Architecture;
import org.evobeat.core.neural.Learned;
import org.evobeat.core.neural.PairwiseLearner;
import org.evobeat.core.report.LearningCurves;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The Pairwise Ensemble Learner. */
public final class PairwiseEnsembleLearnerStep implements Step {
    private static final Setting<String> LAYERS =
            Setting.text("layers", "Hidden layers of each pair", "dense 24").described(ScheduleSettings.LAYERS_HELP);
    private static final Setting<Double> SURE = Setting.number(
                    "sureEnough", "Vote where confidence is below", 0.8, 0, 1)
            .described("Where the main network is at least this sure, it decides alone.");
    private static final Setting<Double> WEIGHT = Setting.number(
                    "mainWeight", "Weight of the main network", 1, 0.001, 1000)
            .described("At 1, it counts for about as much as all the pairwise networks of a class together.");

    @Override
    public StepInfo info() {
        List<Setting<?>> settings = new ArrayList<>(List.of(Common.CLASS_COLUMN, LAYERS, SURE, WEIGHT, Common.SEED));
        settings.addAll(ScheduleSettings.ALL);
        return new StepInfo(
                "PairwiseEnsembleLearner",
                PairwiseLearner.NODE,
                StepInfo.Group.LEARN,
                "Adds a small network for each pair of classes, which vote where the main network is unsure.",
                """
                This is the ensemble of Bizjak and Gams. Each small network tells its two classes from each other and from all the rest, so ten classes have 45 networks. They see the main network's inputs, with its scaling.

                In the vote, each gives its two probabilities to its two classes, weighted by its accuracy on its rows for early stopping.""",
                List.of(
                        Port.table("Training rows", "A table with a class column and the main network's features."),
                        Port.model("Main network", "A model from the Neural Network Learner.")),
                List.of(
                        Port.model("Model", "The main network with the pairwise ones."),
                        ScheduleSettings.CURVE,
                        ScheduleSettings.PLOT),
                settings);
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        Common.first(inputs).require(settings.get(Common.CLASS_COLUMN));
        learner(settings);
        return Map.of(1, Learned.CURVE);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        Learned learned = learner(settings)
                .learn(inputs.model(1), inputs.table(0), settings.get(Common.CLASS_COLUMN), context.monitor());
        context.publish("model", learned.model().classifier().summary());
        return List.of(
                PortData.of(learned.model()),
                PortData.of(learned.curve()),
                PortData.of(() -> LearningCurves.figure(learned.curve())));
    }

    private static PairwiseLearner learner(Settings settings) {
        return new PairwiseLearner(
                new Architecture(settings.get(LAYERS)),
                settings.get(SURE),
                settings.get(WEIGHT),
                ScheduleSettings.from(settings));
    }
}
