package org.evobeat.core.describe;

import org.evobeat.core.signal.Biquad;
import org.evobeat.core.signal.Resampling;
import org.evobeat.core.signal.Section;

/**
 * The filters and spans of the beat features at one sampling rate.
 *
 * @param gridStep the samples from one point of a beat's grid to the next
 * @param before how many samples before a mark are read
 * @param after how many after it
 */
public record DescriberPlan(float rate, Biquad highPass, Biquad lowPass, float gridStep, int before, int after) {
    public static DescriberPlan at(double rate) {
        Resampling.requireBeatRate(BeatDescriber.NODE, rate);
        return new DescriberPlan(
                (float) rate,
                Section.highPass(1, 0.7, rate),
                Section.lowPass(35, rate),
                (float) rate / Beat.GRID_HERTZ,
                (int) Math.ceil(Beat.BEFORE * rate / Beat.GRID_HERTZ) + 1,
                (int) Math.ceil(Beat.AFTER * rate / Beat.GRID_HERTZ) + 1);
    }
}
