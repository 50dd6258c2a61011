package org.evobeat.core.figure;

import java.io.IOException;
import java.util.Optional;
import org.evobeat.core.Monitor;

/** Draws figures. Java2D is not loaded until the first one is drawn. */
public final class Png {
    /** The width at which to show a picture. It has {@link #SCALE} times as many pixels, for sharp screens. */
    public static final int WIDTH = 880;

    static final int SCALE = 2;

    private Png() {}

    /** Empty, with a warning, on a machine that cannot draw. No picture is worth the results of a long run. */
    public static Optional<byte[]> of(Figure figure, Monitor monitor) {
        try {
            return Optional.of(Painter.png(figure));
        } catch (IOException | RuntimeException | Error e) {
            // What Java2D throws for a missing font, library, module or display differs with the JDK.
            monitor.warn("The figure \"" + figure.title() + "\" was not drawn. Drawing needs Java's desktop module,"
                    + " fontconfig and a font (on Debian: fontconfig fonts-dejavu-core libharfbuzz0b). Java says: "
                    + cause(e));
            return Optional.empty();
        }
    }

    private static String cause(Throwable problem) {
        Throwable cause = problem.getCause();
        return cause == null ? problem.toString().replaceAll("\\s+", " ") : cause(cause);
    }
}
