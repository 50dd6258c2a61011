package org.evobeat.core.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Stroke;
import java.util.ArrayList;
import java.util.List;

/** The fonts and colours of one figure. It gives each name the same pen in all the figure's charts. */
final class Theme {
    static final Color INK = new Color(0x1c2430);
    static final Color FAINT_INK = new Color(0x566070);
    static final Color GUIDE = new Color(0xa3acb9);
    static final Color GRID = new Color(0xe4e8ed);
    static final Stroke THIN = new BasicStroke(1);

    static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 15);
    static final Font HEADING = new Font(Font.SANS_SERIF, Font.BOLD, 12);
    static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

    /** Okabe and Ito's colours for colour-blind readers, less the yellow, which is too faint on white. */
    private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0x000000, 0xcc79a7, 0xe69f00, 0x56b4e9};
    /** Five patterns after seven colours, so that a colour comes back with another pattern. */
    private static final float[][] DASHES = {{}, {7, 3}, {2, 2}, {9, 3, 2, 3}, {14, 4}};

    private static final float LINE_WIDTH = 1.7f;

    record Pen(Color colour, Stroke stroke) {}

    private final List<String> names = new ArrayList<>();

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
