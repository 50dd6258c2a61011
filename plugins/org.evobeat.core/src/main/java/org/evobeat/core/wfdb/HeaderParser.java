package org.evobeat.core.wfdb;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.TextFile;

/** Reads a {@code .hea} file as WFDB's header(5) page specifies it. */
final class HeaderParser {
    private static final int MAX_BYTES = 4 << 20;
    private static final double DEFAULT_RATE = 250;
    private static final double DEFAULT_GAIN = 200;
    private static final String REAL = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
    private static final Pattern RATE = Pattern.compile("(" + REAL + ")(?:/" + REAL + "(?:\\(" + REAL + "\\))?)?");
    private static final Pattern FORMAT = Pattern.compile("(\\d+)(?:x(\\d+))?(?::(\\d+))?(?:\\+(\\d+))?");
    private static final Pattern GAIN = Pattern.compile("(" + REAL + ")(?:\\(([-+]?\\d+)\\))?(?:/(\\S*))?");

    private final Path file;

    private HeaderParser(Path file) {
        this.file = file;
    }

    static Header parse(Path file) {
        return new HeaderParser(file).parse(TextFile.read(file, MAX_BYTES));
    }

    private Header parse(String text) {
        List<String> lines = text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
        if (lines.isEmpty()) {
            throw new BadInputException(file + " is empty: it has no record line");
        }
        String line = lines.get(0);
        String[] fields = line.split("\\s+");
        if (fields[0].matches("[^/]+/\\d+")) {
            throw new BadInputException(
                    file + " is a multi-segment record, which is not supported. Read its segments one by one");
        }
        if (fields.length < 2 || fields[0].contains("/")) {
            throw refuse(line, "is not a record line, which starts with a plain name and the number of signals");
        }
        try {
            int declared = Integer.parseUnsignedInt(fields[1]);
            double rate = fields.length > 2
                    ? Double.parseDouble(match(RATE, fields[2], line).group(1))
                    : DEFAULT_RATE;
            long frames = fields.length > 3 ? Long.parseLong(fields[3]) : 0;
            if (!(rate > 0) || Double.isInfinite(rate) || frames < 0 || declared < 0) {
                throw refuse(line, "needs a sampling rate above 0, and counts that are not negative");
            }
            if (lines.size() - 1 < declared) {
                throw new BadInputException(
                        file + " has " + declared + " signals declared, but " + (lines.size() - 1) + " described");
            }
            return new Header(
                    file,
                    rate,
                    frames,
                    IntStream.rangeClosed(1, declared)
                            .mapToObj(n -> signal(lines.get(n), n))
                            .toList());
        } catch (NumberFormatException e) {
            throw refuse(line, "is not a record line: a whole number is expected for the signals and for the length");
        }
    }

    private Header.Signal signal(String line, int number) {
        String[] fields = line.split("\\s+", 9);
        if (fields.length < 2) {
            throw refuse(line, "is not a signal line, which starts with a file name and a format");
        }
        Matcher format = match(FORMAT, fields[1], line);
        Matcher gain = match(GAIN, field(fields, 2, "0"), line);
        try {
            double unitsGain = Double.parseDouble(gain.group(1));
            String units = Objects.requireNonNullElse(gain.group(3), "");
            return new Header.Signal(
                    fields[0],
                    Integer.parseInt(format.group(1)),
                    Math.max(1, Integer.parseInt(Objects.requireNonNullElse(format.group(2), "1"))),
                    Integer.parseInt(Objects.requireNonNullElse(format.group(3), "0")),
                    Long.parseLong(Objects.requireNonNullElse(format.group(4), "0")),
                    unitsGain == 0 ? DEFAULT_GAIN : unitsGain,
                    Long.parseLong(Objects.requireNonNullElse(gain.group(2), field(fields, 4, "0"))),
                    units.isEmpty() ? "mV" : units,
                    (short) Long.parseLong(field(fields, 6, "0")),
                    field(fields, 8, "signal " + number));
        } catch (NumberFormatException e) {
            throw refuse(line, "has a field that should be a whole number, and is not");
        }
    }

    private static String field(String[] fields, int index, String absent) {
        return index < fields.length ? fields[index] : absent;
    }

    private Matcher match(Pattern pattern, String field, String line) {
        Matcher matcher = pattern.matcher(field);
        if (!matcher.matches()) {
            throw refuse(line, "has a field that cannot be understood: " + shorten(field));
        }
        return matcher;
    }

    private BadInputException refuse(String line, String problem) {
        return new BadInputException(file + ": the line \"" + shorten(line) + "\" " + problem);
    }

    private static String shorten(String text) {
        return (text.length() > 100 ? text.substring(0, 100) + "..." : text).replaceAll("\\p{Cntrl}", " ");
    }
}
