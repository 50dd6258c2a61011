package org.evobeat.core.csv;

import java.util.Locale;
import java.util.Set;
import org.evobeat.core.record.ReadOptions;

/** What a cell holds, before the file's decimal mark is known. */
enum Cell {
    MISSING,
    NUMBER,
    CLOCK_TIME,
    TEXT;

    private static final Set<String> MISSING_WORDS =
            Set.of("", "-", "--", "?", ".", "nan", "-nan", "na", "n/a", "#n/a", "#nv", "<na>", "null", "none");

    static Cell of(String text) {
        if (isMissing(text)) {
            return MISSING;
        }
        if (!Double.isNaN(Decimals.POINT.parse(text)) || !Double.isNaN(Decimals.COMMA.parse(text))) {
            return NUMBER;
        }
        return ClockTimes.isOne(text) ? CLOCK_TIME : TEXT;
    }

    static boolean isMissing(String text) {
        return text.length() <= 4 && MISSING_WORDS.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Whether a row's first cell starts a comment. A spreadsheet's #N/A, #DIV/0! or #### is a row of data. */
    static boolean isComment(String text) {
        return text.startsWith("#") && !isMissing(text) && !text.matches("#[A-Z/0]+[!?]|#{3,}");
    }

    /** A cell as a message shows it. */
    static String quoted(String text) {
        String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cntrl}", " ") + '"';
    }

    /** The rest of a message that has quoted a cell. */
    static String whyNoNumber(String text) {
        return of(text) == NUMBER
                ? ", whose decimal mark is not that of the first rows. Say point or comma with "
                        + ReadOptions.DECIMAL_OPTION
                : ", which is no number. Mend the cell, or empty it";
    }

    boolean isValue() {
        return this == NUMBER || this == CLOCK_TIME;
    }
}
