package org.evobeat.core.figure;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;

/** Lays a figure out from top to bottom. The picture is as high as its texts need, so none is clipped. */
final class Painter {
    private static final int PADDING = 10;
    private static final int ROW_GAP = 6;
    /** About what the vertical axis takes, so that a heading stands over the middle of its frame. */
    private static final int AXIS_WIDTH = 40;

    /** More than the title, the note and the legend can take. What they leave is cut off. */
    private static final int TEXT_ROOM = 400;

    private static final double INNER_WIDTH = Png.WIDTH - 2 * PADDING;

    private final Figure figure;
    private final List<Panel> panels;

    private Painter(Figure figure) {
        Theme theme = new Theme();
        boolean stacked = figure.charts().size() > figure.columns();
        this.figure = figure;
        this.panels = figure.charts().stream()
                .map(chart -> panelOf(chart, theme, stacked))
                .toList();
    }

    private static Panel panelOf(Chart chart, Theme theme, boolean stacked) {
        if (chart instanceof LineChart lines) {
            return LinePlot.of(lines, theme, stacked);
        }
        if (chart instanceof RadarChart radar) {
            return RadarPlot.of(radar, theme);
        }
        if (chart instanceof MatrixChart matrix) {
            return MatrixPlot.of(matrix);
        }
        if (chart instanceof BoxChart boxes) {
            return BoxPlot.of(boxes);
        }
        throw new IllegalArgumentException("No plot for " + chart.getClass());
    }

    static byte[] png(Figure figure) throws IOException {
        Painter painter = new Painter(figure);
        int room = TEXT_ROOM + (int) painter.chartsHeight();
        BufferedImage image = new BufferedImage(Png.SCALE * Png.WIDTH, Png.SCALE * room, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        int height;
        try {
            graphics.scale(Png.SCALE, Png.SCALE);
            graphics.setColor(Color.WHITE);
            graphics.fillRect(0, 0, Png.WIDTH, room);
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            height = Math.min(room, (int) Math.ceil(painter.paint(graphics)));
        } finally {
            graphics.dispose();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // Given a plain stream, ImageIO would buffer it in a temporary file.
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image.getSubimage(0, 0, image.getWidth(), Png.SCALE * height), "png", out);
        }
        return bytes.toByteArray();
    }

    private double chartsHeight() {
        return IntStream.iterate(0, first -> first < panels.size(), first -> first + figure.columns())
                .mapToDouble(this::rowHeight)
                .sum();
    }

    private double rowHeight(int first) {
        return panels.stream()
                        .skip(first)
                        .limit(figure.columns())
                        .mapToDouble(Panel::height)
                        .max()
                        .orElse(0)
                + ROW_GAP;
    }

    /** Gives the height that it has used. */
    private double paint(Graphics2D graphics) {
        double top = PADDING;
        top += place(graphics, text(figure.title(), Theme.TITLE, Theme.INK), PADDING, top, INNER_WIDTH);
        top += place(graphics, text(figure.note(), Theme.TEXT, Theme.FAINT_INK), PADDING, top, INNER_WIDTH);
        top += PADDING / 2.0;
        for (int first = 0; first < panels.size(); first += figure.columns()) {
            paintRow(graphics, first, top);
            top += rowHeight(first);
        }
        Title key = panels.stream()
                .flatMap(panel -> panel.scale().stream())
                .findFirst()
                .orElseGet(this::legend);
        return top + place(graphics, key, PADDING, top, INNER_WIDTH) + PADDING;
    }

    private void paintRow(Graphics2D graphics, int first, double top) {
        double room = INNER_WIDTH / figure.columns();
        for (int index = first; index < Math.min(first + figure.columns(), panels.size()); index++) {
            Panel panel = panels.get(index);
            double width = Math.min(room, panel.maxWidth());
            double left = PADDING + (index - first) * room + (room - width) / 2;
            Title heading = text(figure.charts().get(index).heading(), Theme.HEADING, Theme.INK);
            double used = place(graphics, heading, left + AXIS_WIDTH, top, width - AXIS_WIDTH);
            panel.plot()
                    .draw(
                            graphics,
                            new Rectangle2D.Double(left, top + used, width, panel.height() - used),
                            null,
                            null,
                            null);
        }
    }

    /** Draws a text or a legend, wrapped and centred in this width, and gives its height. */
    private static double place(Graphics2D graphics, Title title, double left, double top, double width) {
        var size = title.arrange(graphics, new RectangleConstraint(new Range(0, width), new Range(0, TEXT_ROOM)));
        title.draw(graphics, new Rectangle2D.Double(left + (width - size.width) / 2, top, size.width, size.height));
        return size.height;
    }

    private static Title text(String text, Font font, Color colour) {
        TextTitle title = new TextTitle(text, font);
        title.setPaint(colour);
        title.setMaximumLinesToDisplay(3);
        return title;
    }

    private Title legend() {
        LegendItemCollection items = new LegendItemCollection();
        Set<String> listed = new HashSet<>();
        for (Panel panel : panels) {
            LegendItemCollection own = panel.plot().getLegendItems();
            for (int index = 0; index < own.getItemCount(); index++) {
                if (listed.add(own.get(index).getLabel())) {
                    items.add(own.get(index));
                }
            }
        }
        LegendTitle legend = new LegendTitle(() -> items);
        legend.setItemFont(Theme.TEXT);
        legend.setItemPaint(Theme.INK);
        legend.setItemLabelPadding(new RectangleInsets(3, 4, 3, 16));
        return legend;
    }
}
