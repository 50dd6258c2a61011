package org.evobeat.core.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Polygon;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** The fonts and colours of one figure. It gives each name the same pen in all the figure's charts. */
final class Theme {
    static final Color INK = new Color(0x1c2430);
    static final Color FAINT_INK = new Color(0x566070);
    static final Color GUIDE = new Color(0xa3acb9);
    static final Color GRID = new Color(0xe4e8ed);
    static final Color BLUE = new Color(0x0072b2);
    static final Color PALE = new Color(0xdcecf6);
    static final Stroke THIN = new BasicStroke(1);
    static final Stroke FINE = new BasicStroke(1.1f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    static final Shape ARROWHEAD = new Polygon(new int[] {-3, 3, 0}, new int[] {-2, -2, 3}, 3);

    static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 15);
    static final Font HEADING = new Font(Font.SANS_SERIF, Font.BOLD, 12);
    static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);

    /** Okabe and Ito's colours for colour-blind readers, less the yellow, which is too faint on white. */
    private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0x000000, 0xcc79a7, 0xe69f00, 0x56b4e9};
    /** One for each of {@link Series#MAX_LINES}, so that no two lines differ in colour alone. */
    private static final float[][] DASHES = {
        {},
        {7, 3},
        {2, 2},
        {9, 3, 2, 3},
        {16, 4},
        {9, 2, 2, 2, 2, 2},
        {4, 6},
        {2, 2, 2, 7},
        {14, 3, 5, 3},
        {2, 6},
        {2, 2, 2, 2, 2, 7}
    };

    private static final float LINE_WIDTH = 1.7f;

    private static final List<Shape> MARKERS = List.of(
            circle(3.5),
            new Rectangle2D.Double(-4.5, -4.5, 9, 9),
            new Polygon(new int[] {-5, 5, 0}, new int[] {4, 4, -5}, 3),
            new Polygon(new int[] {-5, 0, 5, 0}, new int[] {0, 5, 0, -5}, 4),
            new Polygon(new int[] {-5, 5, 0}, new int[] {-4, -4, 5}, 3),
            circle(6));
    private static final Color DARKEST_SHADE = new Color(0x084a7a);

    record Pen(Color colour, Stroke stroke) {}

    private final List<String> names = new ArrayList<>();

    static Shape circle(double radius) {
        return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }

    static Shape marker(int index) {
        return MARKERS.get(index % MARKERS.size());
    }

    /** From white to dark blue. It darkens fastest at the start, so that a share of a few percent shows. */
    static Color shade(double percent) {
        double depth = Math.sqrt(percent / 100);
        return new Color(
                towards(DARKEST_SHADE.getRed(), depth),
                towards(DARKEST_SHADE.getGreen(), depth),
                towards(DARKEST_SHADE.getBlue(), depth));
    }

    private static int towards(int darkest, double depth) {
        return (int) Math.round(255 + depth * (darkest - 255));
    }

    static Color inkOnShade(double percent) {
        return percent > 50 ? Color.WHITE : Color.BLACK;
    }

    Pen pen(String name) {
        if (!names.contains(name)) {
            names.add(name);
        }
        int index = names.indexOf(name);
        float[] dashes = DASHES[index % DASHES.length];
        return new Pen(
                new Color(COLOURS[index % COLOURS.length]),
                new BasicStroke(
                        LINE_WIDTH,
                        BasicStroke.CAP_BUTT,
                        BasicStroke.JOIN_ROUND,
                        1,
                        dashes.length == 0 ? null : dashes,
                        0));
    }
}
