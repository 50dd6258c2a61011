package org.evobeat.core.detect;

import java.util.function.DoubleToIntFunction;

/** The numbers of the adaptive detector at one sampling rate. Spans count samples. */
public final class AdaptivePlan {
    /** The paper counts in samples of MIT-BIH. */
    private static final double PAPER_RATE = 360;

    private static final double PAPER_ALPHA = 0.2;
    private static final double ENVELOPE_SECONDS = 0.7;

    /** The low-pass filter's alpha. */
    public final float smoothing;
    /** By how much that filter delays the tip of a QRS complex. */
    public final int delay;
    /** From the centre of the median's window to its ends. */
    public final int halfMedian;
    /** From the first to the last sample of the derivative's window. */
    public final int slopeSpan;
    /** What is left of the envelope after one sample. */
    public final float decay;
    /** From this many samples on, a new one keeps the same weight in the envelope's average. */
    public final int averaged;
    /** How long a slope waits, so that the average has also seen what follows it. */
    public final int wait;

    public final int radius;
    /** How far from the steepest slope the main deflection may lie. */
    public final int search;

    public AdaptivePlan(double rate) {
        DoubleToIntFunction samples = seconds -> (int) Math.round(seconds * rate);
        smoothing = (float) (1 - StrictMath.pow(1 - PAPER_ALPHA, PAPER_RATE / rate));
        delay = samples.applyAsInt(2 / PAPER_RATE);
        halfMedian = samples.applyAsInt(150 / PAPER_RATE);
        slopeSpan = samples.applyAsInt(4 / PAPER_RATE);
        decay = (float) StrictMath.exp(-1 / (ENVELOPE_SECONDS * rate));
        averaged = samples.applyAsInt(1.5);
        wait = samples.applyAsInt(1);
        radius = samples.applyAsInt(Peaks.RADIUS_SECONDS);
        search = samples.applyAsInt(0.06);
    }

    /** How many samples of each stage are read. The median's window is shorter. */
    public int memory() {
        return wait + radius + 1;
    }

    /** The most samples between a beat and the news of it. */
    public int longestDelay() {
        return halfMedian + wait + search + delay + 1;
    }

    /** How close two beats can be. */
    public int closest() {
        return radius + 1 - 2 * search;
    }
}
