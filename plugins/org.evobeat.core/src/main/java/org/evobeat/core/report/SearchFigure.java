package org.evobeat.core.report;

import java.util.List;
import java.util.stream.IntStream;
import org.evobeat.core.figure.Axis;
import org.evobeat.core.figure.Figure;
import org.evobeat.core.figure.LineChart;
import org.evobeat.core.figure.Series;
import org.evobeat.core.table.Table;

/** Draws the table in which the PSO Feature Selector tells how its search went. */
public final class SearchFigure {
    private SearchFigure() {}

    public static Figure of(Table search) {
        double[] iterations = values(search, "iteration");
        return Figure.of(
                "The swarm's error by iteration",
                "The error is that of the nearest neighbour among the training rows, so it is no estimate for new beats.",
                new LineChart(
                        "",
                        Axis.counting("Iteration"),
                        Axis.between("Error (%)", 0, Double.NaN),
                        List.of(
                                Series.line("Best so far", iterations, values(search, "best error %")),
                                Series.line("Mean of the swarm", iterations, values(search, "mean error %")))));
    }

    private static double[] values(Table table, String column) {
        return IntStream.range(0, table.rowCount())
                .mapToDouble(table.column(column)::number)
                .toArray();
    }
}
