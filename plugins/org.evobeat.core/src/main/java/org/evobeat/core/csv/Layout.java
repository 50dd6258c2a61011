package org.evobeat.core.csv;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.record.ReadOptions;

/**
 * A file with a column for each lead and a row for each sample.
 *
 * @param columns those that may hold a lead
 * @param blankIsSample whether an empty line is a missing sample, as it is in a single column
 */
record Layout(
        Dialect dialect,
        Heading heading,
        int width,
        Optional<TimeColumn> time,
        List<Integer> columns,
        boolean blankIsSample) {
    static final String NO_RATE = "it does not say its sampling rate. Give it with " + ReadOptions.RATE_OPTION;

    private static final int MAX_COLUMNS = 512;

    static Layout of(Dialect dialect, Heading heading, ReadOptions options, Consumer<String> warn) {
        Block block = dialect.block();
        int width = heading.names().isEmpty() ? block.width() : heading.names().size();
        if (width > MAX_COLUMNS) {
            throw new BadInputException("it has more than " + MAX_COLUMNS + " columns");
        }
        heading.rest().stream()
                .filter(line -> block.isData(line) && !line.hasText())
                .findFirst()
                .ifPresent(line -> warn.accept("line " + line.number()
                        + " holds numbers, but is not read, since the table starts at line " + heading.dataLine()));
        TimeColumn.Found times = TimeColumn.find(dialect, heading, width, options, warn);
        if (times.column().isEmpty() && heading.rate().isEmpty() && options.rate() == 0) {
            throw new BadInputException(
                    times.notSignals().isEmpty()
                            ? NO_RATE
                            : "column " + (times.notSignals().get(0) + 1)
                                    + " does not tell the sampling rate: it counts samples, stands still, or has no clear unit. Give the rate with "
                                    + ReadOptions.RATE_OPTION);
        }
        List<Integer> columns = IntStream.range(0, width)
                .filter(column -> !times.notSignals().contains(column)
                        && !heading.ignored().contains(column))
                .boxed()
                .toList();
        return new Layout(
                dialect, heading, width, times.column(), columns, width == 1 && !isDoubleSpaced(block.data()));
    }

    private static boolean isDoubleSpaced(List<Line> data) {
        return data.size() > 3
                && IntStream.range(1, data.size())
                        .allMatch(i -> data.get(i).number() == data.get(i - 1).number() + 2);
    }

    /** Opens the file just before its first row of data. */
    Rows open() {
        Rows rows = dialect.rows();
        boolean more = true;
        while (more && rows.nextLine() < heading.dataLine()) {
            more = rows.next();
        }
        return rows;
    }

    /** Moves to the next row that stands for a sample. */
    boolean nextSample(Rows rows, boolean isFirst) {
        while (rows.next()) {
            if (rows.isAllEmpty() ? countsAsSample(rows, isFirst) : !rows.isComment() && !isDashesForUnits(rows)) {
                return true;
            }
        }
        return false;
    }

    private boolean isDashesForUnits(Rows rows) {
        return rows.line() == heading.dataLine()
                && !heading.names().isEmpty()
                && IntStream.range(0, width).allMatch(cell -> rows.cell(cell).equals("-"));
    }

    private boolean countsAsSample(Rows empty, boolean isFirst) {
        // Under a bare header, as in EvoBeat's own output, the first samples may be missing. Elsewhere it is spacing.
        boolean isSpacing =
                isFirst && (heading.names().isEmpty() || !heading.rest().isEmpty());
        boolean onlySpaces =
                empty.count() == 1 && !empty.raw().isEmpty() && empty.raw().isBlank();
        return time.isEmpty() && !isSpacing && !onlySpaces && (blankIsSample || empty.count() > 1);
    }
}
