package org.evobeat.steps.nodes;

import java.util.List;
import java.util.Map;
import org.evobeat.core.model.Model;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.training.TrainingSet;
import org.evobeat.core.weka.Algorithm;
import org.evobeat.core.weka.WekaLearner;
import org.evobeat.core.weka.WekaSettings;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Setting.Choice;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The Weka Learner. */
public final class WekaLearnerStep implements Step {
    private static final Setting<Algorithm> ALGORITHM = Setting.choice(
                    "algorithm",
                    "Algorithm",
                    Algorithm.JRIP,
                    new Choice(Algorithm.JRIP, "JRip", "RIPPER: an ordered list of rules. It is slow on large tables."),
                    new Choice(Algorithm.J48, "J48", "C4.5: one pruned decision tree."),
                    new Choice(
                            Algorithm.RANDOM_FOREST,
                            "Random forest",
                            "Many trees that vote. It cannot be read, and is often the most accurate."),
                    new Choice(
                            Algorithm.LOGISTIC,
                            "Logistic regression",
                            "A weighted sum of the features for each class."))
            .described("Which of Weka's learners to train. The defaults of its options are Weka's own.");
    private static final Setting<Integer> MIN_ROWS = Setting.integer(
                    "minRows", "Fewest rows in a rule or leaf", 2, 1, 1_000_000)
            .described("More gives a smaller model. Weka's -N for JRip, and -M for J48.")
            .when(ALGORITHM, Algorithm.JRIP, Algorithm.J48);
    private static final Setting<Integer> OPTIMIZATIONS = Setting.integer(
                    "optimizations", "Optimization runs", 2, 0, 100)
            .described("How often the rules are revised. Weka's -O.")
            .when(ALGORITHM, Algorithm.JRIP);
    private static final Setting<Double> PRUNING = Setting.number(
                    "pruningConfidence", "Pruning confidence", 0.25, 0.001, 0.5)
            .described("Less prunes more. Weka's -C.")
            .when(ALGORITHM, Algorithm.J48);
    private static final Setting<Integer> TREES = Setting.integer("trees", "Trees", 100, 1, 10_000)
            .described("They are grown on all cores. Weka's -I.")
            .when(ALGORITHM, Algorithm.RANDOM_FOREST);
    private static final Setting<Integer> DEPTH = Setting.integer("maxDepth", "Greatest depth", 0, 0, 250)
            .described("0 stands for no limit. Weka's -depth.")
            .when(ALGORITHM, Algorithm.RANDOM_FOREST)
            .unsetMeans("no limit");
    private static final Setting<Integer> TRIED = Setting.integer(
                    "featuresPerSplit", "Features tried at each split", 0, 0, 100_000)
            .described("0 stands for log2 of the number of features, plus one. Weka's -K.")
            .when(ALGORITHM, Algorithm.RANDOM_FOREST)
            .unsetMeans("automatic");
    private static final Setting<Double> RIDGE = Setting.number("ridge", "Ridge", 1e-8, 0, 1e6)
            .described("The penalty on large weights. Weka's -R.")
            .when(ALGORITHM, Algorithm.LOGISTIC);
    private static final Setting<Integer> ITERATIONS = Setting.integer(
                    "maxIterations", "Most iterations", 0, 0, 1_000_000)
            .described("With 0 it goes on until it converges. Weka's -M.")
            .when(ALGORITHM, Algorithm.LOGISTIC)
            .unsetMeans("no limit");

    @Override
    public StepInfo info() {
        return new StepInfo(
                "WekaLearner",
                WekaLearner.NODE,
                StepInfo.Group.LEARN,
                "Trains JRip, J48, a random forest or a logistic regression.",
                """
                Trains one of Weka's learners, as a yardstick for evolved rules. It takes any table: text columns are nominal features, and each algorithm treats missing values in its own way. The Beat Predictor and the scorers take its model as they take any other; the Edge Exporter does not.

                EvoBeat has its own copy of Weka 3.8, and needs no Weka extension.""",
                List.of(Common.TRAINING_ROWS_IN),
                List.of(Port.model("Model", "Weka's model, with its signal path and its history.")),
                List.of(
                        Common.CLASS_COLUMN,
                        ALGORITHM,
                        MIN_ROWS,
                        OPTIMIZATIONS,
                        PRUNING,
                        TREES,
                        DEPTH,
                        TRIED,
                        RIDGE,
                        ITERATIONS,
                        Common.SEED.when(ALGORITHM, Algorithm.JRIP, Algorithm.RANDOM_FOREST),
                        Common.IGNORED_COLUMNS));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        Common.features(settings, Common.first(inputs));
        return Map.of();
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        Table table = inputs.table(0);
        TrainingSet rows = Common.trainingSet(settings, table, context);
        Model model = WekaLearner.learn(rows, chosen(settings), context.monitor());
        context.publish("model", model.classifier().summary());
        return List.of(PortData.of(model));
    }

    private static WekaSettings chosen(Settings settings) {
        int seed = settings.get(Common.SEED);
        return switch (settings.get(ALGORITHM)) {
            case JRIP -> new WekaSettings.Ripper(settings.get(MIN_ROWS), settings.get(OPTIMIZATIONS), seed);
            case J48 -> new WekaSettings.Tree(settings.get(MIN_ROWS), settings.get(PRUNING));
            case RANDOM_FOREST ->
                new WekaSettings.Forest(settings.get(TREES), settings.get(DEPTH), settings.get(TRIED), seed);
            case LOGISTIC -> new WekaSettings.Regression(settings.get(RIDGE), settings.get(ITERATIONS));
        };
    }
}
