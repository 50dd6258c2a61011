package org.evobeat.core.signal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Subtracts a least-squares polynomial. Powers of time are too much alike to be fitted at high orders, so it subtracts,
 * one by one, polynomials that are orthogonal over the samples that are present (Forsythe's recurrence).
 */
final class PolynomialTrend {
    private PolynomialTrend() {}

    /** Replaces the samples by what the polynomial leaves of them, and gives the same array. */
    static float[] subtract(float[] signal, int order) {
        int[] present = IntStream.range(0, signal.length)
                .filter(i -> Float.isFinite(signal[i]))
                .toArray();
        int count = present.length;
        double[] rest = Arrays.stream(present).mapToDouble(i -> signal[i]).toArray();
        double[] time = Arrays.stream(present)
                .mapToDouble(i -> 2.0 * i / signal.length - 1)
                .toArray();
        double[] earlier = new double[count];
        double[] latest = new double[count];
        Arrays.fill(latest, 1);
        for (int degree = 0; degree <= order && degree < count; degree++) {
            double square = 0;
            double moment = 0;
            double overlap = 0;
            for (int i = 0; i < count; i++) {
                square += latest[i] * latest[i];
                moment += time[i] * latest[i] * latest[i];
                overlap += rest[i] * latest[i];
            }
            double norm = Math.sqrt(square);
            double scale = 1 / norm;
            double centre = moment / square;
            double share = overlap / norm;
            for (int i = 0; i < count; i++) {
                double unit = latest[i] * scale;
                rest[i] -= share * unit;
                latest[i] = (time[i] - centre) * unit - norm * earlier[i];
                earlier[i] = unit;
            }
        }
        Arrays.fill(signal, Float.NaN);
        for (int i = 0; i < count; i++) {
            signal[present[i]] = (float) rest[i];
        }
        return signal;
    }
}
