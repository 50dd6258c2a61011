package org.evobeat.core.figure;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;

/**
 * Charts in rows, under one title and over one legend. It is only data until {@link Png} draws it.
 *
 * @param note a line under the title, such as how the values were measured; empty for none
 * @param columns how many charts stand side by side
 */
public record Figure(String title, String note, int columns, List<Chart> charts) {
    public Figure {
        charts = List.copyOf(charts);
    }

    /** The charts stand side by side. */
    public static Figure of(String title, String note, Chart... charts) {
        return new Figure(title, note, charts.length, List.of(charts));
    }

    /** Each chart stands under the one before. */
    public static Figure stacked(String title, String note, List<Chart> charts) {
        return new Figure(title, note, 1, charts);
    }

    /** For a port that has nothing to show: only the title and the reason. */
    public static Figure blank(String title, String reason) {
        return stacked(title, reason, List.of());
    }

    /** Blank, with a warning, if it cannot be made. No figure is worth the results of a long run. */
    public static Figure attempt(Supplier<Figure> maker, Monitor monitor) {
        try {
            return maker.get();
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError e) {
            String reason = e instanceof BadInputException ? String.valueOf(e.getMessage()) : e.toString();
            monitor.warn("A figure could not be made: " + reason);
            return blank("This figure could not be made", reason);
        }
    }
}
