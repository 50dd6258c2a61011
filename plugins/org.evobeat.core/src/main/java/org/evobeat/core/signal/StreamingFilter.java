package org.evobeat.core.signal;

import java.util.List;

/** A causal filter, one sample at a time. {@code evobeat_filter.c} does the same operations in the same order. */
public final class StreamingFilter {
    private final StateVariableSection[] sections;
    private final float[] bandState;
    private final float[] lowState;
    private float held;
    private boolean started;

    public StreamingFilter(List<Biquad> biquads) {
        sections = biquads.stream().map(StateVariableSection::of).toArray(StateVariableSection[]::new);
        bandState = new float[sections.length];
        lowState = new float[sections.length];
    }

    /** A missing sample gives one missing output; inside, the last good sample stands in for it. */
    public float push(float sample) {
        boolean present = Float.isFinite(sample);
        if (present) {
            held = sample;
        } else if (!started) {
            return Float.NaN;
        }
        float value = held;
        for (int i = 0; i < sections.length; i++) {
            StateVariableSection section = sections[i];
            if (!started) {
                // As if the first value had always been there, so that an offset causes no swing.
                lowState[i] = value;
            }
            float drive = value - lowState[i];
            float band = section.g1() * bandState[i] + section.g2() * drive;
            float low = lowState[i] + (section.g2() * bandState[i] + section.g3() * drive);
            bandState[i] = 2 * band - bandState[i];
            lowState[i] = 2 * low - lowState[i];
            value = section.inputMix() * value + section.bandMix() * band + section.lowMix() * low;
        }
        started = true;
        return present ? value : Float.NaN;
    }
}
