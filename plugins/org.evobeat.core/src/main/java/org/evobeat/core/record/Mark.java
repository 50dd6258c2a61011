package org.evobeat.core.record;

/**
 * An annotation, with the fields that WFDB gives it.
 *
 * @param sample its place, counted from 0
 */
public record Mark(long sample, String symbol, int subtype, int channel, int number, String note) {
    public Mark(long sample, String symbol) {
        this(sample, symbol, 0, 0, 0, "");
    }

    /** Whether it marks a heartbeat, and not a rhythm change, noise or a comment. */
    public boolean isBeat() {
        return BeatNames.of(symbol).isPresent();
    }

    public Mark at(long otherSample) {
        return new Mark(otherSample, symbol, subtype, channel, number, note);
    }
}
