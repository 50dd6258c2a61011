package org.evobeat.core.figure;

import java.util.Arrays;
import java.util.List;

/**
 * A grid of counts, each shaded by its share of its row, so that a small row is as plain as a large one.
 *
 * @param shareTitle names that share, with its unit
 * @param counts by row, and then by column
 */
public record MatrixChart(Side rows, Side columns, String shareTitle, long[][] counts) implements Chart {
    /** More rows or columns leave no room for the numbers. */
    public static final int MAX_SIDE = 24;

    /** What the rows or the columns are, and the name of each. */
    public record Side(String title, List<String> names) {
        public Side {
            names = List.copyOf(names);
        }
    }

    public double percent(int row, int column) {
        return 100.0
                * counts[row][column]
                / Math.max(1, Arrays.stream(counts[row]).sum());
    }
}
