package org.evobeat.core.hrv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.Signal;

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

    /** Gives a row for each of these sorted marks in turn. */
    public void describe(Signal signal, long[] marks, Consumer<float[]> rows) {
        Signal.Cursor samples = signal.cursor();
        // The usable intervals that lead up to the beat, as far back as a window reaches.
        List<Complexity> recent = new ArrayList<>();
        float[] before = NO_ECG;
        int next = 0;
        for (int beat = 0; beat < marks.length; beat++) {
            float[] ecg = beat + 1 < marks.length ? ecg(samples, marks[beat], marks[beat + 1]) : NO_ECG;
            int first = beat - recent.size();
            for (int due = ecg.length == 0 ? beat : beat - plan.ahead(); next <= due; next++) {
                int from = Math.max(first, next + plan.ahead() - plan.intervals());
                int to = Math.min(beat, next + plan.ahead());
                rows.accept(row(marks, from, recent.subList(from - first, to - first)));
            }
            if (ecg.length == 0) {
                recent.clear();
            } else {
                recent.add(new Complexity(ecg, before));
            }
            if (recent.size() > plan.intervals()) {
                recent.remove(0);
            }
            before = ecg;
        }
    }

    /** The grid's points from one mark up to the next; none if that interval cannot be used. */
    private float[] ecg(Signal.Cursor signal, long from, long to) {
        float step = plan.gridStep();
        int points = to - from > plan.longestInterval() ? 0 : (int) ((int) (to - from) / step);
        if (points < Complexity.FEWEST_POINTS) {
            return NO_ECG;
        }
        float[] ecg = new float[points];
        for (int i = 0; i < points; i++) {
            float offset = i * step;
            int whole = (int) offset;
            float left = signal.at(from + whole);
            float right = signal.at(from + whole + 1);
            ecg[i] = left + (right - left) * (offset - whole);
            if (!(Math.abs(ecg[i]) < LARGEST_SAMPLE)) {
                return NO_ECG;
            }
        }
        return ecg;
    }

    /** Takes a window's intervals, and the beat that the first of them starts at. */
    private float[] row(long[] marks, int from, List<Complexity> intervals) {
        float[] row = new float[HrvFeature.values().length];
        Arrays.fill(row, Float.NaN);
        if (intervals.size() >= FEWEST_INTERVALS) {
            int[] window = new int[intervals.size()];
            Arrays.setAll(window, i -> (int) (marks[from + i + 1] - marks[from + i]));
            Variability.describe(window, plan, row);
            bands.describe(window, row);
            Complexity.describe(intervals, row);
        }
        return row;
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
