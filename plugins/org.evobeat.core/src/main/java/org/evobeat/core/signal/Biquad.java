package org.evobeat.core.signal;

/** A second-order section: {@code (b0 + b1/z + b2/z^2) / (1 + a1/z + a2/z^2)}. */
public record Biquad(double b0, double b1, double b2, double a1, double a2) {
    double gainAtZeroHertz() {
        return (b0 + b1 + b2) / (1 + a1 + a2);
    }
}
