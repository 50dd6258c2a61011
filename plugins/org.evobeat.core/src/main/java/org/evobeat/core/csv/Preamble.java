package org.evobeat.core.csv;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.evobeat.core.record.ReadOptions;

/** What the lines above the table say of the signal. */
record Preamble(List<String> lines) {
    private static final int MAX_CHARS = 2000;
    private static final int FLAGS = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
    private static final String START = "^[#%/;*\"' ]*+";
    private static final String BETWEEN = "[\\s\u00a0\"',;:=|]++";
    private static final String NUMBER =
            "(?<number>\\d{1,9}(?:[.,]\\d{1,17})?(?:e[-+]?\\d\\d?)?)(?![.,]?\\d)[\\s\u00a0\u202f\"',;]*+";
    private static final String HERTZ =
            "hertz|hercios|herc\\p{L}*|\u0433\u0435\u0440\u0446|\u30d8\u30eb\u30c4|\u8d6b\u5179|\u8d6b\u8332|\ud5e4\ub974\uce20";
    private static final String RATE_WORDS =
            "sampl\\p{L}*[ _-]?(?:rate|freq\\p{L}*)|sampled at|samples per second|fs|sfreq|srate"
                    + "|abtast(?:rate|frequenz)|messrate|\u00e9chantillonnage|muestreo|campionamento|amostragem";

    private static final Pattern RATE = Pattern.compile(
            "(?:(?<![\\p{L}])(?:" + RATE_WORDS + ")|" + START + "(?:rate|frequency))"
                    + "(?:[ _]?[(\\[]?(?:in )?(?<before>k?hz|sps)[)\\]]?)?" + BETWEEN + NUMBER + "(?<after>khz)?",
            FLAGS);
    private static final Pattern INTERVAL = Pattern.compile(
            "(?:sampl\\p{L}*[ _-]?(?:interval|period)|" + START + "interval)(?: ?[(\\[](?<before>\\p{L}+)[)\\]])?"
                    + BETWEEN + NUMBER + "(?<after>\\p{L}+)?",
            FLAGS);
    /** Watches translate the key, but not much of the unit. */
    private static final Pattern ANY_HERTZ = Pattern.compile(
            "^[^,;:\\d]*+[,;:]?[\" ]*+" + NUMBER + "(?:hz|\u0433\u0446|" + HERTZ + ")[\\s\",;]*+$", FLAGS);

    private static final Pattern FILTER =
            Pattern.compile("filt|pass|notch|mains|line|band|cut|power|\\b[hl]pf?\\b", FLAGS);
    private static final Pattern LEAD = Pattern.compile(
            START
                    + "(?:lead|ableitung|d[e\u00e9]riva\\p{L}+|afleiding)\"? *[,;:=\t][\\s\"]*+(?<value>[^,;\"\t]++)[\\s\",;]*+$",
            FLAGS);
    private static final Pattern UNIT = Pattern.compile(
            "(?<!\\p{L})(?<key>\\p{L}++)\"? *[,;:=\t][\\s\"(\\[]*+(?<value>\\p{L}++)(?=[\\s\")\\],;]*+$| *[,;])",
            FLAGS);
    private static final Pattern UNIT_KEY =
            Pattern.compile("units?|einheit|unit[\u00e9\u00e0]|unidade?|eenheid|enhe[td]", FLAGS);

    static Preamble of(List<Line> lines) {
        return new Preamble(lines.stream()
                .map(Line::raw)
                .filter(line -> line.length() <= MAX_CHARS)
                .map(line -> line.replace("\u00c2\u00b5", "\u00b5"))
                .toList());
    }

    /** Whether a line states the rate, the lead or the unit, and so is no header. */
    static boolean isStatement(Line line) {
        Preamble one = of(List.of(line));
        return one.rate().isPresent()
                || one.lead().isPresent()
                || one.matches(UNIT)
                        .anyMatch(unit -> UNIT_KEY.matcher(unit.group("key")).matches()
                                && ReadOptions.isVoltage(unit.group("value")));
    }

    /** Empty too where lines disagree. */
    OptionalDouble rate() {
        double[] named = DoubleStream.concat(
                        matches(RATE).mapToDouble(Preamble::hertz),
                        matches(INTERVAL).mapToDouble(Preamble::perInterval))
                .filter(rate -> rate >= ReadOptions.MIN_RATE && rate <= ReadOptions.MAX_RATE)
                .toArray();
        double[] rates = named.length > 0
                ? named
                : new Preamble(lines.stream()
                                .filter(FILTER.asPredicate().negate())
                                .toList())
                        .matches(ANY_HERTZ)
                        .mapToDouble(Preamble::number)
                        .filter(rate -> rate >= 100 && rate <= ReadOptions.MAX_RATE)
                        .toArray();
        return DoubleStream.of(rates).allMatch(rate -> Math.abs(rate - rates[0]) < 0.01 * rate)
                ? DoubleStream.of(rates).findFirst()
                : OptionalDouble.empty();
    }

    private static double hertz(Matcher rate) {
        if (rate.group("after") != null || "khz".equalsIgnoreCase(rate.group("before"))) {
            return 1000 * number(rate);
        }
        // No ECG runs at 1,000 Hz with a decimal comma, but a watch does at 511,562.
        return rate.group("number").matches("[1-9][.,]\\d{3}") ? Math.rint(1000 * number(rate)) : number(rate);
    }

    private static double perInterval(Matcher interval) {
        String unit = interval.group("before") == null ? interval.group("after") : interval.group("before");
        double rate = unit == null
                ? 0
                : 1 / (number(interval) * ColumnName.secondsIn(unit).orElse(Double.NaN));
        return Math.abs(rate - Math.rint(rate)) < 2e-4 * rate ? Math.rint(rate) : rate;
    }

    private static double number(Matcher found) {
        return Double.parseDouble(found.group("number").replace(',', '.'));
    }

    Optional<String> lead() {
        return matches(LEAD)
                .map(lead -> ColumnName.of(lead.group("value"), "").name())
                .findFirst();
    }

    /** A unit of voltage as the value of any key, in whatever language. Only a unit's key may have V, which is a lead too. */
    Optional<String> unit() {
        return matches(UNIT)
                .filter(unit -> unit.group("value").length() > 1
                        || UNIT_KEY.matcher(unit.group("key")).matches())
                .map(unit -> unit.group("value"))
                .filter(ReadOptions::isVoltage)
                .findFirst();
    }

    private Stream<Matcher> matches(Pattern pattern) {
        return lines.stream().map(pattern::matcher).filter(Matcher::find);
    }
}
