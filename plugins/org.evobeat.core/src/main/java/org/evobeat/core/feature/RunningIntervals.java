package org.evobeat.core.feature;

/**
 * The running mean and variance of the RR intervals, in samples. They weigh all intervals alike at first, and later
 * let old ones fade. {@code evobeat_segment.c} is its twin.
 */
public final class RunningIntervals {
    /** From this many intervals on, which is about an hour, a new one keeps the same weight. */
    public static final int MEMORY = 4096;
    /** Fewer intervals say too little about their spread. */
    public static final int FEWEST_FOR_SPREAD = 8;

    private final int longest;
    private final float deviations;
    private boolean started;
    private long lastBeat;
    private int count;
    private float mean;
    private float variance;
    private boolean premature;

    /** A beat is premature if its interval is under the mean by more than this many standard deviations. */
    RunningIntervals(double rate, float deviations) {
        this.deviations = deviations;
        longest = longest(rate);
        mean = firstGuess(rate);
    }

    /** A longer interval is a gap or a run of missed beats, and would swamp the variance. */
    public static int longest(double rate) {
        return (int) Math.round(3 * rate);
    }

    /** Stands for the mean until there is an interval: one second. */
    public static float firstGuess(double rate) {
        return (float) Math.max(1, rate);
    }

    void beat(long sample) {
        long interval = started ? sample - lastBeat : Long.MAX_VALUE;
        started = true;
        lastBeat = sample;
        if (interval > longest) {
            premature = false;
        } else if (interval > 0) {
            learn((float) interval);
        }
    }

    private void learn(float interval) {
        premature = count >= FEWEST_FOR_SPREAD && interval < mean - deviations * (float) Math.sqrt(variance);
        count = Math.min(count + 1, MEMORY);
        float pace = 1 / (float) count;
        float change = interval - mean;
        mean += pace * change;
        variance = (1 - pace) * (variance + pace * change * change);
    }

    /** To the nearest sample, with the last beat's own interval in it. */
    int mean() {
        return (int) (mean + 0.5f);
    }

    /** Of the last beat, against the intervals before its own. */
    boolean isPremature() {
        return premature;
    }
}
