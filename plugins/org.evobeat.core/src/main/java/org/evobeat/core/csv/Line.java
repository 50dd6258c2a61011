package org.evobeat.core.csv;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One of a file's first rows, kept to work out the layout.
 *
 * @param number the line on which it starts, from 1
 * @param next the line after it
 * @param raw its start, as it is written
 * @param count its cells, of which only so many are kept
 */
record Line(long number, long next, String raw, int count, List<String> cells, List<Cell> kinds) {
    private static final int MAX_RAW_CHARS = 8192;

    static Line of(Rows row) {
        String raw = row.raw().strip();
        List<String> cells = IntStream.range(0, Math.min(row.count(), Rows.MAX_CELLS))
                .mapToObj(row::cell)
                .toList();
        return new Line(
                row.line(),
                row.nextLine(),
                raw.substring(0, Math.min(raw.length(), MAX_RAW_CHARS)),
                row.count(),
                cells,
                cells.stream().map(Cell::of).toList());
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    Cell kind(int column) {
        return column < kinds.size() ? kinds.get(column) : Cell.MISSING;
    }

    boolean hasValue() {
        return kinds.stream().anyMatch(Cell::isValue);
    }

    boolean hasText() {
        return kinds.contains(Cell.TEXT);
    }

    boolean isComment() {
        return Cell.isComment(cell(0));
    }
}
