package org.evobeat.core.evaluate;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A receiver operating characteristic: a point for each threshold on a score, from the highest down. Rows with equal
 * scores make one slanted step. Every figure is a percentage.
 */
public record Roc(double[] falsePositiveRate, double[] sensitivity, double area, int positives) {
    /** Empty unless there are positive and negative rows, and each has a score. */
    public static Optional<Roc> of(int rows, IntPredicate positive, IntToDoubleFunction score) {
        double[] positives = IntStream.range(0, rows)
                .filter(positive)
                .mapToDouble(score)
                .sorted()
                .toArray();
        double[] negatives = IntStream.range(0, rows)
                .filter(positive.negate())
                .mapToDouble(score)
                .sorted()
                .toArray();
        if (positives.length == 0
                || negatives.length == 0
                || DoubleStream.concat(Arrays.stream(positives), Arrays.stream(negatives))
                        .anyMatch(Double::isNaN)) {
            return Optional.empty();
        }
        double[] x = new double[rows + 1];
        double[] y = new double[rows + 1];
        int points = 1;
        double area = 0;
        int positivesLeft = positives.length;
        int negativesLeft = negatives.length;
        while (positivesLeft + negativesLeft > 0) {
            double threshold = Math.max(highest(positives, positivesLeft), highest(negatives, negativesLeft));
            positivesLeft = countBelow(positives, positivesLeft, threshold);
            negativesLeft = countBelow(negatives, negativesLeft, threshold);
            x[points] = Outcomes.percent(negatives.length - negativesLeft, negatives.length);
            y[points] = Outcomes.percent(positives.length - positivesLeft, positives.length);
            area += (x[points] - x[points - 1]) * (y[points] + y[points - 1]) / 2;
            points++;
        }
        return Optional.of(new Roc(Arrays.copyOf(x, points), Arrays.copyOf(y, points), area / 100, positives.length));
    }

    private static double highest(double[] sorted, int count) {
        return count == 0 ? Double.NEGATIVE_INFINITY : sorted[count - 1];
    }

    private static int countBelow(double[] sorted, int atMost, double threshold) {
        int count = atMost;
        while (count > 0 && sorted[count - 1] >= threshold) {
            count--;
        }
        return count;
    }

    /** The best that a threshold gives with no more false alarms than this. */
    public double sensitivityAt(double rate) {
        return IntStream.range(0, sensitivity.length)
                .filter(point -> falsePositiveRate[point] <= rate)
                .mapToDouble(point -> sensitivity[point])
                .max()
                .orElse(0);
    }
}
