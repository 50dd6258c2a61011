package org.evobeat.core.viewer;

/**
 * What a viewer calls things, and how much it holds.
 *
 * @param signalName the legend's name for the signal that the beats were measured on
 * @param otherName its name for the same record at another step
 * @param maxHours the most ECG in the page, over all records
 */
public record ViewerOptions(String title, String signalName, String otherName, double maxHours) {
    /** A two-day Holter record fits. */
    public static final double USUAL_HOURS = 50;
}
