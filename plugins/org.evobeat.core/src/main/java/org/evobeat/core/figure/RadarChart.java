package org.evobeat.core.figure;

import java.util.List;

/**
 * Percentages on spokes that run clockwise from the top. The rim is 100%.
 *
 * @param centre the percentage in the middle
 */
public record RadarChart(List<Spoke> spokes, double centre, List<Outline> outlines) implements Chart {
    /** A short name, and a fainter line under it. */
    public record Spoke(String name, String detail) {}

    /** A percentage for each spoke. */
    public record Outline(String name, double[] percents) {}

    public RadarChart {
        spokes = List.copyOf(spokes);
        outlines = List.copyOf(outlines);
    }
}
