package org.evobeat.core.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/** Turns a {@link LineChart} into JFreeChart's plot. */
final class LinePlot {
    /** The share of an axis that is left free at each end, so that no line hides in the frame. */
    private static final double MARGIN = 0.03;

    private LinePlot() {}

    static XYPlot of(LineChart chart, Theme theme) {
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        // Otherwise the dashes would start again at every point.
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setLegendLine(new Line2D.Double(-16, 0, 16, 0));
        List<Series> all = chart.series();
        renderer.setLegendItemLabelGenerator((dataset, index) -> all.get(index).name());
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
        XYPlot plot = new XYPlot(data, axis(chart.x(), across), axis(chart.y(), up), renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlinePaint(Theme.GUIDE);
        plot.setOutlineStroke(Theme.THIN);
        plot.setDomainGridlinePaint(Theme.GRID);
        plot.setRangeGridlinePaint(Theme.GRID);
        plot.setDomainGridlineStroke(Theme.THIN);
        plot.setRangeGridlineStroke(Theme.THIN);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setInsets(new RectangleInsets(6, 4, 2, 16));
        return plot;
    }

    private static void style(XYLineAndShapeRenderer renderer, int index, Series series, Theme theme) {
        Theme.Pen pen =
                switch (series.look()) {
                    case LINE -> theme.pen(series.name());
                    case MARKS -> new Theme.Pen(Theme.INK, Theme.THIN);
                    case GUIDE -> new Theme.Pen(Theme.GUIDE, Theme.THIN);
                };
        renderer.setSeriesPaint(index, pen.colour());
        renderer.setSeriesStroke(index, pen.stroke());
        boolean marks = series.look() == Series.Look.MARKS;
        double radius = marks ? 4.5 : 2.5;
        renderer.setSeriesShape(index, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
        renderer.setSeriesOutlineStroke(index, new BasicStroke(1.5f));
        renderer.setSeriesLinesVisible(index, !marks);
        // A line of one point would not show.
        renderer.setSeriesShapesVisible(index, marks || series.x().length == 1);
        renderer.setSeriesShapesFilled(index, !marks);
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

    private static NumberAxis axis(Axis axis, DoubleSummaryStatistics values) {
        boolean empty = values.getCount() == 0;
        double from = Double.isNaN(axis.from()) ? (empty ? 0 : values.getMin()) : axis.from();
        double to = Double.isNaN(axis.to()) ? (empty ? from : values.getMax()) : axis.to();
        if (to - from <= 1e-6 * Math.max(1, Math.abs(from))) {
            from = Double.isNaN(axis.from()) ? to - 1 : from;
            to = Double.isNaN(axis.to()) ? Math.max(from, to) + 1 : Math.max(from + 1, to);
        }
        NumberAxis drawn = new NumberAxis(axis.title());
        drawn.setRange(from - MARGIN * (to - from), to + MARGIN * (to - from));
        drawn.setStandardTickUnits(
                axis.counts()
                        ? NumberAxis.createIntegerTickUnits(Locale.ROOT)
                        : NumberAxis.createStandardTickUnits(Locale.ROOT));
        drawn.setNumberFormatOverride(new DecimalFormat("0.######", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        drawn.setTickLabelInsets(new RectangleInsets(6, 8, 6, 4));
        drawn.setAxisLineVisible(false);
        drawn.setTickMarkPaint(Theme.GUIDE);
        drawn.setLabelFont(Theme.TEXT);
        drawn.setLabelPaint(Theme.INK);
        drawn.setTickLabelFont(Theme.TEXT);
        drawn.setTickLabelPaint(Theme.FAINT_INK);
        return drawn;
    }
}
