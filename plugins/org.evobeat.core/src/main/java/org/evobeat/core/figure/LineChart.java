package org.evobeat.core.figure;

import java.util.List;

/** Lines and points over two numeric axes. Earlier series lie on top of later ones. */
public record LineChart(String heading, Axis x, Axis y, List<Series> series) implements Chart {
    public LineChart {
        series = List.copyOf(series);
    }
}
