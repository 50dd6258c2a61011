package org.evobeat.core.figure;

import java.awt.Color;
import java.awt.Font;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.evobeat.core.io.Numbers;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;

/** Turns a {@link MatrixChart} into JFreeChart's plot. */
final class MatrixPlot {
    private static final int CELL_WIDTH = 76;
    private static final int AXIS_ROOM = 48;
    /** Room for the title of the rows. */
    private static final double LEAST_HEIGHT = 100;
    /** About what a letter takes, in units of its font's size. */
    private static final double LETTER = 0.62;

    private MatrixPlot() {}

    static Panel of(MatrixChart chart) {
        List<String> rows = chart.rows().names();
        List<String> columns = chart.columns().names();
        double nameWidth = AXIS_ROOM + width(rows);
        double cellWidth = Math.min(CELL_WIDTH, (Png.WIDTH - AXIS_ROOM - nameWidth) / columns.size());
        boolean upright = width(columns) > cellWidth;
        SymbolAxis across = Plots.names(chart.columns().title(), columns);
        across.setVerticalTickLabels(upright);
        SymbolAxis down = Plots.names(chart.rows().title(), rows);
        down.setInverted(true);
        XYPlot plot = Plots.framed(new DefaultXYDataset(), across, down, new XYLineAndShapeRenderer());
        plot.setDomainAxisLocation(AxisLocation.TOP_OR_LEFT);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < columns.size(); column++) {
                addCell(plot, chart, row, column, cellWidth);
            }
        }
        double cellHeight = rows.size() > 12 ? 24 : Math.max(34, LEAST_HEIGHT / rows.size());
        return new Panel(
                plot,
                nameWidth + cellWidth * columns.size(),
                AXIS_ROOM + (upright ? width(columns) : 0) + cellHeight * rows.size(),
                Optional.of(scale(chart.shareTitle())));
    }

    private static double width(List<String> names) {
        int letters = names.stream()
                .mapToInt(name -> Plots.shortened(name).length())
                .max()
                .orElse(0);
        return letters * LETTER * Theme.TEXT.getSize();
    }

    private static void addCell(XYPlot plot, MatrixChart chart, int row, int column, double cellWidth) {
        double percent = chart.percent(row, column);
        plot.addAnnotation(
                Plots.box(column - 0.5, row - 0.5, column + 0.5, row + 0.5, Theme.GRID, Theme.shade(percent)));
        long count = chart.counts()[row][column];
        if (count > 0) {
            String text = Numbers.grouped(count);
            Font font = Theme.TEXT.deriveFont(
                    (float) Math.min(Theme.TEXT.getSize(), (cellWidth - 4) / (LETTER * text.length())));
            plot.addAnnotation(Plots.text(text, column, row, TextAnchor.CENTER, font, Theme.inkOnShade(percent)));
        }
    }

    private static Title scale(String title) {
        LookupPaintScale shades = new LookupPaintScale(0, 100, Color.WHITE);
        for (int percent = 0; percent <= 100; percent++) {
            shades.add(percent, Theme.shade(percent));
        }
        NumberAxis axis = Plots.numbers(Axis.between(title, 0, 100), new DoubleSummaryStatistics());
        axis.setRange(0, 100);
        axis.setTickUnit(new NumberTickUnit(25));
        PaintScaleLegend scale = new PaintScaleLegend(shades, axis);
        scale.setPosition(RectangleEdge.BOTTOM);
        scale.setAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        scale.setStripWidth(10);
        scale.setStripOutlineVisible(true);
        scale.setStripOutlinePaint(Theme.GUIDE);
        scale.setMargin(new RectangleInsets(10, 270, 0, 270));
        scale.setPadding(new RectangleInsets(0, 16, 0, 16));
        return scale;
    }
}
