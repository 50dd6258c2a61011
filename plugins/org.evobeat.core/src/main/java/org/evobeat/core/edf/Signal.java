package org.evobeat.core.edf;

import java.math.BigDecimal;
import java.util.List;
import org.evobeat.core.BadInputException;

/**
 * One signal of the header.
 *
 * @param limits the physical minimum and maximum, then the digital ones, as they are written
 * @param samples in each data record
 * @param offset of its bytes within a data record
 */
record Signal(String label, String units, List<String> limits, int samples, long offset) {
    /** Whole numbers as far as possible, so that one division rounds the exact value. */
    record Scale(double gain, double offset, double divisor) {
        double physical(int digital) {
            return (digital * gain + offset) / divisor + 0.0;
        }
    }

    boolean holdsAnnotations() {
        return label.matches("(?i)[EB]DF Annotations?");
    }

    /** Refuses a signal that has none. The file's other signals can still be read. */
    Scale scale(double furtherDivisor) {
        BigDecimal physicalMin = limit(0, "physical minimum");
        BigDecimal physicalMax = limit(1, "physical maximum");
        BigDecimal digitalMin = limit(2, "digital minimum");
        BigDecimal digitalMax = limit(3, "digital maximum");
        requireRange("digital", digitalMin, digitalMax);
        requireRange("physical", physicalMin, physicalMax);
        int decimals = Math.max(0, Math.max(physicalMin.scale(), physicalMax.scale()));
        BigDecimal offset = physicalMin.multiply(digitalMax).subtract(physicalMax.multiply(digitalMin));
        return new Scale(
                physicalMax.subtract(physicalMin).movePointRight(decimals).doubleValue(),
                offset.movePointRight(decimals).doubleValue(),
                digitalMax.subtract(digitalMin).movePointRight(decimals).doubleValue() * furtherDivisor);
    }

    private BigDecimal limit(int index, String what) {
        return Header.number(limits.get(index), "the " + what + " of channel " + label);
    }

    private void requireRange(String kind, BigDecimal min, BigDecimal max) {
        if (min.compareTo(max) == 0) {
            throw new BadInputException("the " + kind + " range of channel " + label + " is empty, from "
                    + min.toPlainString() + " to " + max.toPlainString() + ", so its samples have no scale");
        }
    }
}
