package org.evobeat.core.figure;

/** One panel of a figure. A new kind needs a line in {@code Painter.panelOf}. */
public sealed interface Chart permits BoxChart, LineChart, MatrixChart, RadarChart {
    /** What tells it from the figure's other charts; empty for none. */
    default String heading() {
        return "";
    }
}
