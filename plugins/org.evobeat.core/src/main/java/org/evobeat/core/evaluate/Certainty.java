package org.evobeat.core.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.evobeat.core.Monitor;
import org.evobeat.core.model.Model;
import org.evobeat.core.table.Column;

/**
 * What a model's confidence and scores are worth, whatever threshold the predictor had.
 *
 * @param levels none if the predictions have no confidence
 * @param curves abnormal against normal first, and then each other class that has scores, the commonest first
 */
public record Certainty(List<Level> levels, List<Curve> curves) {
    /** Those of Lennox and Mahmud. */
    private static final List<Double> THRESHOLDS = List.of(0.0, 0.8, 0.85, 0.9, 0.95, 0.99);

    /** The beats that one confidence threshold accepts, and the percentage of those that is right. */
    public record Level(
            double threshold, long accepted, long rejected, double abnormalAcceptedPercent, double accuracy) {
        public double acceptedPercent() {
            return Outcomes.percent(accepted, accepted + rejected);
        }
    }

    /**
     * One class against the rest.
     *
     * @param label empty for abnormal against normal
     * @param fromConfidence whether the confidence had to stand in for a score
     */
    public record Curve(Optional<String> label, boolean fromConfidence, Roc roc) {}

    public static Certainty of(Scores scores, String predictedColumn, Optional<Model> model, Monitor monitor) {
        Guesses guesses =
                Guesses.of(scores.rows(), predictedColumn, scores.confusion().classes(), model, monitor);
        List<Level> levels = guesses.confidence().stream()
                .flatMap(confidence ->
                        THRESHOLDS.stream().map(threshold -> level(scores, guesses.labels(), confidence, threshold)))
                .toList();
        List<String> expected = scores.expected();
        List<Curve> curves = new ArrayList<>();
        abnormalCurve(scores, guesses).ifPresent(curves::add);
        boolean twoClasses = expected.stream().distinct().count() == 2;
        // The normal class's curve would mirror that of abnormal against normal, and so would that of the only other.
        Predicate<String> repeats =
                curves.isEmpty() ? label -> false : label -> twoClasses || label.equals(scores.normal());
        guesses.scores().forEach((label, score) -> {
            if (!repeats.test(label)) {
                Roc.of(expected.size(), row -> label.equals(expected.get(row)), score::number)
                        .ifPresent(roc -> curves.add(new Curve(Optional.of(label), false, roc)));
            }
        });
        return new Certainty(levels, List.copyOf(curves));
    }

    public Optional<Roc> abnormal() {
        return curves.stream()
                .filter(curve -> curve.label().isEmpty())
                .findFirst()
                .map(Curve::roc);
    }

    private static Level level(Scores scores, Column labels, Column confidence, double threshold) {
        IntPredicate accepted = row ->
                Rejection.accepts(confidence.number(row), threshold) && !Rejection.LABEL.equals(labels.text(row));
        IntPredicate right = row -> scores.expected().get(row).equals(labels.text(row));
        IntPredicate abnormal = scores.hasNormal() ? isAbnormal(scores) : row -> false;
        long count = count(scores, accepted);
        return new Level(
                threshold,
                count,
                labels.size() - count,
                Outcomes.percent(count(scores, abnormal.and(accepted)), count(scores, abnormal)),
                Outcomes.percent(count(scores, accepted.and(right)), count));
    }

    private static long count(Scores scores, IntPredicate which) {
        return IntStream.range(0, scores.expected().size()).filter(which).count();
    }

    private static IntPredicate isAbnormal(Scores scores) {
        return row -> !scores.expected().get(row).equals(scores.normal());
    }

    /** With no score for the normal class, the order runs from the surest abnormal label to the surest normal one. */
    private static Optional<Curve> abnormalCurve(Scores scores, Guesses guesses) {
        int rows = scores.expected().size();
        Column normal = guesses.scores().get(scores.normal());
        Optional<Roc> roc = normal != null
                ? Roc.of(rows, isAbnormal(scores), row -> -normal.number(row))
                : guesses.confidence()
                        .flatMap(confidence -> Roc.of(
                                rows,
                                isAbnormal(scores),
                                row -> side(guesses.labels(), row, scores.normal()) * confidence.number(row)));
        return roc.map(found -> new Curve(Optional.empty(), normal == null, found));
    }

    private static int side(Column labels, int row, String normal) {
        String label = labels.text(row);
        return normal.equals(label) ? -1 : Rejection.LABEL.equals(label) ? 0 : 1;
    }
}
