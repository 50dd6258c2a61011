package org.evobeat.core.signal;

import java.util.ArrayList;
import java.util.List;

/**
 * The discrete wavelet transform, with a signal mirrored beyond its ends as in PyWavelets' mode "symmetric". {@code
 * evobeat_wavelets.c} decomposes with the same operations in the same order.
 */
public final class WaveletTransform {
    private final float[] low;
    private final float[] high;

    /**
     * A signal's coefficients.
     *
     * @param length of the signal
     * @param details from level 1, the finest, on
     * @param approximation what the last level leaves
     */
    public record Bands(int length, List<float[]> details, float[] approximation) {}

    public WaveletTransform(Wavelet wavelet) {
        low = wavelet.lowPass();
        high = wavelet.highPass();
    }

    /** How many coefficients of each kind a level makes of this many values. */
    public int halved(int length) {
        return (length + low.length - 1) / 2;
    }

    /** The place, among a level's input, in the middle of those that give this coefficient. */
    int centre(int coefficient) {
        return first(coefficient) + low.length / 2;
    }

    private int first(int coefficient) {
        return 2 * coefficient + 2 - low.length;
    }

    /** The signal must have a sample. */
    public Bands decompose(float[] signal, int levels) {
        List<float[]> details = new ArrayList<>();
        float[] values = signal;
        for (int level = 0; level < levels; level++) {
            float[] approximation = new float[halved(values.length)];
            float[] detail = new float[approximation.length];
            split(values, approximation, detail);
            details.add(detail);
            values = approximation;
        }
        return new Bands(signal.length, details, values);
    }

    private void split(float[] values, float[] approximation, float[] detail) {
        for (int k = 0; k < approximation.length; k++) {
            int first = first(k);
            boolean inside = first >= 0 && first + low.length <= values.length;
            float slow = 0;
            float fast = 0;
            for (int tap = 0; tap < low.length; tap++) {
                float value = values[inside ? first + tap : mirrored(first + tap, values.length)];
                slow += low[tap] * value;
                fast += high[tap] * value;
            }
            approximation[k] = slow;
            detail[k] = fast;
        }
    }

    private static int mirrored(int place, int length) {
        int folded = Math.floorMod(place, 2 * length);
        return folded < length ? folded : 2 * length - 1 - folded;
    }

    public float[] reconstruct(Bands bands) {
        List<float[]> details = bands.details();
        float[] values = bands.approximation();
        for (int level = details.size() - 1; level >= 0; level--) {
            values = merge(values, details.get(level), level == 0 ? bands.length() : details.get(level - 1).length);
        }
        return values;
    }

    private float[] merge(float[] approximation, float[] detail, int length) {
        float[] values = new float[length];
        for (int place = 0; place < length; place++) {
            float sum = 0;
            for (int k = place / 2, tap = place - first(k); tap >= 0; k++, tap -= 2) {
                sum += low[tap] * approximation[k] + high[tap] * detail[k];
            }
            values[place] = sum;
        }
        return values;
    }
}
