package org.evobeat.core.genetic;

import java.math.BigDecimal;
import java.math.MathContext;

/** Every number in a formula is rounded as it is made, so that the formula that is shown is the one that runs. */
final class Digits {
    private Digits() {}

    static BigDecimal keep(int significant, double value) {
        return new BigDecimal(value).round(new MathContext(significant));
    }

    static Node constant(double value) {
        return new Node.Constant((float) (Math.round(value * 100) / 100.0));
    }
}
