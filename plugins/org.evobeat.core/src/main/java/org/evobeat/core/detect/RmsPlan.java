package org.evobeat.core.detect;

/** The numbers of the RMS detector at one sampling rate. Spans count samples. */
public final class RmsPlan {
    private static final double WINDOW_SECONDS = 3;
    private static final double BASELINE_HZ = 2;

    /** From the window's centre to its ends, which is also how late a beat is found. */
    public final int halfWindow;

    public final int radius;
    public final float baselinePace;

    public RmsPlan(double rate) {
        halfWindow = (int) Math.round(WINDOW_SECONDS / 2 * rate);
        radius = (int) Math.round(Peaks.RADIUS_SECONDS * rate);
        baselinePace = (float) (1 - StrictMath.exp(-2 * Math.PI * BASELINE_HZ / rate));
    }

    public int memory() {
        return 2 * halfWindow + 1;
    }
}
