package org.evobeat.core.hrv;

import java.util.function.UnaryOperator;
import org.evobeat.core.signal.Elementary;

/** The features of the spectrum of a window's RR intervals. They are missing where the intervals are all equal. */
final class Bands {
    private final HrvPlan plan;
    private final UnaryOperator<float[]> transform;

    Bands(HrvPlan plan, Transform transform) {
        this.plan = plan;
        this.transform = transform.powers(plan);
    }

    void describe(int[] rr, float[] row) {
        float[] powers = transform.apply(tapered(tachogram(rr)));
        float low = sum(powers, plan.firstLfBin(), plan.firstHfBin() - 1);
        float high = sum(powers, plan.firstHfBin(), plan.lastBin());
        if (high > 0) {
            float all = sum(powers, 1, plan.lastBin());
            float entropy = 0;
            for (float power : powers) {
                float share = power / all;
                entropy -= share >= Float.MIN_NORMAL ? share * Elementary.log(share) : 0;
            }
            HrvFeature.LF_HF.set(row, low / high);
            HrvFeature.SPECTRAL_ENTROPY.set(row, entropy);
        }
    }

    private static float sum(float[] powers, int firstBin, int lastBin) {
        float sum = 0;
        for (int bin = firstBin; bin <= lastBin; bin++) {
            sum += powers[bin - 1];
        }
        return sum;
    }

    /** Each interval stands at its last beat, with straight lines between. Taking off the first keeps equal ones 0. */
    private float[] tachogram(int[] rr) {
        int span = 0;
        for (int i = 1; i < rr.length; i++) {
            span += rr[i];
        }
        float step = plan.tachogramStep();
        float[] values = new float[(int) (span / step) + 1];
        int next = 1;
        int start = 0;
        for (int i = 0; i < values.length; i++) {
            float time = i * step;
            while (next < rr.length - 1 && time > (float) (start + rr[next])) {
                start += rr[next++];
            }
            values[i] = (rr[next - 1] - rr[0]) + (rr[next] - rr[next - 1]) * ((time - start) / rr[next]);
        }
        return values;
    }

    /** Takes off the mean, and applies Hann's window. */
    private static float[] tapered(float[] values) {
        float sum = 0;
        for (float value : values) {
            sum += value;
        }
        float mean = sum / values.length;
        for (int i = 0; i < values.length; i++) {
            values[i] = (values[i] - mean) * (0.5f - 0.5f * Elementary.cosOfTurns((float) i / values.length));
        }
        return values;
    }
}
