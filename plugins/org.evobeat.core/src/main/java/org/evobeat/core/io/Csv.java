package org.evobeat.core.io;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes lines of comma-separated values, quoted as RFC 4180 asks. */
public final class Csv {
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",\r\n]|^\\s|\\s$");
    // A lone sign is a beat symbol, and a signed number is a number; neither is a formula. A spreadsheet that expects
    // semicolons starts a cell after each one and on each line, whatever the quotes.
    private static final Pattern FORMULA =
            Pattern.compile("(?<![^;\n])(?=[=@\t\r].|[+-](?![0-9.]++$).)", Pattern.DOTALL);

    private Csv() {}

    public static String line(List<String> cells) {
        return cells.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\n"));
    }

    public static String line(String... cells) {
        return line(Arrays.asList(cells));
    }

    /** Spreadsheets run a cell that starts like a formula, unless an apostrophe leads it. */
    public static String withoutFormula(String text) {
        Matcher formula = FORMULA.matcher(text);
        return formula.lookingAt() || text.contains(";") || text.contains("\n") ? formula.replaceAll("'") : text;
    }

    private static String cell(String value) {
        String text = withoutFormula(value);
        return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
