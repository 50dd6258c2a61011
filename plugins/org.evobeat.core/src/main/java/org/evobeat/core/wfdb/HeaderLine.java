package org.evobeat.core.wfdb;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evobeat.core.BadInputException;

/** The fields of one line of a header. Its messages quote the line. */
final class HeaderLine {
    /** A number as C's {@code scanf} reads it. */
    static final String REAL = "[-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+";

    private static final Pattern NUMBER = Pattern.compile(REAL);
    private static final Pattern INTEGER = Pattern.compile("[-+]?\\d+");
    private static final Pattern SPACE = Pattern.compile("\\h+");

    private final Path file;
    private final String text;
    private final List<String> fields;
    private final Consumer<String> warnings;

    HeaderLine(Path file, String text, Consumer<String> warnings) {
        Limit.LINE.check(text.length(), file);
        this.file = file;
        this.text = text;
        this.fields = List.of(SPACE.split(text, -1));
        this.warnings = warnings;
    }

    int size() {
        return fields.size();
    }

    /** Empty where the line ends before it. */
    String field(int index) {
        return index < size() ? fields.get(index) : "";
    }

    /** The text from a field on, with its own spaces. */
    String rest(int index) {
        return index < size() ? SPACE.split(text, index + 1)[index] : "";
    }

    boolean isNumber(int index) {
        return NUMBER.matcher(field(index)).matches();
    }

    Matcher match(Pattern pattern, int index, String name) {
        Matcher matcher = pattern.matcher(field(index));
        if (!matcher.matches()) {
            throw unclear(index, name);
        }
        return matcher;
    }

    /** A field that counts something. It is a double so that any size can be held against a limit. */
    double count(int index, String name) {
        double count = isNumber(index) ? Double.parseDouble(field(index)) : -1;
        if (count < 0 || count != Math.rint(count)) {
            throw refuse("needs a whole number that is not negative for the " + name);
        }
        warnUnlessInteger(field(index), name);
        return count;
    }

    void warnUnlessInteger(String number, String name) {
        if (!INTEGER.matcher(number).matches()) {
            warn("does not write the " + name + " as an integer");
        }
    }

    void warn(String problem) {
        warnings.accept(about(problem));
    }

    BadInputException unclear(int index, String name) {
        return refuse("has " + quote(field(index)) + " for the " + name + ", which cannot be understood");
    }

    BadInputException refuse(String problem) {
        return new BadInputException(about(problem));
    }

    private String about(String problem) {
        return file + ": the line " + quote(text) + " " + problem;
    }

    private static String quote(String text) {
        return '"' + (text.length() > 100 ? text.substring(0, 100) + "..." : text).replaceAll("\\p{Cc}", " ") + '"';
    }
}
