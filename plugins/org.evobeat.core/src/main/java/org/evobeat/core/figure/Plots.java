package org.evobeat.core.figure;

import java.awt.Color;
import java.awt.Font;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYDataset;

/** The frame, axes and texts that all kinds of plot share. */
final class Plots {
    /** The share of an axis that is left free at each end, so that no line hides in the frame. */
    private static final double MARGIN = 0.03;

    private static final int LONGEST_NAME = 44;
    /** Long names often differ only at their ends, or end in a number. */
    private static final int KEPT_END = 14;

    private Plots() {}

    static XYPlot framed(XYDataset data, ValueAxis x, ValueAxis y, XYItemRenderer renderer) {
        XYPlot plot = new XYPlot(data, x, y, renderer);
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

    static NumberAxis numbers(Axis axis, DoubleSummaryStatistics values) {
        boolean empty = values.getCount() == 0;
        double from = Double.isNaN(axis.from()) ? (empty ? 0 : values.getMin()) : axis.from();
        double to = Double.isNaN(axis.to()) ? (empty ? from : values.getMax()) : axis.to();
        if (to - from <= 1e-6 * Math.max(1, Math.abs(from))) {
            from = Double.isNaN(axis.from()) ? to - 1 : from;
            to = Double.isNaN(axis.to()) ? Math.max(from, to) + 1 : Math.max(from + 1, to);
        }
        NumberAxis drawn = styled(new NumberAxis(axis.title()));
        drawn.setRange(from - MARGIN * (to - from), to + MARGIN * (to - from));
        drawn.setStandardTickUnits(
                axis.counts()
                        ? NumberAxis.createIntegerTickUnits(Locale.ROOT)
                        : NumberAxis.createStandardTickUnits(Locale.ROOT));
        drawn.setNumberFormatOverride(new DecimalFormat("0.#######", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        drawn.setTickLabelInsets(new RectangleInsets(6, 8, 6, 4));
        return drawn;
    }

    /** The names stand at 0, 1, 2 and so on. */
    static SymbolAxis names(String title, List<String> names) {
        SymbolAxis drawn = styled(
                new SymbolAxis(title, names.stream().map(Plots::shortened).toArray(String[]::new)));
        drawn.setRange(-0.5, names.size() - 0.5);
        // JFreeChart would leave out names that it thinks are too close.
        drawn.setAutoTickUnitSelection(false);
        drawn.setGridBandsVisible(false);
        drawn.setTickMarksVisible(false);
        drawn.setTickLabelPaint(Theme.INK);
        return drawn;
    }

    private static <T extends ValueAxis> T styled(T axis) {
        axis.setAxisLineVisible(false);
        axis.setTickMarkPaint(Theme.GUIDE);
        axis.setLabelFont(Theme.TEXT);
        axis.setLabelPaint(Theme.INK);
        axis.setTickLabelFont(Theme.TEXT);
        axis.setTickLabelPaint(Theme.FAINT_INK);
        return axis;
    }

    /** For a plot whose rows run downwards, in which JFreeChart draws nothing unless the bottom comes first. */
    static XYBoxAnnotation box(double left, double top, double right, double bottom, Color outline, Color fill) {
        return new XYBoxAnnotation(left, bottom, right, top, Theme.THIN, outline, fill);
    }

    static XYTextAnnotation text(String text, double x, double y, TextAnchor anchor, Font font, Color colour) {
        XYTextAnnotation drawn = new XYTextAnnotation(shortened(text), x, y);
        drawn.setTextAnchor(anchor);
        drawn.setFont(font);
        drawn.setPaint(colour);
        return drawn;
    }

    static String shortened(String name) {
        return name.length() > LONGEST_NAME
                ? name.substring(0, LONGEST_NAME - KEPT_END - 1) + "\u2026" + name.substring(name.length() - KEPT_END)
                : name;
    }
}
