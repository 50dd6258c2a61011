package org.evobeat.core.io;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.Locale;
import org.evobeat.core.BadInputException;

/** Numbers as text: the same in every locale and, unlike {@code Double.toString}, on every Java version. */
public final class Numbers {
    private Numbers() {}

    /** The fewest digits that read back as this value, with no exponent. */
    public static String plain(double value) {
        return Double.isFinite(value) ? withoutExponent(NumberOutput.toString(value, true)) : String.valueOf(value);
    }

    /** The fewest digits that read back as this 32-bit value, with no exponent. */
    public static String plainFloat(float value) {
        return Float.isFinite(value) ? withoutExponent(NumberOutput.toString(value, true)) : String.valueOf(value);
    }

    public static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    public static String grouped(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** Gives back a value that lies in a range, and refuses any other by its name. */
    public static double requireRange(String name, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw new BadInputException(
                    "The " + name + " must be from " + plain(min) + " to " + plain(max) + ", but is " + plain(value));
        }
        return value;
    }

    private static String withoutExponent(String text) {
        if (text.indexOf('E') >= 0) {
            return new BigDecimal(text).stripTrailingZeros().toPlainString();
        }
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }
}
