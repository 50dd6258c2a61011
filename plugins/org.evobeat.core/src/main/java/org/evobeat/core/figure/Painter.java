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
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;

/** Lays a figure out from top to bottom. The picture is as high as its texts need, so none is clipped. */
final class Painter {
    private static final int PADDING = 10;
    private static final int CHART_HEIGHT = 340;
    /** About what the vertical axis takes, so that a heading stands over the middle of its frame. */
    private static final int AXIS_WIDTH = 40;

    private static final int MAX_HEIGHT = 1000;
    private static final double INNER_WIDTH = Png.WIDTH - 2 * PADDING;

    private final Figure figure;
    private final List<Plot> plots;

    private Painter(Figure figure) {
        Theme theme = new Theme();
        this.figure = figure;
        this.plots = figure.charts().stream().map(chart -> plotOf(chart, theme)).toList();
    }

    private static Plot plotOf(Chart chart, Theme theme) {
        if (chart instanceof LineChart lines) {
            return LinePlot.of(lines, theme);
        }
        throw new IllegalArgumentException("No plot for " + chart.getClass());
    }

    static byte[] png(Figure figure) throws IOException {
        BufferedImage image =
                new BufferedImage(Png.SCALE * Png.WIDTH, Png.SCALE * MAX_HEIGHT, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        int height;
        try {
            graphics.scale(Png.SCALE, Png.SCALE);
            graphics.setColor(Color.WHITE);
            graphics.fillRect(0, 0, Png.WIDTH, MAX_HEIGHT);
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            height = Math.min(MAX_HEIGHT, (int) Math.ceil(new Painter(figure).paint(graphics)));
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

    /** Gives the height that it has used. */
    private double paint(Graphics2D graphics) {
        double top = PADDING;
        top += place(graphics, text(figure.title(), Theme.TITLE, Theme.INK), PADDING, top, INNER_WIDTH);
        top += place(graphics, text(figure.note(), Theme.TEXT, Theme.FAINT_INK), PADDING, top, INNER_WIDTH);
        top += PADDING / 2.0;
        double width = INNER_WIDTH / plots.size();
        for (int index = 0; index < plots.size(); index++) {
            double left = PADDING + index * width;
            Title heading = text(figure.charts().get(index).heading(), Theme.HEADING, Theme.INK);
            double used = place(graphics, heading, left + AXIS_WIDTH, top, width - AXIS_WIDTH);
            plots.get(index)
                    .draw(
                            graphics,
                            new Rectangle2D.Double(left, top + used, width, CHART_HEIGHT - used),
                            null,
                            null,
                            null);
        }
        top += CHART_HEIGHT;
        return top + place(graphics, legend(), PADDING, top, INNER_WIDTH) + PADDING;
    }

    /** Draws a text or a legend, wrapped and centred in this width, and gives its height. */
    private static double place(Graphics2D graphics, Title title, double left, double top, double width) {
        var size = title.arrange(graphics, new RectangleConstraint(new Range(0, width), new Range(0, MAX_HEIGHT)));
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
        for (Plot plot : plots) {
            LegendItemCollection own = plot.getLegendItems();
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
