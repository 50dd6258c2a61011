package org.evobeat.core.figure;

import java.util.List;

/** Lines and points over two numeric axes. Later series lie on top, so dashes show on the first, solid line. */
public record LineChart(String heading, Axis x, Axis y, List<Series> series) implements Chart {
    public LineChart {
        series = List.copyOf(series);
    }
}
