package org.evobeat.core.record;

import java.util.Set;

/**
 * An annotation, with the fields that WFDB gives it.
 *
 * @param sample its place, counted from 0
 */
public record Mark(long sample, String symbol, int subtype, int channel, int number, String note) {
    private static final Set<String> BEATS = Set.of("N L R B A a J S V r F e j n E / f Q ?".split(" "));

    public Mark(long sample, String symbol) {
        this(sample, symbol, 0, 0, 0, "");
    }

    /** Whether it marks a heartbeat, and not a rhythm change, noise or a comment. */
    public boolean isBeat() {
        return BEATS.contains(symbol);
    }

    public Mark at(long otherSample) {
        return new Mark(otherSample, symbol, subtype, channel, number, note);
    }
}
