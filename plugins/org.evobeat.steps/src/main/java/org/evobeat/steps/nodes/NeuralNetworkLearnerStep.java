package org.evobeat.steps.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.evobeat.core.neural.Architecture;
import org.evobeat.core.neural.Encoding.Scaling;
import org.evobeat.core.neural.Learned;
import org.evobeat.core.neural.NetworkLearner;
import org.evobeat.core.report.LearningCurves;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.training.TrainingSet;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Setting.Choice;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The Neural Network Learner. */
public final class NeuralNetworkLearnerStep implements Step {
    private static final Setting<String> LAYERS =
            Setting.text("layers", "Hidden layers", "dense 128").described(ScheduleSettings.LAYERS_HELP);
    private static final Setting<Scaling> SCALING = Setting.choice(
                    "scaling",
                    "Scaling",
                    Scaling.STANDARD,
                    new Choice(Scaling.STANDARD, "Standard", "To a mean of 0 and a standard deviation of 1."),
                    new Choice(Scaling.MIN_MAX, "Min-max", "So that the training rows span 0 to 1."),
                    new Choice(Scaling.NONE, "None", "For values that are near 1 already."))
            .described(
                    "It is fitted to the training rows and kept in the model. Columns that are convolved share one scale.");
    private static final Setting<List<String>> SIDE = Setting.columns(
                    "sideColumns", "Columns that skip the convolutions")
            .described("Features that are not part of the signal. They join the first dense layer, as text columns do.")
            .asAdvanced();
    private static final Setting<String> CLASSES = Setting.text("classes", "Classes that always get an output", "")
            .described("In order, with commas or spaces between them. The table's other classes follow.")
            .asAdvanced()
            .unsetMeans("only the table's");

    @Override
    public StepInfo info() {
        List<Setting<?>> settings = new ArrayList<>(
                List.of(Common.CLASS_COLUMN, LAYERS, SCALING, Common.SEED, Common.IGNORED_COLUMNS, SIDE, CLASSES));
        settings.addAll(ScheduleSettings.ALL);
        return new StepInfo(
                "NeuralNetworkLearner",
                NetworkLearner.NODE,
                StepInfo.Group.LEARN,
                "Trains a network of dense and 1-D convolution layers.",
                """
                Trains by back-propagation of the cross-entropy, on mini-batches, with early stopping. It takes any table: a text column gets an input for each of its values, and a missing number counts as its column's mean. The same rows and seed give the same model on any number of cores.

                The Edge Exporter writes the network as C, and for TensorFlow Lite.""",
                List.of(Common.TRAINING_ROWS_IN),
                List.of(
                        Port.model("Model", "The network, with its scaling, its signal path and its history."),
                        ScheduleSettings.CURVE,
                        ScheduleSettings.PLOT),
                settings);
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        Common.features(settings, Common.first(inputs));
        settings.get(SIDE).forEach(Common.first(inputs)::require);
        learner(settings);
        return Map.of(1, Learned.CURVE);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        Table table = inputs.table(0);
        TrainingSet rows = Common.trainingSet(settings, table, context);
        Learned learned = learner(settings).learn(rows, context.monitor());
        context.publish("model", learned.model().classifier().summary());
        return List.of(
                PortData.of(learned.model()),
                PortData.of(learned.curve()),
                PortData.of(() -> LearningCurves.figure(learned.curve())));
    }

    private static NetworkLearner learner(Settings settings) {
        return new NetworkLearner(
                new Architecture(settings.get(LAYERS)),
                settings.get(SCALING),
                settings.get(SIDE),
                Common.words(settings.get(CLASSES)),
                ScheduleSettings.from(settings));
    }
}
