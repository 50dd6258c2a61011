package org.evobeat.core.record;

/** How widely a lead's values spread, which hints at their unit. */
public final class Spread {
    private long count;
    private double first;
    private double last;
    private double sum;
    private double squares;
    private double movement;

    /** Passes over NaN. */
    public void add(double value) {
        if (Double.isNaN(value)) {
            return;
        }
        if (count++ == 0) {
            first = value;
            last = value;
        }
        sum += value - first;
        squares += (value - first) * (value - first);
        movement += Math.abs(value - last);
        last = value;
    }

    public long count() {
        return count;
    }

    /**
     * The unit that makes these values an ECG: V, mV or uV. An ECG's standard deviation is some tenths of a millivolt, so
     * values with one above 10, or below 0.001, are no millivolts. A slow drift alone does not count.
     */
    public String likelyUnit() {
        double mean = sum / (double) count;
        double deviation = Math.sqrt(Math.max(0, squares / (double) count - mean * mean));
        if (deviation > 10 && movement / (double) count > 0.5) {
            return "uV";
        }
        return deviation > 0 && deviation < 0.001 ? "V" : "mV";
    }
}
