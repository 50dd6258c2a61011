package org.evobeat.core.figure;

import java.awt.BasicStroke;
import java.awt.geom.Line2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/** Turns a {@link LineChart} into JFreeChart's plot. */
final class LinePlot {
    private static final int HEIGHT = 340;
    private static final int STACKED_HEIGHT = 210;
    /** Charts over each other give their vertical axes the same room, so that their frames line up. */
    private static final int STACKED_AXIS_WIDTH = 74;

    private LinePlot() {}

    static Panel of(LineChart chart, Theme theme, boolean stacked) {
        XYPlot plot = plot(chart, theme);
        if (stacked) {
            AxisSpace space = new AxisSpace();
            space.setLeft(STACKED_AXIS_WIDTH);
            plot.setFixedRangeAxisSpace(space);
        }
        return Panel.wide(plot, stacked ? STACKED_HEIGHT : HEIGHT);
    }

    static XYPlot plot(LineChart chart, Theme theme) {
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        // Otherwise the dashes would start again at every point.
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setLegendLine(new Line2D.Double(-20, 0, 20, 0));
        List<Series> all = chart.series();
        renderer.setLegendItemLabelGenerator(
                (dataset, index) -> Plots.shortened(all.get(index).name()));
        renderer.setDefaultItemLabelGenerator(
                (dataset, index, point) -> all.get(index).labels().get(point));
        renderer.setDefaultItemLabelFont(Theme.SMALL);
        renderer.setDefaultItemLabelPaint(Theme.INK);
        renderer.setDefaultNegativeItemLabelPosition(renderer.getDefaultPositiveItemLabelPosition());
        renderer.setItemLabelInsets(new RectangleInsets(3, 3, 3, 3));
        for (int index = 0; index < all.size(); index++) {
            Series series = all.get(index);
            data.addSeries(index, new double[][] {finite(series.x()), finite(series.y())});
            style(renderer, index, series, theme);
        }
        DoubleSummaryStatistics across = all.stream()
                .flatMapToDouble(series -> DoubleStream.of(series.x()))
                .filter(Double::isFinite)
                .summaryStatistics();
        DoubleSummaryStatistics up = all.stream()
                .flatMapToDouble(series -> heightsWithin(series, chart.x()))
                .summaryStatistics();
        return Plots.framed(data, Plots.numbers(chart.x(), across), Plots.numbers(chart.y(), up), renderer);
    }

    private static void style(XYLineAndShapeRenderer renderer, int index, Series series, Theme theme) {
        Series.Look look = series.look();
        Theme.Pen pen =
                switch (look) {
                    case LINE -> theme.pen(series.name());
                    case TRACE -> new Theme.Pen(theme.pen(series.name()).colour(), Theme.FINE);
                    case MARKS -> new Theme.Pen(Theme.INK, Theme.THIN);
                    case FLAGS -> new Theme.Pen(Theme.FAINT_INK, Theme.THIN);
                    case GUIDE -> new Theme.Pen(Theme.GUIDE, Theme.THIN);
                };
        renderer.setSeriesPaint(index, pen.colour());
        renderer.setSeriesStroke(index, pen.stroke());
        boolean joined = look != Series.Look.MARKS && look != Series.Look.FLAGS;
        renderer.setSeriesShape(index, look == Series.Look.FLAGS ? Theme.ARROWHEAD : Theme.circle(joined ? 2.5 : 4.5));
        renderer.setSeriesOutlineStroke(index, new BasicStroke(1.5f));
        renderer.setSeriesLinesVisible(index, joined);
        // A line of one point would not show.
        renderer.setSeriesShapesVisible(index, !joined || series.x().length == 1);
        renderer.setSeriesShapesFilled(index, look != Series.Look.MARKS);
        renderer.setSeriesItemLabelsVisible(index, !series.labels().isEmpty());
    }

    private static double[] finite(double[] values) {
        return DoubleStream.of(values)
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toArray();
    }

    private static DoubleStream heightsWithin(Series series, Axis x) {
        return IntStream.range(0, series.x().length)
                .filter(i -> !(series.x()[i] < x.from() || series.x()[i] > x.to()))
                .mapToDouble(i -> series.y()[i])
                .filter(Double::isFinite);
    }
}
