package org.evobeat.core.signal;

import java.util.List;

/** A causal filter, one sample at a time. {@code evobeat_filter.c} does the same operations in the same order. */
public final class StreamingFilter {
    private final Section[] sections;
    private float held;
    private boolean started;

    public StreamingFilter(List<Biquad> biquads) {
        sections = biquads.stream().map(Section::new).toArray(Section[]::new);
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
        for (Section section : sections) {
            if (!started) {
                // As if the first value had always been there, so that an offset causes no swing.
                section.settle(value);
            }
            value = section.push(value);
        }
        started = true;
        return present ? value : Float.NaN;
    }
}
