package org.evobeat.steps.nodes;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.evobeat.core.evaluate.Predictor;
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

/** The Beat Predictor. */
public final class BeatPredictorStep implements Step {
    private static final Setting<Boolean> WITH_RULE = Setting.flag("appendRule", "Append the rule that fired", true)
            .described(
                    "The rule and, for a model on beat features, the reason in plain words. Turn it off to keep a long table small.");

    @Override
    public StepInfo info() {
        return new StepInfo(
                "BeatPredictor",
                "Beat Predictor",
                StepInfo.Group.LEARN,
                "Labels each row with a model.",
                """
                Appends the predicted class, a confidence, the rule that fired, and whether the row's patient was in training. The confidence is the rule's precision on its training rows, so it is too high for new patients; in a cascade it is that of phase 1 times that of the last stage asked. A model with no rules of ours gives its highest score as the confidence, and its best scores as the reason.

                It warns when the rows took another signal path than the model's, such as another filter.""",
                List.of(Common.MODEL_IN, Port.table("Beats", "Rows with the columns that the model reads.")),
                List.of(Port.table("Predictions", "The same rows, with the predictions appended.")),
                List.of(WITH_RULE));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        TableSpec appended = new TableSpec(
                columns(settings).stream().map(Predictor.SPEC::require).toList());
        return Map.of(0, requireNonNull(inputs.get(1)).append(appended));
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        Table predictions =
                Predictor.predict(inputs.model(0), inputs.table(1), settings.get(WITH_RULE), context.monitor());
        return List.of(PortData.of(inputs.table(1).append(predictions.keep(columns(settings)))));
    }

    private static List<String> columns(Settings settings) {
        return Predictor.SPEC.names().stream()
                .filter(name -> settings.get(WITH_RULE)
                        || !List.of(Predictor.RULE, Predictor.REASON).contains(name))
                .toList();
    }
}
