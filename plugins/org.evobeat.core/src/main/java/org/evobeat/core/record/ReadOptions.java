package org.evobeat.core.record;

import java.io.Serializable;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Numbers;

/**
 * What a user says of files that leave it open. What a file states itself comes first.
 *
 * @param rate in hertz; 0 where none is given
 * @param unit a unit of voltage, or the number of counts in a millivolt; empty where none is given
 * @param timeColumn a CSV column's name or number, or "none"; empty to look for one
 */
public record ReadOptions(double rate, String unit, DecimalMark decimalMark, String timeColumn)
        implements Serializable {
    public static final double MIN_RATE = 1e-3;
    public static final double MAX_RATE = 1e6;

    // How messages name each option, to users of the command line and of KNIME alike.
    public static final String RATE_OPTION = "--rate, or the setting \"Sampling rate\"";
    public static final String UNIT_OPTION = "--unit, or the setting \"Unit\"";
    public static final String DECIMAL_OPTION = "--decimal, or the setting \"Decimal mark\"";
    public static final String TIME_OPTION = "--time-column, or the setting \"Time column\"";

    public static final ReadOptions NONE = new ReadOptions(0, "", DecimalMark.AUTO, "");

    /** What stands between a number's whole part and its fraction. */
    public enum DecimalMark {
        AUTO,
        POINT,
        COMMA
    }

    public ReadOptions {
        unit = unit.strip();
        timeColumn = timeColumn.strip();
        if (rate != 0) {
            Numbers.requireRange("sampling rate", rate, MIN_RATE, MAX_RATE);
        }
        if (!unit.isEmpty() && !isCount(unit) && !isVoltage(unit)) {
            throw new BadInputException(
                    "The unit must be V, mV, uV, nV or the number of counts in a millivolt, but is \"" + unit + "\"");
        }
    }

    public static boolean isVoltage(String unit) {
        return new Lead("", unit, 1, 0).millivoltsPerUnit().isPresent();
    }

    /** Whether a file's unit leaves the scale open, as "counts" does. */
    public static boolean isNoUnit(String unit) {
        return unit.matches("(?i)|[-?]|n/?a|none|unknown|raw|counts?|ad[cu]|lsb|bits?|a\\.?u\\.?|units?");
    }

    private static boolean isCount(String unit) {
        return unit.matches("\\d{1,9}(\\.\\d{1,9})?") && Double.parseDouble(unit) > 0;
    }

    /** For users of the values as they are written, to whom a guess at the unit is no news. */
    public ReadOptions withoutGuessedUnit() {
        return unit.isEmpty() ? new ReadOptions(rate, "mV", decimalMark, timeColumn) : this;
    }

    /** The unit of a lead that states none, once its values are divided by {@link #divisor}. */
    public String resultingUnit() {
        return isCount(unit) ? "mV" : unit;
    }

    /** What a value in the given unit, of which there must be one, is in millivolts. */
    public double millivoltsPerUnit() {
        return new Lead("", resultingUnit(), 1, 0).millivoltsPerUnit().orElseThrow() / divisor();
    }

    public double divisor() {
        return isCount(unit) ? Double.parseDouble(unit) : 1;
    }

    public boolean ignoresTimes() {
        return timeColumn.equalsIgnoreCase("none");
    }

    /** Whether the given rate, if there is one, is this one to within what clocks and rounding explain. */
    public boolean agreesWith(double fileRate) {
        return rate == 0 || Math.abs(rate - fileRate) <= 0.002 * fileRate;
    }
}
