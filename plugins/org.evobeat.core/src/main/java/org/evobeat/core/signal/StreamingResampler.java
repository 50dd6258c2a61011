package org.evobeat.core.signal;

import java.util.Arrays;

/** Changes the rate one sample at a time. An output is missing if the input at or just before it is. */
public final class StreamingResampler {
    private final Resampling numbers;
    private final int taps;
    /** The latest inputs twice over, so that they can always be read in one run. */
    private final float[] window;

    private final boolean[] missing;
    private int oldest;
    private float held;
    private boolean started;
    /** How far the next output lies beyond the window's middle, in steps of 1 / up of an input. */
    private long ahead;

    public StreamingResampler(Resampling numbers) {
        this.numbers = numbers;
        taps = 2 * numbers.reach();
        window = new float[2 * taps];
        missing = new boolean[2 * taps];
        ahead = (numbers.reach() + 1L) * numbers.up();
    }

    /** Takes an input. Take all outputs before the next. */
    public void push(float sample) {
        boolean present = Float.isFinite(sample);
        if (present) {
            held = sample;
            if (!started) {
                Arrays.fill(window, sample);
                started = true;
            }
        }
        window[oldest] = held;
        window[oldest + taps] = held;
        missing[oldest] = !present;
        missing[oldest + taps] = !present;
        oldest = oldest + 1 == taps ? 0 : oldest + 1;
        ahead -= numbers.up();
    }

    public boolean hasNext() {
        return ahead < numbers.up();
    }

    public float next() {
        float[] weights = numbers.weights()[ahead == 0 ? 0 : (int) (ahead * numbers.weights().length / numbers.up())];
        ahead += numbers.down();
        // Two sums, so that each addition need not wait for the one before.
        float even = 0;
        float odd = 0;
        for (int tap = 0; tap < taps; tap += 2) {
            even += weights[tap] * window[oldest + tap];
            odd += weights[tap + 1] * window[oldest + tap + 1];
        }
        return missing[oldest + numbers.reach() - 1] ? Float.NaN : even + odd;
    }
}
