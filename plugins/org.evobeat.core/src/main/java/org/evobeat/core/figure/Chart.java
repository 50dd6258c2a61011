package org.evobeat.core.figure;

/** One panel of a figure. A new kind needs a line in {@code Painter.plotOf}. */
public sealed interface Chart permits LineChart {
    /** What tells it from the figure's other charts; empty for none. */
    String heading();
}
