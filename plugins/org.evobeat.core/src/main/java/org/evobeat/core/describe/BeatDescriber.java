package org.evobeat.core.describe;

import java.util.ArrayDeque;
import java.util.Deque;
import org.evobeat.core.signal.GapBridge;
import org.evobeat.core.signal.Ring;
import org.evobeat.core.signal.Section;

/**
 * Turns a signal and a detector's marks into a row of features for each beat, one sample at a time. A beat's row is
 * ready 0.4 s after the next beat, or as soon as that beat's mark arrives if it comes later.
 */
public final class BeatDescriber {
    public static final String NODE = "Beat Features";

    /** Covers the detector's warm-up, at the end of which the first marks arrive together. */
    private static final double HISTORY_SECONDS = 3.2;

    private static final float LONGEST_INTERVAL = 10;

    /** Gets each beat's features, in an array that is reused. */
    @FunctionalInterface
    public interface Listener {
        void described(long mark, float[] features);
    }

    private final Listener listener;
    private final DescriberPlan plan;
    private final GapBridge bridge = new GapBridge();
    private final Section highPass;
    private final Section lowPass;
    private final Ring signal;
    /** For each sample in the ring, the latest one up to it that lay in a gap. */
    private final long[] lastGaps;

    private final float[] grid = new float[Beat.BEFORE + Beat.AFTER + 1];
    private final Patient patient = new Patient();
    private final Deque<Long> marks = new ArrayDeque<>();
    private Beat last = new Beat();
    private Beat spare = new Beat();
    private boolean hasLast;
    private long pushed;
    private long due = Long.MAX_VALUE;
    private long lastGap = -1;

    public BeatDescriber(double rate, Listener listener) {
        this.listener = listener;
        plan = DescriberPlan.at(rate);
        highPass = new Section(plan.highPass());
        lowPass = new Section(plan.lowPass());
        signal = new Ring((int) (HISTORY_SECONDS * rate));
        lastGaps = new long[Ring.roomFor((int) (HISTORY_SECONDS * rate))];
    }

    public void push(float sample) {
        signal.set(pushed, lowPass.push(highPass.push(bridge.push(sample))));
        lastGap = bridge.inGap() ? pushed : lastGap;
        lastGaps[(int) pushed & (lastGaps.length - 1)] = lastGap;
        if (++pushed > due) {
            cutThoseDue();
        }
    }

    /** Takes the next mark, which may be up to about 2.5 s old. */
    public void beat(long mark) {
        marks.add(mark);
        cutThoseDue();
    }

    /** Ends the record. Its last beat has no interval after it. */
    public void flush() {
        while (!marks.isEmpty()) {
            cut(marks.remove());
        }
        if (hasLast) {
            listener.described(last.mark, patient.describe(last, null));
        }
    }

    private void cutThoseDue() {
        while (!marks.isEmpty() && marks.element() + plan.after() < pushed) {
            cut(marks.remove());
        }
        due = marks.isEmpty() ? Long.MAX_VALUE : marks.element() + plan.after();
    }

    private void cut(long mark) {
        for (int i = 0; i < grid.length; i++) {
            float offset = (i - Beat.BEFORE) * plan.gridStep();
            int whole = (int) Math.floor(offset);
            float value = at(mark + whole);
            grid[i] = offset == whole ? value : value + (at(mark + whole + 1) - value) * (offset - whole);
        }
        Beat beat = spare;
        beat.mark = mark;
        beat.measure(grid);
        float interval = Ring.elapsed(mark - last.mark) / plan.rate() + (beat.offset - last.offset);
        boolean unbroken = hasLast && lastGaps[(int) within(mark) & (lastGaps.length - 1)] < last.mark;
        beat.intervalBefore = unbroken ? Math.max(0.1f, Math.min(LONGEST_INTERVAL, interval)) : Float.NaN;
        if (hasLast) {
            listener.described(last.mark, patient.describe(last, beat));
        }
        spare = last;
        last = beat;
        hasLast = true;
    }

    private float at(long place) {
        return signal.get(within(place));
    }

    private long within(long place) {
        return Math.max(0, Math.min(pushed - 1, place));
    }
}
