package org.evobeat.core.csv;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evobeat.core.record.Leads;
import org.evobeat.core.record.ReadOptions;

/** What the header says of a column. Either part may be empty. */
record ColumnName(String name, String unit) {
    static final ColumnName NONE = new ColumnName("", "");

    private static final int MAX_CHARS = 200;
    private static final int FLAGS = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
    private static final Map<String, Double> SECONDS_PER_UNIT = Map.of(
            "s|secs?|seconds?|sek|sekunden", 1.0,
            "ms|msecs?|millis|millisec(ond)?s?", 1e-3,
            "[u\u00b5\u03bc]s(ec)?|micros|microsec(ond)?s?", 1e-6,
            "ns|nsec|nanos|nanosec(ond)?s?", 1e-9,
            "min|minutes?", 60.0);
    /** PhysioNet's rdsamp gives sample numbers a unit such as "0.004 sec". */
    private static final Pattern MULTIPLE = Pattern.compile("(?:(\\d*\\.?\\d+) *)?(\\p{L}+)");

    private static final List<Pattern> NAME_AND_UNIT = List.of(
            Pattern.compile("(.*?)[ _]*[(\\[] *(?:in )?([^()\\[\\]]+?) *[)\\]]"),
            Pattern.compile("(.+?) *[/,] *([^/,]+)"),
            // A bare V is a chest lead, as in "ECG V".
            Pattern.compile("(?!.*[ _.-][vV]$)(.+?)(?:[ _]in)?[ _.-]+(\\p{L}+)"),
            Pattern.compile("(.*\\p{Ll})(Ms|Millis|Micros|Nanos|Sec|Seconds)"),
            Pattern.compile("((\\p{L}{2,}))"));
    private static final Pattern TIME = Pattern.compile(
            "^ts?$|time|elapsed|clock|epoch|date|datum|zeit|temps|tiempo|tempo\\b|tijd|czas|\u0432\u0440\u0435\u043c\u044f|\u65f6\u95f4|\u6642\u9593",
            FLAGS);
    private static final Pattern COUNTER = Pattern.compile(
            "(sample|frame|row|packet)s?[ _]?(#|no\\.?|nr\\.?|num|number|index|idx|id|interval|count|counter)?"
                    + "|index|idx|id|n|no\\.?|nr\\.?|#|counter|n?seq|unnamed: 0",
            FLAGS);
    private static final Pattern SIGNAL =
            Pattern.compile("(signal|sig|channel|chan|ch|value|voltage|amplitude)s?[ _]?\\d*", FLAGS);

    static ColumnName of(String cell, String unitCell) {
        // EvoBeat's own CSV files put an apostrophe before a name that a spreadsheet would run.
        String text = tidy(cell).replaceFirst("^'(?=[-+=@])", "");
        String below = unitOf(unitCell);
        for (Pattern form : NAME_AND_UNIT) {
            Matcher parts = form.matcher(text);
            if (parts.matches() && isUnit(parts.group(2))) {
                return new ColumnName(parts.group(1), below.isEmpty() ? parts.group(2) : below);
            }
        }
        return new ColumnName(text, below);
    }

    /** A cell of the row of units, without its brackets. */
    static String unitOf(String cell) {
        return tidy(cell).replaceAll("^[(\\[] *| *[)\\]]$", "");
    }

    private static String tidy(String cell) {
        // The second replacement mends UTF-8's micro sign after a trip through Windows-1252.
        return cell.substring(0, Math.min(cell.length(), MAX_CHARS))
                .replaceAll("[\\s\\p{Cntrl}\u00a0]+", " ")
                .replace("\u00c2\u00b5", "\u00b5")
                .replace('\uff08', '(')
                .replace('\uff09', ')')
                .strip();
    }

    static boolean isUnit(String text) {
        return ReadOptions.isVoltage(text) || secondsIn(text).isPresent();
    }

    static OptionalDouble secondsIn(String unit) {
        Matcher parts = MULTIPLE.matcher(unit.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return OptionalDouble.empty();
        }
        double multiple = parts.group(1) == null ? 1 : Double.parseDouble(parts.group(1));
        return SECONDS_PER_UNIT.entrySet().stream()
                .filter(known -> multiple > 0 && parts.group(2).matches(known.getKey()))
                .mapToDouble(known -> multiple * known.getValue())
                .findFirst();
    }

    boolean isTime() {
        return TIME.matcher(name).find() && !ReadOptions.isVoltage(unit);
    }

    boolean isCounter() {
        return (COUNTER.matcher(name).matches() || unit.matches("(?i)samples?")) && !ReadOptions.isVoltage(unit);
    }

    boolean isSignal() {
        return !isTime()
                && (Leads.isEcg(name)
                        || ReadOptions.isVoltage(unit)
                        || SIGNAL.matcher(name).matches());
    }

    /** Whether a line that has it is surely the header. A title that only mentions the ECG or the time is not. */
    boolean isTelling() {
        return name.split(" ", -1).length <= 2 && !name.contains(":") && (isTime() || isSignal() || isUnit(unit));
    }
}
