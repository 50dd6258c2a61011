package org.evobeat.core.signal;

import org.evobeat.core.BadInputException;

/**
 * A second-order section as two trapezoidal integrators. It has the response of the {@link Biquad} that it is made
 * from, but unlike the direct forms it keeps its accuracy in 32 bits when the cut-off is far below the sampling rate.
 */
public record StateVariableSection(float g1, float g2, float g3, float inputMix, float bandMix, float lowMix) {
    public static StateVariableSection of(Biquad section) {
        double atZero = 1 + section.a1() + section.a2();
        double atNyquist = 1 - section.a1() + section.a2();
        double geometricMean = Math.sqrt(atZero * atNyquist);
        double frequency = Math.sqrt(atZero / atNyquist);
        double damping = 2 * (1 - section.a2()) / geometricMean;
        double high = (section.b0() - section.b1() + section.b2()) / atNyquist;
        double band = 2 * (section.b0() - section.b2()) / geometricMean;
        double g1 = 1 / (1 + frequency * (frequency + damping));
        StateVariableSection result = new StateVariableSection(
                (float) g1,
                (float) (g1 * frequency),
                (float) (g1 * frequency * frequency),
                (float) high,
                (float) (band - damping * high),
                (float) (section.gainAtZeroHertz() - high));
        if (!Float.isFinite(result.bandMix + result.lowMix) || !(result.g3 > 0) || Math.abs(section.b0()) < 1e-32) {
            throw new BadInputException(
                    "The filter is too narrow for 32-bit numbers. Lower its order, or move its cut-offs");
        }
        return result;
    }
}
