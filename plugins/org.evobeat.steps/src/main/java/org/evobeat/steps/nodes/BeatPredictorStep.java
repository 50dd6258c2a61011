package org.evobeat.steps.nodes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.evobeat.core.evaluate.Predictor;
import org.evobeat.core.evaluate.Rejection;
import org.evobeat.core.table.ColumnSpec;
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
    private static final Setting<Double> THRESHOLD = Setting.number("minConfidence", "Confidence threshold", 0, 0, 1)
            .described("A beat with a lower confidence is labelled " + Rejection.LABEL
                    + ", and the model's own answer goes into the column '" + Rejection.BEST_GUESS
                    + "'. With 0, every beat is accepted.")
            .unsetMeans("none");
    private static final Setting<String> SCORED = Setting.text("scoredClasses", "Classes that get a score column", "")
            .described(
                    "Classes, with commas or spaces between them. Each gets a column, such as 'score of V'. They are named here because KNIME asks for the columns before the model exists. Rules have no scores.")
            .unsetMeans("none");

    @Override
    public StepInfo info() {
        return new StepInfo(
                "BeatPredictor",
                "Beat Predictor",
                StepInfo.Group.LEARN,
                "Labels each row with a model.",
                """
                Appends the predicted class, a confidence, the rule that fired, and whether the row's patient was in training. The confidence is the rule's precision on its training rows, so it is too high for new patients; in a cascade it is that of phase 1 times that of the last stage asked. A model with no rules of ours gives its highest score as the confidence, and its best scores as the reason.

                A threshold trades beats for accuracy. The Beat Scorer counts a rejected beat as wrong, and the Annotation Writer marks it with a question mark. The threshold is not part of the model, so an exported model labels every beat.

                It warns when the rows took another signal path than the model's, such as another filter.""",
                List.of(Common.MODEL_IN, Port.table("Beats", "Rows with the columns that the model reads.")),
                List.of(Port.table("Predictions", "The same rows, with the predictions appended.")),
                List.of(WITH_RULE, THRESHOLD, SCORED));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        return Map.of(0, requireNonNull(inputs.get(1)).append(appended(settings)));
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        List<String> scored = Common.words(settings.get(SCORED));
        Table predictions =
                Predictor.predict(inputs.model(0), inputs.table(1), settings.get(WITH_RULE), scored, context.monitor());
        List<String> unscored = scored.stream()
                .filter(label -> predictions.rowCount() > 0
                        && IntStream.range(0, predictions.rowCount())
                                .allMatch(predictions.column(Predictor.scoreColumn(label))::isMissing))
                .toList();
        if (!unscored.isEmpty()) {
            context.monitor().warn("The model gives no score for " + String.join(", ", unscored));
        }
        Table judged = Rejection.apply(predictions, settings.get(THRESHOLD));
        return List.of(PortData.of(
                inputs.table(1).append(judged.keep(appended(settings).names()))));
    }

    private static TableSpec appended(Settings settings) {
        List<ColumnSpec> columns = new ArrayList<>(Predictor.SPEC.columns());
        if (!settings.get(WITH_RULE)) {
            columns.removeIf(column -> List.of(Predictor.RULE, Predictor.REASON).contains(column.name()));
        }
        if (settings.get(THRESHOLD) > 0) {
            columns.add(ColumnSpec.text(Rejection.BEST_GUESS));
        }
        return new TableSpec(columns).append(Predictor.scoreSpec(Common.words(settings.get(SCORED))));
    }
}
