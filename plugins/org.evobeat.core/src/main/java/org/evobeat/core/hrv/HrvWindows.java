package org.evobeat.core.hrv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evobeat.core.io.Numbers;

/**
 * Gives each beat the features of the window of RR intervals around it. A window ends early at an end of the record, or
 * at an interval that is implausible or lacks signal. {@code evobeat_hrv.c} does the same one beat at a time.
 */
public final class HrvWindows {
    public static final String NODE = "HRV Features";

    /** With fewer, the changes between intervals have no standard deviation. */
    public static final int FEWEST_INTERVALS = 3;

    /** Beyond this, squares would overflow; no ECG comes near it in any unit. */
    private static final float LARGEST_SAMPLE = 1e12f;

    private static final float[] NO_ECG = {};

    private final HrvPlan plan;
    private final Bands bands;

    public HrvWindows(HrvPlan plan, Transform transform) {
        this.plan = plan;
        bands = new Bands(plan, transform);
    }

    /** A row for each of these sorted marks. */
    public List<float[]> describe(float[] signal, long[] marks) {
        List<float[]> rows = new ArrayList<>(marks.length);
        List<Complexity> run = new ArrayList<>();
        float[] before = NO_ECG;
        for (int beat = 1; beat <= marks.length; beat++) {
            float[] ecg = beat < marks.length ? ecg(signal, marks[beat - 1], marks[beat]) : NO_ECG;
            if (ecg.length > 0) {
                run.add(new Complexity(ecg, before));
            } else {
                describeRun(Arrays.copyOfRange(marks, rows.size(), beat), run, rows);
                run.clear();
            }
            before = ecg;
        }
        return rows;
    }

    /** The grid's points from one mark up to the next; none if that interval cannot be used. */
    private float[] ecg(float[] signal, long from, long to) {
        float step = plan.gridStep();
        int points = to - from > plan.longestInterval() ? 0 : (int) ((int) (to - from) / step);
        if (points < Complexity.FEWEST_POINTS) {
            return NO_ECG;
        }
        float[] ecg = new float[points];
        for (int i = 0; i < points; i++) {
            float offset = i * step;
            int whole = (int) offset;
            float left = signal[(int) Math.min(from + whole, signal.length - 1)];
            float right = signal[(int) Math.min(from + whole + 1, signal.length - 1)];
            ecg[i] = left + (right - left) * (offset - whole);
            if (!(Math.abs(ecg[i]) < LARGEST_SAMPLE)) {
                return NO_ECG;
            }
        }
        return ecg;
    }

    /** Takes beats with nothing but usable intervals between them. */
    private void describeRun(long[] marks, List<Complexity> intervals, List<float[]> rows) {
        int[] rr = IntStream.range(1, marks.length)
                .map(beat -> (int) (marks[beat] - marks[beat - 1]))
                .toArray();
        int features = HrvFeature.values().length;
        for (int beat = 0; beat < marks.length; beat++) {
            int from = Math.max(0, beat + plan.ahead() - plan.intervals());
            int to = Math.min(rr.length, beat + plan.ahead());
            float[] row = new float[features];
            Arrays.fill(row, Float.NaN);
            if (to - from >= FEWEST_INTERVALS) {
                int[] window = Arrays.copyOfRange(rr, from, to);
                Variability.describe(window, plan, row);
                bands.describe(window, row);
                Complexity.describe(intervals.subList(from, to), row);
            }
            rows.add(row);
        }
    }

    /** Names the bands whose slowest wave does not fit once into a typical window, given each window's mean RR. */
    public static Optional<String> tooShort(int intervals, float[] meanMilliseconds) {
        double[] sorted = IntStream.range(0, meanMilliseconds.length)
                .mapToDouble(row -> meanMilliseconds[row] / 1000.0)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (sorted.length == 0) {
            return Optional.of("No window has " + FEWEST_INTERVALS + " usable RR intervals, so all values are missing");
        }
        double interval = sorted[sorted.length / 2];
        double seconds = intervals * interval;
        if (seconds >= 1 / HrvPlan.LF_FROM_HERTZ) {
            return Optional.empty();
        }
        String bands = band("LF", HrvPlan.LF_FROM_HERTZ, interval)
                + (seconds < 1 / HrvPlan.HF_FROM_HERTZ
                        ? " and for " + band("HF", HrvPlan.HF_FROM_HERTZ, interval)
                        : "");
        return Optional.of("A window of " + intervals + " RR intervals lasts about " + Numbers.fixed(seconds, 1)
                + " s, which is too short for " + bands
                + ". LF/HF then describes the window's shape, and not autonomic balance");
    }

    private static String band(String name, double fromHertz, double interval) {
        return "the " + name + " band (one cycle at " + Numbers.plain(fromHertz) + " Hz takes "
                + Numbers.fixed(1 / fromHertz, 1) + " s, or " + (int) Math.ceil(1 / fromHertz / interval)
                + " intervals)";
    }
}
