package org.evobeat.core.wfdb;

import static org.evobeat.core.wfdb.HeaderLine.REAL;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a signal's line. A broken field is refused if the samples depend on it, and otherwise gets a warning. */
final class SignalLine {
    private static final int FORMAT = 1;
    private static final int GAIN = 2;
    private static final int RESOLUTION = 3;
    private static final int ZERO = 4;
    private static final int INITIAL_VALUE = 5;
    private static final int CHECKSUM = 6;
    private static final int BLOCK_SIZE = 7;
    private static final int DESCRIPTION = 8;

    private static final double DEFAULT_GAIN = 200;
    /** Within these, any sample in millivolts fits a float. */
    private static final double MIN_GAIN = 1e-20;

    private static final double MAX_BASELINE = 1e14;
    private static final Pattern FORMAT_FIELD =
            Pattern.compile("(\\d{1,9})(?:[xX](\\d{1,9})|:(\\d{1,18})|\\+(\\d{1,18})){0,3}");
    private static final Pattern GAIN_FIELD = Pattern.compile("(" + REAL + ")?(?:\\((" + REAL + ")\\))?(?:/(.*))?");

    private final HeaderLine line;
    /** The field at which the description starts. */
    private final int description;

    private SignalLine(HeaderLine line) {
        this.line = line;
        this.description = findDescription(line);
    }

    /** A signal with no description is named by its number. */
    static Header.Signal parse(HeaderLine line, int number) {
        if (line.size() <= FORMAT) {
            throw line.refuse("is not a signal line, which starts with a file name and a format");
        }
        return new SignalLine(line).parse("signal " + number);
    }

    /** Some writers leave out the last numbers, and still give a description. */
    private static int findDescription(HeaderLine line) {
        if (line.isNumber(BLOCK_SIZE)) {
            return DESCRIPTION;
        }
        for (int index = RESOLUTION; index < Math.min(line.size(), DESCRIPTION); index++) {
            if (Character.isLetter(line.field(index).charAt(0))) {
                return index;
            }
        }
        return DESCRIPTION;
    }

    private Header.Signal parse(String defaultName) {
        Header.Storage storage = storage();
        Matcher scale = line.match(GAIN_FIELD, GAIN, "gain");
        double gain = Double.parseDouble(Objects.requireNonNullElse(scale.group(1), "0"));
        String units = Objects.requireNonNullElse(scale.group(3), "");
        boolean differences = storage.format() == SampleFormat.DIFFERENCES.code();
        checkPlaces();
        double zero = number(ZERO, "ADC zero", 0, scale.group(2) == null || (differences && !has(INITIAL_VALUE)));
        double baseline = zero;
        if (scale.group(2) != null) {
            line.warnUnlessInteger(scale.group(2), "baseline");
            baseline = Double.parseDouble(scale.group(2));
        }
        if (Double.isInfinite(gain) || (gain != 0 && Math.abs(gain) < MIN_GAIN) || Math.abs(baseline) > MAX_BASELINE) {
            throw line.refuse("has a gain or a baseline that is out of range");
        }
        int initialValue = (int) Math.round(number(INITIAL_VALUE, "initial value", zero, differences));
        short checksum = (short) (long) number(CHECKSUM, "checksum", 0, false);
        number(BLOCK_SIZE, "block size", 0, false);
        return new Header.Signal(
                line.field(0),
                storage,
                gain == 0 ? DEFAULT_GAIN : gain,
                baseline,
                units.isEmpty() ? "mV" : units,
                initialValue,
                checksum,
                description < line.size() ? line.rest(description) : defaultName);
    }

    private Header.Storage storage() {
        Matcher field = line.match(FORMAT_FIELD, FORMAT, "format");
        return new Header.Storage(
                Integer.parseInt(field.group(1)),
                Math.max(1, Integer.parseInt(Objects.requireNonNullElse(field.group(2), "1"))),
                Long.parseLong(Objects.requireNonNullElse(field.group(3), "0")),
                Long.parseLong(Objects.requireNonNullElse(field.group(4), "0")));
    }

    /** A space in the units, or a field left out in the middle, would shift the baseline into another's place. */
    private void checkPlaces() {
        double bits = number(RESOLUTION, "ADC resolution", 0, true);
        if (description < DESCRIPTION) {
            if (bits < 0 || bits > Integer.SIZE) {
                throw line.unclear(RESOLUTION, "ADC resolution");
            }
            if (line.isNumber(description + 1) && line.isNumber(description + 2)) {
                throw line.unclear(description, "next number");
            }
            line.warn("lacks some of the numbers before its description");
        }
    }

    private boolean has(int index) {
        return index < Math.min(description, line.size());
    }

    private double number(int index, String name, double absent, boolean needed) {
        if (!has(index)) {
            return absent;
        }
        if (line.isNumber(index)) {
            line.warnUnlessInteger(line.field(index), name);
            return Double.parseDouble(line.field(index));
        }
        if (needed) {
            throw line.unclear(index, name);
        }
        line.warn("has no number for the " + name + ", which is ignored");
        return absent;
    }
}
