package org.evobeat.core.figure;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.evobeat.core.io.Numbers;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/**
 * Draws a {@link RadarChart} as lines in the unit circle. JFreeChart's own spider web has no scale, and starts at 0.
 */
final class RadarPlot {
    private static final int WIDTH = 860;
    private static final int HEIGHT = 450;
    /** Half the plot's height, in radii. */
    private static final double REACH = 1.24;

    private static final double NAME_RADIUS = 1.08;
    /** The height of a line of text, in radii. */
    private static final double LINE = 0.08;

    private static final int RINGS = 5;

    private final RadarChart chart;
    private final int spokes;

    private RadarPlot(RadarChart chart) {
        this.chart = chart;
        this.spokes = chart.spokes().size();
    }

    static Panel of(RadarChart chart, Theme theme) {
        return new Panel(new RadarPlot(chart).plot(theme), WIDTH, HEIGHT, Optional.empty());
    }

    private XYPlot plot(Theme theme) {
        double across = REACH * WIDTH / HEIGHT;
        List<Series> lines = chart.outlines().stream().map(this::line).toList();
        XYPlot plot = LinePlot.plot(
                new LineChart("", Axis.between("", -across, across), Axis.between("", -REACH, REACH), lines), theme);
        plot.getDomainAxis().setVisible(false);
        plot.getRangeAxis().setVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.setOutlineVisible(false);
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        XYLineAndShapeRenderer renderer = (XYLineAndShapeRenderer) plot.getRenderer();
        for (int index = 0; index < lines.size(); index++) {
            renderer.setSeriesShape(index, Theme.marker(index));
            renderer.setSeriesShapesVisible(index, true);
            renderer.setSeriesShapesFilled(index, false);
        }
        addSpokes(renderer);
        addRings(renderer);
        return plot;
    }

    /** It ends where it began. */
    private Series line(RadarChart.Outline outline) {
        IntToDoubleFunction radius =
                spoke -> Math.max(0, outline.percents()[spoke % spokes] - chart.centre()) / (100 - chart.centre());
        return Series.line(
                outline.name(),
                around(spoke -> radius.applyAsDouble(spoke) * Math.sin(angle(spoke))),
                around(spoke -> radius.applyAsDouble(spoke) * Math.cos(angle(spoke))));
    }

    private double[] around(IntToDoubleFunction place) {
        return IntStream.rangeClosed(0, spokes).mapToDouble(place).toArray();
    }

    private double angle(int spoke) {
        return 2 * Math.PI * spoke / spokes;
    }

    /** The centre gets no label, which would hide the points that lie there. */
    private void addRings(XYLineAndShapeRenderer renderer) {
        for (int ring = 1; ring <= RINGS; ring++) {
            double radius = ring / (double) RINGS;
            Color colour = ring == RINGS ? Theme.GUIDE : Theme.GRID;
            renderer.addAnnotation(
                    new XYShapeAnnotation(
                            new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius), Theme.THIN, colour),
                    Layer.BACKGROUND);
            String percent = Numbers.fixed(chart.centre() + radius * (100 - chart.centre()), 0) + "%";
            // Between the first two spokes, where it hides no point.
            double between = Math.min(angle(1) / 2, Math.PI / 8);
            XYTextAnnotation label = Plots.text(
                    percent,
                    radius * Math.sin(between),
                    radius * Math.cos(between),
                    TextAnchor.CENTER,
                    Theme.SMALL,
                    Theme.FAINT_INK);
            label.setBackgroundPaint(Color.WHITE);
            renderer.addAnnotation(label);
        }
    }

    private void addSpokes(XYLineAndShapeRenderer renderer) {
        for (int spoke = 0; spoke < spokes; spoke++) {
            double x = Math.sin(angle(spoke));
            double y = Math.cos(angle(spoke));
            renderer.addAnnotation(new XYLineAnnotation(0, 0, x, y, Theme.THIN, Theme.GRID), Layer.BACKGROUND);
            boolean upright = Math.abs(x) < 0.01;
            TextAnchor anchor =
                    upright ? TextAnchor.CENTER : (x > 0 ? TextAnchor.CENTER_LEFT : TextAnchor.CENTER_RIGHT);
            double middle = (NAME_RADIUS + (upright ? LINE : LINE / 2)) * y;
            RadarChart.Spoke texts = chart.spokes().get(spoke);
            renderer.addAnnotation(
                    Plots.text(texts.name(), NAME_RADIUS * x, middle + LINE / 2, anchor, Theme.TEXT, Theme.INK));
            renderer.addAnnotation(Plots.text(
                    texts.detail(), NAME_RADIUS * x, middle - LINE / 2, anchor, Theme.SMALL, Theme.FAINT_INK));
        }
    }
}
