package org.evobeat.core.record;

import java.util.Arrays;

/** The five classes of ANSI/AAMI EC57. Escape beats e and j count as N, where PhysioNet's {@code bxb} makes them S. */
public enum Aami {
    N("normal", "N L R B e j"),
    S("supraventricular ectopic", "A a J S n"),
    V("ventricular ectopic", "V r E"),
    F("fusion", "F"),
    Q("paced or unclassifiable", "/ f Q ?");

    private final String description;
    private final String symbols;

    Aami(String description, String symbols) {
        this.description = description;
        this.symbols = " " + symbols + " ";
    }

    public String description() {
        return description;
    }

    /** A label that is no beat symbol, such as a cascade's X, is unclassifiable. */
    public static Aami of(String symbol) {
        return Arrays.stream(values())
                .filter(group -> group.symbols.contains(" " + symbol + " "))
                .findFirst()
                .orElse(Q);
    }
}
