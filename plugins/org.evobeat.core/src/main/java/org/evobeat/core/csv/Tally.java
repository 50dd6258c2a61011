package org.evobeat.core.csv;

import org.evobeat.core.record.Spread;

/** What one lead's cells have shown. */
final class Tally {
    private final Spread numbers = new Spread();
    private long faults;
    private String firstFault = "";

    void add(double value) {
        numbers.add(value);
    }

    void addFault(long line, String cell) {
        if (faults++ == 0) {
            firstFault = "line " + line + " has " + Cell.quoted(cell) + Cell.whyNoNumber(cell);
        }
    }

    boolean isEmpty() {
        return numbers.count() + faults == 0;
    }

    boolean isNumeric() {
        return numbers.count() > 0 && numbers.count() >= faults;
    }

    /** Empty if every cell is a number or missing. */
    String firstFault() {
        return firstFault;
    }

    String likelyUnit() {
        return numbers.likelyUnit();
    }
}
