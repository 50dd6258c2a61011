package org.evobeat.core.figure;

import java.awt.BasicStroke;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.evobeat.core.figure.BoxChart.Box;
import org.evobeat.core.figure.BoxChart.Dot;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;

/** Turns a {@link BoxChart} into JFreeChart's plot. Its own box renderer shows no single values, and names none. */
final class BoxPlot {
    private static final int ROW_HEIGHT = 50;
    private static final int AXIS_HEIGHT = 74;
    private static final double HALF_BOX = 0.25;
    /** The dots take turns at these heights, so that equal values do not hide each other. */
    private static final double[] LANES = {0, 0.14, -0.14, 0.07, -0.07};
    /** About the share of the axis that a letter takes. */
    private static final double LETTER = 0.012;

    private static final Stroke MEDIAN = new BasicStroke(2.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER);

    private BoxPlot() {}

    static Panel of(BoxChart chart) {
        List<Box> boxes = chart.boxes();
        NumberAxis across = Plots.numbers(
                chart.axis(),
                boxes.stream()
                        .flatMap(box -> box.dots().stream())
                        .mapToDouble(Dot::value)
                        .summaryStatistics());
        SymbolAxis down = Plots.names("", boxes.stream().map(Box::name).toList());
        down.setInverted(true);
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        DefaultXYDataset data = new DefaultXYDataset();
        for (int row = 0; row < boxes.size(); row++) {
            List<Dot> dots = boxes.get(row).dots().stream()
                    .sorted(Comparator.comparingDouble(Dot::value))
                    .toList();
            double[][] places = new double[2][dots.size()];
            for (int dot = 0; dot < dots.size(); dot++) {
                places[0][dot] = dots.get(dot).value();
                places[1][dot] = row + LANES[dot % LANES.length];
            }
            data.addSeries(row, places);
            renderer.setSeriesPaint(row, Theme.BLUE);
            renderer.setSeriesShape(row, Theme.circle(2.2));
            DoubleSummaryStatistics whiskers = boxes.get(row).withinWhiskers().summaryStatistics();
            addBox(renderer, boxes.get(row), whiskers, row);
            nameOutliers(renderer, dots, whiskers, row, across.getRange());
        }
        XYPlot plot = Plots.framed(data, across, down, renderer);
        plot.setRangeGridlinesVisible(false);
        plot.setFixedLegendItems(legend(chart.dotName()));
        return Panel.wide(plot, AXIS_HEIGHT + ROW_HEIGHT * boxes.size());
    }

    private static void addBox(XYLineAndShapeRenderer renderer, Box box, DoubleSummaryStatistics whiskers, int row) {
        double top = row - HALF_BOX;
        double bottom = row + HALF_BOX;
        double median = box.percentile(50);
        renderer.addAnnotation(
                new XYLineAnnotation(whiskers.getMin(), row, whiskers.getMax(), row, Theme.THIN, Theme.FAINT_INK),
                Layer.BACKGROUND);
        for (double end : new double[] {whiskers.getMin(), whiskers.getMax()}) {
            renderer.addAnnotation(
                    new XYLineAnnotation(end, top, end, bottom, Theme.THIN, Theme.FAINT_INK), Layer.BACKGROUND);
        }
        renderer.addAnnotation(
                Plots.box(box.percentile(25), top, box.percentile(75), bottom, Theme.FAINT_INK, Theme.PALE),
                Layer.BACKGROUND);
        renderer.addAnnotation(new XYLineAnnotation(median, top, median, bottom, MEDIAN, Theme.INK), Layer.BACKGROUND);
    }

    /** From the lowest up, those whose names have room. */
    private static void nameOutliers(
            XYLineAndShapeRenderer renderer, List<Dot> sorted, DoubleSummaryStatistics whiskers, int row, Range axis) {
        double span = axis.getLength();
        double free = Double.NEGATIVE_INFINITY;
        for (Dot dot : sorted) {
            double width = LETTER * span * Plots.shortened(dot.name()).length();
            // A name starts over its dot, unless the frame would then cut it off.
            double start = Math.min(dot.value() - LETTER * span / 2, axis.getUpperBound() - width);
            if ((dot.value() < whiskers.getMin() || dot.value() > whiskers.getMax()) && start > free) {
                renderer.addAnnotation(Plots.text(
                        dot.name(), start, row - HALF_BOX, TextAnchor.BASELINE_LEFT, Theme.SMALL, Theme.INK));
                free = start + width;
            }
        }
    }

    private static LegendItemCollection legend(String dotName) {
        LegendItemCollection items = new LegendItemCollection();
        items.add(new LegendItem(dotName, null, null, null, Theme.circle(2.8), Theme.BLUE));
        items.add(new LegendItem("Median", null, null, null, new Line2D.Double(0, -6, 0, 6), MEDIAN, Theme.INK));
        items.add(new LegendItem(
                "Middle half",
                null,
                null,
                null,
                new Rectangle2D.Double(-10, -6, 20, 12),
                Theme.PALE,
                Theme.THIN,
                Theme.FAINT_INK));
        items.add(new LegendItem(
                "Range, without outliers",
                null,
                null,
                null,
                new Line2D.Double(-12, 0, 12, 0),
                Theme.THIN,
                Theme.FAINT_INK));
        return items;
    }
}
