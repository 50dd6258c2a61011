package org.evobeat.core.figure;

/**
 * Points in order. One that is not finite is left out, and breaks a line.
 *
 * @param name its entry in the legend. All series of one name in a figure look the same, and share that entry
 */
public record Series(String name, Look look, double[] x, double[] y) {
    /** With more named lines than this, a reader can no longer match them to the legend. */
    public static final int MAX_LINES = 11;

    /** How the points are shown. */
    public enum Look {
        /** Joined, in a colour and a dash pattern of their own. */
        LINE,
        /** As black rings, to point at places on a line. */
        MARKS,
        /** Joined by a thin grey line, as a background to compare with. */
        GUIDE
    }

    public Series {
        if (x.length != y.length) {
            throw new IllegalArgumentException(name + " has " + x.length + " x values and " + y.length + " y values");
        }
    }

    public static Series line(String name, double[] x, double[] y) {
        return new Series(name, Look.LINE, x, y);
    }

    public static Series guide(String name, double[] x, double[] y) {
        return new Series(name, Look.GUIDE, x, y);
    }

    public static Series mark(String name, double x, double y) {
        return new Series(name, Look.MARKS, new double[] {x}, new double[] {y});
    }
}
