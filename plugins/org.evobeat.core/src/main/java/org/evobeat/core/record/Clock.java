package org.evobeat.core.record;

import org.apache.commons.math3.util.ArithmeticUtils;

/** Counts the samples of one rate at another, in whole numbers, so that a device can do just the same. */
public record Clock(long up, long down) {
    /** It ticks {@code up} times for each {@code down} samples. Rates count to a ten-thousandth of a hertz. */
    public static Clock between(double fromRate, double toRate) {
        long from = Math.max(1, Math.round(fromRate * 10_000));
        long to = Math.max(1, Math.round(toRate * 10_000));
        long common = ArithmeticUtils.gcd(from, to);
        return new Clock(to / common, from / common);
    }

    /** The nearest tick. */
    public long at(long sample) {
        return Math.floorDiv(sample, down) * up + (2 * Math.floorMod(sample, down) * up + down) / (2 * down);
    }
}
