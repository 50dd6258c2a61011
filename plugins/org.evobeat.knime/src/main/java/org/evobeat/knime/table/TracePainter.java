package org.evobeat.knime.table;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.evobeat.core.io.Numbers;

/**
 * Draws a trace on a strip of ECG paper, with the reference's symbol beside each beat and a triangle under each
 * detection. Where the column is wide enough, the strip's scale and the cell's summary follow.
 *
 * <p>Lengths are in pixels of a row of KNIME's output table, whose height the user cannot change.
 */
final class TracePainter {
    static final int HEIGHT = 23;
    static final int FULL_WIDTH = 520;

    private static final int LEAST_WIDTH = 60;
    private static final int LEAST_PAPER_BESIDE_TEXT = 130;
    private static final int SCALE_WIDTH = 50;
    private static final int SUMMARY_WIDTH = 190;
    private static final int GAP = 4;
    private static final double SIGNAL_TOP = 2;
    private static final double SIGNAL_BOTTOM = 18.5;
    private static final double UPPER_BASE = 9.5;
    private static final double LOWER_BASE = 20.5;

    private static final Color PAPER = new Color(0xfff5f4);
    private static final Color SECOND_LINE = new Color(0xf2c9c5);
    private static final Color INK = new Color(0x1c2430);
    private static final Color FAINT_INK = new Color(0x566070);
    private static final Color DETECTION = new Color(0x0072b2);
    private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 10);
    private static final Font SYMBOL = TEXT.deriveFont(8f);

    private final Graphics2D pen;
    private final double width;
    private final double paperWidth;

    /** Fills the top left of an area. KNIME asks for at least two pixels to each one on the screen. */
    TracePainter(Graphics2D pen, Dimension area) {
        double scale = scale(area);
        this.pen = pen;
        this.width = Math.min(FULL_WIDTH, area.width / scale);
        double text = width >= LEAST_PAPER_BESIDE_TEXT + SCALE_WIDTH + SUMMARY_WIDTH
                ? SCALE_WIDTH + SUMMARY_WIDTH
                : width >= LEAST_PAPER_BESIDE_TEXT + SCALE_WIDTH ? SCALE_WIDTH : 0;
        this.paperWidth = width - text;
        pen.scale(scale, scale);
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.setStroke(new BasicStroke(0.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    }

    /** The part of an area that the picture takes. */
    static Dimension size(Dimension area) {
        double scale = scale(area);
        return new Dimension(
                (int) Math.min(area.width, Math.round(FULL_WIDTH * scale)), (int) Math.round(HEIGHT * scale));
    }

    private static double scale(Dimension area) {
        return Math.min(area.width / (double) LEAST_WIDTH, area.height / (double) HEIGHT);
    }

    void paint(Trace trace, String summary) {
        paper();
        signal(trace);
        marks(trace);
        if (width > paperWidth) {
            float span = trace.millivolts();
            String height = Float.isNaN(span) ? "no signal" : Numbers.fixed(span, span < 100 ? 1 : 0) + " mV";
            text(List.of(height, "first " + Trace.SECONDS + " s"), FAINT_INK, paperWidth, SCALE_WIDTH);
        }
        if (width - paperWidth > SCALE_WIDTH + GAP) {
            // The counts of beats start the second line.
            List<String> lines = List.of(summary.split(", (?=\\d+ (reference|detected))", 2));
            text(lines, INK, paperWidth + SCALE_WIDTH, SUMMARY_WIDTH);
        }
    }

    /** As KNIME's own renderers show it. */
    void paintMissing() {
        text(List.of("?"), Color.RED, 0, LEAST_WIDTH);
    }

    /** Only time has lines, as each trace is scaled to its own height. */
    private void paper() {
        pen.setColor(PAPER);
        pen.fill(new Rectangle2D.Double(0, 0, paperWidth, HEIGHT));
        pen.setColor(SECOND_LINE);
        for (int second = 1; second < Trace.SECONDS; second++) {
            pen.draw(new Line2D.Double(x(second), 0, x(second), HEIGHT));
        }
    }

    private void signal(Trace trace) {
        Path2D line = new Path2D.Double();
        for (int point = 0; point < trace.points(); point++) {
            double x = x(trace.second(point));
            double y = SIGNAL_BOTTOM - trace.height(point) * (SIGNAL_BOTTOM - SIGNAL_TOP);
            if (Double.isNaN(y)) {
                continue;
            }
            if (point == 0 || Double.isNaN(trace.height(point - 1))) {
                line.moveTo(x, y);
            } else {
                line.lineTo(x, y);
            }
        }
        pen.setColor(INK);
        pen.draw(line);
    }

    private void marks(Trace trace) {
        pen.setFont(SYMBOL);
        pen.setColor(FAINT_INK);
        for (Trace.Beat beat : trace.reference()) {
            // The P wave, before the beat, leaves more room than the T wave.
            double left = x(beat.second()) - 2 - width(beat.symbol());
            if (left >= 0) {
                pen.drawString(beat.symbol(), (float) left, SYMBOL.getSize2D() - 1);
            }
        }
        pen.setColor(DETECTION);
        for (Trace.Beat beat : trace.detected()) {
            double x = x(beat.second());
            Path2D triangle = new Path2D.Double();
            triangle.moveTo(x, SIGNAL_BOTTOM + 0.5);
            triangle.lineTo(x + 2.5, HEIGHT);
            triangle.lineTo(x - 2.5, HEIGHT);
            pen.fill(triangle);
        }
    }

    private double x(double second) {
        return Math.min(1, second / Trace.SECONDS) * paperWidth;
    }

    /** One line or two. A line that is too long gets a smaller font. */
    private void text(List<String> lines, Color colour, double left, double room) {
        pen.setColor(colour);
        double base = lines.size() == 1 ? (UPPER_BASE + LOWER_BASE) / 2 : UPPER_BASE;
        for (String line : lines) {
            pen.setFont(TEXT);
            pen.setFont(TEXT.deriveFont((float) (TEXT.getSize2D() * Math.min(1, (room - 2 * GAP) / width(line)))));
            pen.drawString(line, (float) (left + GAP), (float) base);
            base = LOWER_BASE;
        }
    }

    private double width(String text) {
        return pen.getFontMetrics().getStringBounds(text, pen).getWidth();
    }
}
