package org.evobeat.core.record;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** The five classes of ANSI/AAMI EC57. Escape beats e and j count as N, where PhysioNet's {@code bxb} makes them S. */
public enum Aami {
    N("normal", "N L R B e j"),
    S("supraventricular ectopic", "A a J S n"),
    V("ventricular ectopic", "V r E"),
    F("fusion", "F"),
    Q("paced or unclassifiable", "/ f Q ?");

    private static final Map<String, Aami> BY_SYMBOL = Arrays.stream(values())
            .flatMap(group -> Arrays.stream(group.symbols.split(" ")).map(symbol -> Map.entry(symbol, group)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private final String description;
    private final String symbols;

    Aami(String description, String symbols) {
        this.description = description;
        this.symbols = symbols;
    }

    public String description() {
        return description;
    }

    /** A label that is no beat symbol, such as a cascade's X, is unclassifiable. */
    public static Aami of(String symbol) {
        return BY_SYMBOL.getOrDefault(symbol, Q);
    }
}
