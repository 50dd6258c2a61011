package org.evobeat.knime.table;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.evobeat.core.io.Numbers;

/** Draws a trace on ECG paper: the reference's symbols above it, a triangle under each detection, and a caption. */
final class TracePainter {
    static final int WIDTH = 420;
    static final int HEIGHT = 80;

    private static final Rectangle2D PAPER = new Rectangle2D.Double(1, 1, 370, 63);
    private static final double SYMBOL_BASE = 11;
    private static final double SIGNAL_TOP = 15;
    private static final double SIGNAL_BOTTOM = 56;
    private static final double CAPTION_BASE = 76;
    private static final int LINES_PER_SECOND = 5;

    private static final Color PAPER_COLOUR = new Color(0xfff8f7);
    private static final Color FINE_LINE = new Color(0xf9e2e0);
    private static final Color SECOND_LINE = new Color(0xeebcb8);
    private static final Color INK = new Color(0x1c2430);
    private static final Color FAINT_INK = new Color(0x566070);
    private static final Color DETECTION = new Color(0x0072b2);
    private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
    private static final Font SMALL = TEXT.deriveFont(10f);

    private final Graphics2D pen;

    /** Fits the picture into the top left of an area. KNIME asks for at least two pixels to each one on the screen. */
    TracePainter(Graphics2D pen, int width, int height) {
        this.pen = pen;
        double scale = scale(width, height);
        pen.scale(scale, scale);
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.setStroke(new BasicStroke(1, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    }

    static double scale(int width, int height) {
        return Math.min(width / (double) WIDTH, height / (double) HEIGHT);
    }

    void paint(Trace trace) {
        paper();
        signal(trace);
        marks(trace);
        pen.setFont(SMALL);
        pen.setColor(FAINT_INK);
        double margin = PAPER.getMaxX() + 4;
        text("0\u2013" + Trace.SECONDS + " s", margin, PAPER.getMaxY() - 2, WIDTH - margin);
        if (Float.isNaN(trace.millivolts())) {
            centred("No samples in the first " + Trace.SECONDS + " s", PAPER.getCenterX(), PAPER.getCenterY() + 4);
        } else {
            String span = Numbers.fixed(trace.millivolts(), trace.millivolts() < 10 ? 2 : 0);
            text(span + " mV", margin, PAPER.getCenterY() + 4, WIDTH - margin);
        }
    }

    void caption(String text) {
        pen.setFont(TEXT);
        pen.setColor(INK);
        text(text, PAPER.getX(), CAPTION_BASE, WIDTH - PAPER.getX());
    }

    /** Only time has lines, as each trace is scaled to its own height. */
    private void paper() {
        pen.setColor(PAPER_COLOUR);
        pen.fill(PAPER);
        for (int line = 0; line <= Trace.SECONDS * LINES_PER_SECOND; line++) {
            double x = x(line / (double) LINES_PER_SECOND);
            pen.setColor(line % LINES_PER_SECOND == 0 ? SECOND_LINE : FINE_LINE);
            pen.draw(new Line2D.Double(x, PAPER.getY(), x, PAPER.getMaxY()));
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
        pen.setFont(SMALL);
        pen.setColor(INK);
        trace.reference().forEach(beat -> centred(beat.symbol(), x(beat.second()), SYMBOL_BASE));
        pen.setColor(DETECTION);
        for (Trace.Beat beat : trace.detected()) {
            double x = x(beat.second());
            Path2D triangle = new Path2D.Double();
            triangle.moveTo(x, SIGNAL_BOTTOM + 2);
            triangle.lineTo(x + 3.5, PAPER.getMaxY());
            triangle.lineTo(x - 3.5, PAPER.getMaxY());
            pen.fill(triangle);
        }
    }

    private static double x(double second) {
        return PAPER.getX() + Math.min(1, second / Trace.SECONDS) * PAPER.getWidth();
    }

    private void centred(String text, double x, double base) {
        pen.drawString(text, (float) Math.max(0, x - width(text) / 2), (float) base);
    }

    /** Text that is too long gets a smaller font. */
    private void text(String text, double x, double base, double room) {
        Font font = pen.getFont();
        pen.setFont(font.deriveFont((float) (font.getSize2D() * Math.min(1, room / width(text)))));
        pen.drawString(text, (float) x, (float) base);
        pen.setFont(font);
    }

    private double width(String text) {
        return pen.getFontMetrics().getStringBounds(text, pen).getWidth();
    }
}
