package org.evobeat.core.timeline;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * How a table's first times advance from row to row, in their own unit. Times may be exact, rounded, jittery, or the
 * same for a whole packet of rows.
 *
 * @param period the mean step, gaps aside
 * @param longestStep what a step may be and still be no gap
 * @param stepOverGap how much of a gap's step would have passed anyway
 * @param uncertainty of the period, as a share of it
 * @param rising whether the times rise as no signal does, so that an unnamed column can be taken for a time
 */
public record Spacing(double period, double longestStep, double stepOverGap, double uncertainty, boolean rising) {
    /** The rows that are enough to tell. */
    public static final int ROWS = 4000;

    /** Takes a time for each row, or NaN where it has none. Empty if the times do not advance. */
    public static Optional<Spacing> of(double[] times) {
        double[] steps = sortedSteps(times);
        double[] forward = Arrays.stream(steps).filter(step -> step > 0).toArray();
        if (forward.length == 0) {
            return Optional.empty();
        }
        double median = steps[(steps.length - 1) / 2];
        // The few longest steps may be gaps. Any that is more common belongs to the clock.
        int rare = Math.min(Math.max(2, steps.length / 400), forward.length / 2);
        double usual = forward[forward.length - 1 - rare];
        double longest = longestStep(steps[0], median, usual);
        double[] kept =
                Arrays.stream(steps).filter(step -> Math.abs(step) <= longest).toArray();
        double span = Arrays.stream(kept).sum();
        if (!(span > 0) || Double.isInfinite(span)) {
            return Optional.empty();
        }
        double period = span / kept.length;
        long even = Arrays.stream(steps)
                .filter(step -> Math.abs(step - period) < 0.5 * period)
                .count();
        boolean rising = steps[0] >= 0 && steps.length >= 2 && (3 * even >= 2L * steps.length || forward.length >= 100);
        double stepOverGap = usual > 3 * period && usual <= longest ? usual : period;
        return Optional.of(new Spacing(period, longest, stepOverGap, (kept[kept.length - 1] - kept[0]) / span, rising));
    }

    private static double longestStep(double shortest, double median, double usual) {
        if (median <= 0 || shortest < 0.6 * median) {
            return Math.max(1.6 * median, 1.5 * usual);
        }
        // Rounding to a unit near the period, as 800 Hz to milliseconds, makes steps of one unit and of two.
        double decades = StrictMath.log10(median);
        boolean rounded = Math.abs(decades - Math.rint(decades)) < 1e-3 && Math.round(usual / median) == 2;
        return (rounded ? 2.5 : 1.6) * median;
    }

    private static double[] sortedSteps(double[] times) {
        DoubleStream.Builder steps = DoubleStream.builder();
        int last = -1;
        for (int row = 0; row < times.length; row++) {
            if (!Double.isNaN(times[row])) {
                if (last >= 0) {
                    steps.add((times[row] - times[last]) / (row - last));
                }
                last = row;
            }
        }
        return steps.build().sorted().toArray();
    }

    /** Whether these times, in a unit of so many seconds, fit a rate. */
    public boolean fits(double rate, double secondsPerUnit) {
        return Math.abs(period * secondsPerUnit * rate - 1) <= 0.01 + Math.min(uncertainty, 0.25);
    }
}
