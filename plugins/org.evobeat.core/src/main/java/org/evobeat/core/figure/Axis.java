package org.evobeat.core.figure;

/**
 * A linear axis. An end that is NaN fits the data.
 *
 * @param title the quantity with its unit, such as "Frequency (Hz)"
 * @param counts whether only whole numbers get ticks
 */
public record Axis(String title, double from, double to, boolean counts) {
    public static Axis fitted(String title) {
        return between(title, Double.NaN, Double.NaN);
    }

    public static Axis between(String title, double from, double to) {
        return new Axis(title, from, to, false);
    }

    public static Axis counting(String title) {
        return new Axis(title, Double.NaN, Double.NaN, true);
    }
}
