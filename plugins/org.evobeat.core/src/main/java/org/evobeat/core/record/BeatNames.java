package org.evobeat.core.record;

import java.util.Map;
import java.util.Optional;

/** What WFDB's symbols stand for. */
public final class BeatNames {
    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry("N", "normal"),
            Map.entry("L", "left bundle branch block"),
            Map.entry("R", "right bundle branch block"),
            Map.entry("B", "bundle branch block"),
            Map.entry("A", "atrial premature"),
            Map.entry("a", "aberrated atrial premature"),
            Map.entry("J", "junctional premature"),
            Map.entry("S", "supraventricular premature"),
            Map.entry("V", "ventricular premature"),
            Map.entry("r", "R-on-T ventricular premature"),
            Map.entry("F", "fusion of ventricular and normal"),
            Map.entry("e", "atrial escape"),
            Map.entry("j", "junctional escape"),
            Map.entry("n", "supraventricular escape"),
            Map.entry("E", "ventricular escape"),
            Map.entry("/", "paced"),
            Map.entry("f", "fusion of paced and normal"),
            Map.entry("Q", "unclassifiable"),
            Map.entry("?", "not classified"));

    private static final Map<String, String> OTHER_MARKS =
            Map.of("!", "ventricular flutter wave", "+", "rhythm change", "~", "change in signal quality");

    private BeatNames() {}

    /** Empty for a symbol that marks no beat. */
    public static Optional<String> of(String symbol) {
        return Optional.ofNullable(NAMES.get(symbol));
    }

    /** Also knows the usual classes that are no beats. */
    public static Optional<String> ofClass(String label) {
        return of(label).or(() -> Optional.ofNullable(OTHER_MARKS.get(label)));
    }
}
