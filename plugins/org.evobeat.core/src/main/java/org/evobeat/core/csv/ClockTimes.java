package org.evobeat.core.csv;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a column of times such as {@code 1:02.500}, {@code 10:15:30,004} or {@code 2024-05-01T10:15:30.004+02:00}, as
 * seconds from its first. A date that does not start with its year is not used, since 01/02 has two readings.
 */
final class ClockTimes {
    private static final int DAY = 86_400;
    private static final int HOUR = 3600;
    private static final String OTHER_DATE = "\\d{1,2}[-/.](?:\\d{1,2}|[A-Za-z]{3})[-/.]\\d{2,4}";
    private static final Pattern TIME = Pattern.compile("\\[? *"
            + "(?:(?<year>\\d{4})[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)[T _]+|" + OTHER_DATE
            + ",? +|(?<days>\\d{1,4}) days?,? )?"
            + "(?:(?<hour>\\d{1,4}):)?(?<minute>\\d{1,6}):(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,12})|:(?<milli>\\d{3}))?"
            + "(?: ?(?<half>[AaPp])[Mm])?"
            + "(?: ?(?:Z|UTC|GMT|(?<zoneHour>[-+]\\d\\d):?(?<zoneMinute>\\d\\d)?))?"
            + "(?: +" + OTHER_DATE + ")? *]?");

    private final Matcher time = TIME.matcher("");
    private boolean started;
    private long first;
    private long last;
    private long wrapped;

    static boolean isOne(String text) {
        return text.length() < 64 && text.indexOf(':') > 0 && TIME.matcher(text).matches();
    }

    /** NaN for a cell that is no time. */
    double next(String text) {
        if (text.length() >= 64 || !time.reset(text).matches()) {
            return Double.NaN;
        }
        long seconds;
        try {
            seconds = DAY * days() + HOUR * hours() + 60 * field("minute") + field("second") - zoneSeconds();
        } catch (DateTimeException e) {
            return Double.NaN;
        }
        if (!started) {
            started = true;
            first = seconds;
        } else if (time.group("year") == null) {
            // Times of day start again at midnight, and a spreadsheet's mm:ss at each hour.
            int cycle = time.group("hour") == null ? HOUR : DAY;
            wrapped += last - seconds > cycle / 2 && last < cycle ? cycle : 0;
        }
        last = seconds;
        String fraction = time.group("fraction") == null ? time.group("milli") : time.group("fraction");
        return (double) (seconds + wrapped - first) + (fraction == null ? 0 : Double.parseDouble("0." + fraction));
    }

    private long days() {
        return time.group("year") == null
                ? field("days")
                : LocalDate.of((int) field("year"), (int) field("month"), (int) field("day"))
                        .toEpochDay();
    }

    private long hours() {
        String half = time.group("half");
        return half == null ? field("hour") : field("hour") % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    }

    private long zoneSeconds() {
        String hours = time.group("zoneHour");
        return hours == null ? 0 : HOUR * field("zoneHour") + (hours.startsWith("-") ? -60 : 60) * field("zoneMinute");
    }

    private long field(String name) {
        String digits = time.group(name);
        return digits == null ? 0 : Long.parseLong(digits);
    }
}
