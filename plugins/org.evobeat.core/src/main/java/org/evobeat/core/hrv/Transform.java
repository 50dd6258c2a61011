package org.evobeat.core.hrv;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.evobeat.core.signal.Elementary;
import org.jtransforms.fft.DoubleFFT_1D;

/** Two ways to the same spectrum. They differ only in rounding, but the C can repeat the bits of just one. */
public enum Transform {
    /** JTransforms' fast transform. */
    FFT,
    /** The Fourier sum for each bin in turn, in 32-bit floats. */
    STREAMING;

    /** A function, for one thread, from a tachogram to its power in each bin from 1 to the plan's last. */
    UnaryOperator<float[]> powers(HrvPlan plan) {
        if (this == STREAMING) {
            return tachogram -> binByBin(tachogram, plan);
        }
        DoubleFFT_1D fft = new DoubleFFT_1D(plan.transformSize());
        double[] padded = new double[plan.transformSize()];
        return tachogram -> {
            Arrays.setAll(padded, i -> i < tachogram.length ? tachogram[i] : 0);
            fft.realForward(padded);
            float[] powers = new float[plan.lastBin()];
            for (int bin = 1; bin <= powers.length; bin++) {
                double real = padded[2 * bin];
                double imaginary = padded[2 * bin + 1];
                powers[bin - 1] = (float) (real * real + imaginary * imaginary);
            }
            return powers;
        };
    }

    /** Horner's rule with a turning phasor, which at low frequencies rounds far better than Goertzel's. */
    private static float[] binByBin(float[] tachogram, HrvPlan plan) {
        float[] powers = new float[plan.lastBin()];
        for (int bin = 1; bin <= powers.length; bin++) {
            float turns = (float) bin / plan.transformSize();
            float cos = Elementary.cosOfTurns(turns);
            float sin = Elementary.cosOfTurns(turns - 0.25f);
            float real = 0;
            float imaginary = 0;
            for (float value : tachogram) {
                float next = real * cos - imaginary * sin + value;
                imaginary = real * sin + imaginary * cos;
                real = next;
            }
            powers[bin - 1] = real * real + imaginary * imaginary;
        }
        return powers;
    }
}
