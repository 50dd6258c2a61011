package org.evobeat.core.csv;

/** What one lead's cells have shown. */
final class Tally {
    private long numbers;
    private long faults;
    private String firstFault = "";
    private double first;
    private double last;
    private double sum;
    private double squares;
    private double movement;

    void add(double value) {
        if (numbers++ == 0) {
            first = value;
            last = value;
        }
        sum += value - first;
        squares += (value - first) * (value - first);
        movement += Math.abs(value - last);
        last = value;
    }

    void addFault(long line, String cell) {
        if (faults++ == 0) {
            firstFault = "line " + line + " has " + Cell.quoted(cell) + Cell.whyNoNumber(cell);
        }
    }

    boolean isEmpty() {
        return numbers + faults == 0;
    }

    boolean isNumeric() {
        return numbers > 0 && numbers >= faults;
    }

    /** Empty if every cell is a number or missing. */
    String firstFault() {
        return firstFault;
    }

    /**
     * The unit that makes these values an ECG. Its standard deviation is 0.05 to 1 mV, so values that spread over more
     * than 10, or over less than 0.001, are no millivolts. A slow drift alone does not count.
     */
    String likelyUnit() {
        double count = (double) numbers;
        double deviation = Math.sqrt(Math.max(0, squares / count - sum / count * (sum / count)));
        if (deviation > 10 && movement / count > 0.5) {
            return "uV";
        }
        return deviation > 0 && deviation < 0.001 ? "V" : "mV";
    }
}
