package org.evobeat.core.hrv;

import org.evobeat.core.signal.Resampling;
import org.evobeat.core.signal.Ring;

/**
 * The sizes of the HRV features for one window length and sampling rate, which Java and the C both follow.
 *
 * @param intervals in a whole window
 */
public record HrvPlan(int intervals, double rate) {
    static final double LF_FROM_HERTZ = 0.04;
    static final double HF_FROM_HERTZ = 0.15;
    private static final double HF_TO_HERTZ = 0.5;

    /** The ECG is read at this rate, so that its features mean the same at any other. */
    static final int GRID_HERTZ = 360;

    private static final int TACHOGRAM_HERTZ = 4;
    private static final int LONGEST_SECONDS = 6;
    private static final int SMALLEST_TRANSFORM = 256;

    public HrvPlan {
        Resampling.requireBeatRate(HrvWindows.NODE, rate);
    }

    /** The intervals of a window that follow its middle beat. */
    public int ahead() {
        return intervals / 2;
    }

    /** In samples. A longer silence is taken for lost signal. */
    public int longestInterval() {
        return (int) (LONGEST_SECONDS * rate);
    }

    public float millisecondsPerSample() {
        return (float) (1000 / rate);
    }

    /** The most samples that last no longer than this, so that the pNN counts involve no rounding. */
    public int samplesWithin(int milliseconds) {
        return (int) (milliseconds * rate / 1000);
    }

    /** The samples from one point of the ECG's grid to the next. */
    public float gridStep() {
        return (float) (rate / GRID_HERTZ);
    }

    public int mostGridPoints() {
        return (int) (longestInterval() / gridStep());
    }

    /** The samples from one point of the tachogram to the next. */
    public float tachogramStep() {
        return (float) (rate / TACHOGRAM_HERTZ);
    }

    public int mostTachogramPoints() {
        return intervals * LONGEST_SECONDS * TACHOGRAM_HERTZ;
    }

    /** It holds the slowest window, so that all windows have the same bins. */
    public int transformSize() {
        return Math.max(SMALLEST_TRANSFORM, Ring.roomFor(mostTachogramPoints()));
    }

    public int firstLfBin() {
        return (int) Math.ceil(bin(LF_FROM_HERTZ));
    }

    public int firstHfBin() {
        return (int) Math.ceil(bin(HF_FROM_HERTZ));
    }

    public int lastBin() {
        return (int) bin(HF_TO_HERTZ);
    }

    private double bin(double hertz) {
        return hertz * transformSize() / TACHOGRAM_HERTZ;
    }
}
