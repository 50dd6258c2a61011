package org.evobeat.core.arff;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.TextFile;
import org.jspecify.annotations.Nullable;

/** Splits one line of an ARFF file into its words, straight from the file's bytes. */
final class ArffLine {
    static final char COMMENT = '%';

    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int EXACT_DIGITS = 15;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    /** As Java, Python and R write them. */
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)nan|[-+]?inf(inity)?");

    private final byte[] bytes;
    private final int end;
    private int at;

    ArffLine(byte[] bytes, int from, int to) {
        this.bytes = bytes;
        at = from;
        end = to;
    }

    static long eightBytes(byte[] bytes, int at) {
        return (long) LONGS.get(bytes, at);
    }

    /** The next byte that is no space. The end of the line looks like a comment. */
    int peek() {
        while (at < end && isSpace(bytes[at])) {
            at++;
        }
        return at == end ? COMMENT : bytes[at];
    }

    /** Whether only space or a comment is left. */
    boolean isDone() {
        if (peek() != COMMENT) {
            return false;
        }
        skipRest();
        return true;
    }

    /** A carriage return could hide further lines in what is skipped. */
    void skipRest() {
        for (; at < end; at++) {
            if (bytes[at] == '\r' && at + 1 < end && bytes[at + 1] != '\r') {
                throw new BadInputException("the file mixes line endings. Save it with one kind");
            }
        }
    }

    /** Takes one character if it comes next. */
    boolean take(char expected) {
        boolean next = !isDone() && bytes[at] == expected;
        at += next ? 1 : 0;
        return next;
    }

    /** The next word without its quotes, or null for the bare {@code ?} that marks a missing value. */
    @Nullable
    String value() {
        boolean quoted = !isDone() && isQuote(bytes[at]);
        String word = word();
        return !quoted && word.equals("?") ? null : word;
    }

    String word() {
        if (isDone() || endsWord(bytes[at])) {
            throw new BadInputException(
                    isDone() ? "the line ends too soon" : "a value is empty; write ? for a missing one");
        }
        if (isQuote(bytes[at])) {
            return quoted();
        }
        int start = at;
        while (at < end && !endsWord(bytes[at])) {
            at++;
        }
        return decode(Arrays.copyOfRange(bytes, start, at));
    }

    /** The next number, or NaN for a missing one. Plain decimals, which are nearly all, need no allocation. */
    float number() {
        int i = at;
        boolean negative = i < end && bytes[i] == '-';
        i += negative ? 1 : 0;
        long digits = 0;
        int count = 0;
        int point = -1;
        for (; i < end; i++) {
            int digit = bytes[i] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = digits * 10 + digit;
                count++;
            } else if (bytes[i] == '.' && point < 0) {
                point = count;
            } else {
                break;
            }
        }
        if (count == 0 || count > EXACT_DIGITS || (i < end && !endsWord(bytes[i]))) {
            return unusualNumber();
        }
        at = i;
        // Both numbers are exact as doubles, so their quotient is the nearest double, as Weka reads it.
        double value = (double) digits / POWERS_OF_TEN[point < 0 ? 0 : count - point];
        return (float) (negative ? -value : value);
    }

    private float unusualNumber() {
        String word = value();
        if (word == null) {
            return Float.NaN;
        }
        if (NUMBER.matcher(word).matches()) {
            float number = (float) Double.parseDouble(word);
            if (Float.isInfinite(number)) {
                throw new BadInputException(word + " is too large for a 32-bit number");
            }
            return number;
        }
        if (!NOT_FINITE.matcher(word).matches()) {
            throw new BadInputException("\"" + word.substring(0, Math.min(40, word.length()))
                    + "\" is not a number; write ? for a missing one");
        }
        return word.equalsIgnoreCase("nan")
                ? Float.NaN
                : word.startsWith("-") ? Float.NEGATIVE_INFINITY : Float.POSITIVE_INFINITY;
    }

    private String quoted() {
        byte quote = bytes[at++];
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        while (at < end && bytes[at] != quote) {
            byte next = bytes[at++];
            if (next == '\\' && at < end) {
                next = bytes[at++];
                next = next == 'n' ? (byte) '\n' : next == 'r' ? (byte) '\r' : next == 't' ? (byte) '\t' : next;
            }
            text.write(next);
        }
        if (at++ == end) {
            throw new BadInputException("a quote is not closed");
        }
        if (at < end && !endsWord(bytes[at])) {
            throw new BadInputException("text follows a closing quote. Within quotes, write \\ before a quote");
        }
        return decode(text.toByteArray());
    }

    private static String decode(byte[] word) {
        for (byte next : word) {
            if (next < 0) {
                return TextFile.decode(word);
            }
        }
        return new String(word, US_ASCII);
    }

    private static boolean endsWord(byte next) {
        return next == ',' || isSpace(next) || next == COMMENT || next == '{' || next == '}';
    }

    private static boolean isSpace(byte next) {
        return next >= 0 && next <= ' ';
    }

    private static boolean isQuote(byte next) {
        return next == '\'' || next == '"';
    }
}
