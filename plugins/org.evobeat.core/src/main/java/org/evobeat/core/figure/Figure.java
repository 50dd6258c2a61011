package org.evobeat.core.figure;

import java.util.List;

/**
 * Charts side by side, under one title and over one legend. It is only data until {@link Png} draws it.
 *
 * @param note a line under the title, such as how the values were measured; empty for none
 */
public record Figure(String title, String note, List<Chart> charts) {
    public Figure {
        charts = List.copyOf(charts);
        if (charts.isEmpty()) {
            throw new IllegalArgumentException("The figure \"" + title + "\" has no chart");
        }
    }

    public static Figure of(String title, String note, Chart... charts) {
        return new Figure(title, note, List.of(charts));
    }
}
