package org.evobeat.core.evaluate;

import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** How one class fared against the rest. Every figure is a percentage, and NaN where nothing was there to count. */
public record Outcomes(long truePositives, long falsePositives, long falseNegatives, long trueNegatives) {
    public static final Outcomes NONE = new Outcomes(0, 0, 0, 0);

    public Outcomes plus(boolean actual, boolean predicted, long count) {
        return new Outcomes(
                truePositives + (actual && predicted ? count : 0),
                falsePositives + (!actual && predicted ? count : 0),
                falseNegatives + (actual && !predicted ? count : 0),
                trueNegatives + (!actual && !predicted ? count : 0));
    }

    public Outcomes plus(Outcomes other) {
        return new Outcomes(
                truePositives + other.truePositives,
                falsePositives + other.falsePositives,
                falseNegatives + other.falseNegatives,
                trueNegatives + other.trueNegatives);
    }

    public long positives() {
        return truePositives + falseNegatives;
    }

    public long total() {
        return positives() + falsePositives + trueNegatives;
    }

    public double accuracy() {
        return percent(truePositives + trueNegatives, total());
    }

    public double sensitivity() {
        return percent(truePositives, positives());
    }

    public double specificity() {
        return percent(trueNegatives, trueNegatives + falsePositives);
    }

    public double positivePredictivity() {
        return percent(truePositives, truePositives + falsePositives);
    }

    public double f1() {
        return percent(2 * truePositives, 2 * truePositives + falsePositives + falseNegatives);
    }

    public double falseNegativeRate() {
        return percent(falseNegatives, positives());
    }

    public static double percent(long part, long whole) {
        return whole == 0 ? Double.NaN : 100.0 * part / whole;
    }

    /** The mean of a figure, with each class weighted by its rows. */
    public static double weighted(Collection<Outcomes> classes, ToDoubleFunction<Outcomes> figure) {
        List<Outcomes> present =
                classes.stream().filter(outcomes -> outcomes.positives() > 0).toList();
        double rows = (double) present.stream().mapToLong(Outcomes::positives).sum();
        return present.stream()
                        .mapToDouble(outcomes -> figure.applyAsDouble(outcomes) * outcomes.positives())
                        .sum()
                / rows;
    }
}
