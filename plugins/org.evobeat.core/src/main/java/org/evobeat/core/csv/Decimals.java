package org.evobeat.core.csv;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.regex.Pattern;

/**
 * How a file writes its numbers.
 *
 * @param mark the decimal mark
 * @param grouped whether the other mark may stand between thousands
 */
record Decimals(char mark, boolean grouped) {
    static final Decimals POINT = new Decimals('.', true);
    static final Decimals COMMA = new Decimals(',', true);

    private static final int MAX_CHARS = 400;
    /** Any value below it is still finite as a 32-bit number of millivolts. */
    private static final double MAX_VALUE = 1e30;

    private static final char MINUS_SIGN = '\u2212';
    private static final Pattern GROUPED_FOR_POINT =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([, '\u00a0\u202f]\\d{3})+(\\.\\d+)?");
    private static final Pattern GROUPED_FOR_COMMA =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([. '\u00a0\u202f]\\d{3})+(,\\d+)?");
    private static final Pattern GROUP_MARK = Pattern.compile("[^-+\\d](?=\\d{3}(\\D|$))");

    /** NaN for what is no number. */
    double parse(String text) {
        return text.isEmpty() || text.length() > MAX_CHARS ? Double.NaN : parse(text.toCharArray(), 0, text.length());
    }

    /** NaN for what is no number. */
    double parse(char[] text, int from, int to) {
        if (to - from > MAX_CHARS) {
            return Double.NaN;
        }
        int start = isSign(text[from]) ? from + 1 : from;
        int point = afterDigits(text, start, to);
        int end = point < to && text[point] == mark ? afterDigits(text, point + 1, to) : point;
        // "1." is a number to Fortran and NumPy, but "1," is a cell and its separator.
        boolean hasDigits = end > point + 1 || (point > start && (end == point || mark == '.'));
        if (!hasDigits || !isExponent(text, end, to)) {
            return grouped && point > start ? parseGrouped(new String(text, from, to - from)) : Double.NaN;
        }
        double size = size(text, start, point, to);
        return start > from && text[from] != '+' ? 0 - size : size;
    }

    private static boolean isSign(char c) {
        return c == '-' || c == '+' || c == MINUS_SIGN;
    }

    private double size(char[] text, int start, int point, int to) {
        boolean comma = point < to && text[point] == ',';
        if (comma) {
            text[point] = '.';
        }
        double size = NumberInput.parseDouble(text, start, to - start, true);
        if (comma) {
            text[point] = ',';
        }
        return size < MAX_VALUE ? size : Double.NaN;
    }

    private double parseGrouped(String written) {
        String text = written.replace(MINUS_SIGN, '-');
        if (!(mark == '.' ? GROUPED_FOR_POINT : GROUPED_FOR_COMMA).matcher(text).matches()) {
            return Double.NaN;
        }
        int point = text.indexOf(mark) < 0 ? text.length() : text.indexOf(mark);
        return parse(GROUP_MARK.matcher(text.substring(0, point)).replaceAll("") + text.substring(point));
    }

    private static int afterDigits(char[] text, int from, int to) {
        int at = from;
        while (at < to && text[at] >= '0' && text[at] <= '9') {
            at++;
        }
        return at;
    }

    /** No exponent counts as one. */
    private static boolean isExponent(char[] text, int from, int to) {
        if (from + 1 >= to) {
            return from == to;
        }
        int digits = text[from + 1] == '-' || text[from + 1] == '+' ? from + 2 : from + 1;
        return (text[from] == 'e' || text[from] == 'E') && digits < to && afterDigits(text, digits, to) == to;
    }
}
