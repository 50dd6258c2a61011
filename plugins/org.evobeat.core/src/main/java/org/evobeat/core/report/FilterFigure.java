package org.evobeat.core.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.evobeat.core.figure.Axis;
import org.evobeat.core.figure.Chart;
import org.evobeat.core.figure.Figure;
import org.evobeat.core.figure.LineChart;
import org.evobeat.core.figure.Series;
import org.evobeat.core.record.Recording;

/** A signal before and after a step: long enough to show wander, and close enough to show noise. */
public final class FilterFigure {
    static final String READING =
            "The upper row is the signal as it came, and the lower row is what the filtering left, on the same scale. Look for slow wander on the left, and for fast noise and changed waves in the close-up on the right.";

    private static final double SECONDS = 12;
    private static final double CLOSE_UP_SECONDS = 2;

    private FilterFigure() {}

    /** The step's name follows "the" in the title. */
    public static Figure of(String step, Recording before, Recording after) {
        Stretch whole = Stretch.opening(before, SECONDS);
        Stretch close = whole.last(CLOSE_UP_SECONDS);
        Series first = whole.signal("Before");
        Series second = whole.in(after).signal("After");
        DoubleSummaryStatistics heights = Stretch.heights(first, second);
        Axis voltage = Stretch.voltage(heights.getMin(), heights.getMax());
        return new Figure(
                "Before and after the " + step,
                whole.source(),
                2,
                List.<Chart>of(
                        new LineChart("Before", whole.time(), voltage, List.of(first)),
                        new LineChart("Before, close up", close.time(), voltage, List.of(close.signal("Before"))),
                        new LineChart("After", whole.time(), voltage, List.of(second)),
                        new LineChart(
                                "After, close up",
                                close.time(),
                                voltage,
                                List.of(close.in(after).signal("After")))));
    }
}
