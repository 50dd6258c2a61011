package org.evobeat.core.figure;

import java.util.List;

/**
 * Points in order. One that is not finite is left out, and breaks a line.
 *
 * @param name its entry in the legend. All series of one name in a figure look the same, and share that entry
 * @param labels a text to stand over each point, or none at all
 */
public record Series(String name, Look look, double[] x, double[] y, List<String> labels) {
    /** With more named lines than this, a reader can no longer match them to the legend. */
    public static final int MAX_LINES = 11;

    /** How the points are shown. */
    public enum Look {
        /** Joined, in a colour and a dash pattern of their own. */
        LINE,
        /** Joined by a fine line with no dashes, which would hide a signal's shape. A chart should have only one. */
        TRACE,
        /** As black rings, to point at places on a line. */
        MARKS,
        /** As grey arrowheads that point down, each under its label. */
        FLAGS,
        /** Joined by a thin grey line, as a background to compare with. */
        GUIDE
    }

    public Series {
        if (x.length != y.length) {
            throw new IllegalArgumentException(name + " has " + x.length + " x values and " + y.length + " y values");
        }
        labels = List.copyOf(labels);
    }

    public static Series line(String name, double[] x, double[] y) {
        return new Series(name, Look.LINE, x, y, List.of());
    }

    public static Series trace(String name, double[] x, double[] y) {
        return new Series(name, Look.TRACE, x, y, List.of());
    }

    public static Series guide(String name, double[] x, double[] y) {
        return new Series(name, Look.GUIDE, x, y, List.of());
    }

    public static Series marks(String name, double[] x, double[] y) {
        return new Series(name, Look.MARKS, x, y, List.of());
    }

    public static Series mark(String name, double x, double y) {
        return marks(name, new double[] {x}, new double[] {y});
    }
}
