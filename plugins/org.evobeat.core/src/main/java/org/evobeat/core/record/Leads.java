package org.evobeat.core.record;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;

/** Chooses among a record's leads. */
public final class Leads {
    /** What files put around a lead's own name, as in "ECG II", "Lead II (mV)" and "Ableitung I". */
    private static final Pattern TRIMMINGS = Pattern.compile(
            "e[ck]g|lead|ableitung|d[e\u00e9]riva\\p{L}+|afleiding|[(\\[][^()\\[\\]]*[)\\]]|-ref$|[\\s_.:-]");

    private static final Pattern STANDARD =
            Pattern.compile("(ml|d)?(i{1,3})|av[rlf]|(m?v|mcl|ml|c[cms])\\d?r?|v[xyz]|d[123]");
    private static final Pattern ECG = Pattern.compile("e[ck]g|^lead", Pattern.CASE_INSENSITIVE);
    private static final Pattern OTHER_SIGNAL = Pattern.compile(
            "^e[eom]g|status|quality|trigger|marker|event|resp|pleth|ppg|spo2|rate|(?<![a-z])(hr|rr|id|off)(?![a-z])",
            Pattern.CASE_INSENSITIVE);

    private Leads() {}

    /**
     * The index of the lead with this name or number (from 1). With none asked for: MLII or II, else the first that is
     * named as an ECG, else the first voltage that is not named as something else, else the first.
     */
    public static int choose(List<Lead> leads, String wanted, String record) {
        String asked = wanted.strip();
        if (asked.isEmpty()) {
            return first(
                            leads,
                            List.of(
                                    lead -> bare(lead.name()).equals("mlii"),
                                    lead -> bare(lead.name()).matches("d?ii"),
                                    lead -> isEcg(lead.name()),
                                    lead -> lead.millivoltsPerUnit().isPresent()
                                            && !OTHER_SIGNAL
                                                    .matcher(lead.name())
                                                    .find()))
                    .orElse(0);
        }
        // An exact match comes first: "aVR" and "AVR" may both be there.
        OptionalInt named = first(
                leads,
                List.of(lead -> lead.name().equals(asked), lead -> lead.name().equalsIgnoreCase(asked)));
        if (named.isPresent()) {
            return named.getAsInt();
        }
        boolean numbered = asked.matches("\\d{1,6}");
        if (numbered && Integer.parseInt(asked) >= 1 && Integer.parseInt(asked) <= leads.size()) {
            return Integer.parseInt(asked) - 1;
        }
        String bare = bare(asked);
        return first(
                        leads,
                        List.of(lead -> !numbered
                                && isEcg(asked)
                                && isEcg(lead.name())
                                && bare(lead.name()).equals(bare)))
                .orElseThrow(() -> new BadInputException(record + " has no lead \"" + asked + "\". Its leads are "
                        + leads.stream().map(Lead::name).collect(Collectors.joining(", "))));
    }

    /** Whether this is the name of an ECG lead, such as "V5", "Lead I" or "EKG 2". */
    public static boolean isEcg(String name) {
        return STANDARD.matcher(bare(name)).matches()
                || (ECG.matcher(name).find() && !OTHER_SIGNAL.matcher(name).find());
    }

    private static String bare(String name) {
        return TRIMMINGS.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    private static OptionalInt first(List<Lead> leads, List<Predicate<Lead>> bestFirst) {
        return bestFirst.stream()
                .flatMapToInt(test -> IntStream.range(0, leads.size()).filter(i -> test.test(leads.get(i))))
                .findFirst();
    }
}
