package org.evobeat.core.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.record.Leads;
import org.evobeat.core.record.ReadOptions;
import org.evobeat.core.timeline.Gaps;
import org.evobeat.core.timeline.Timeline;
import org.jspecify.annotations.Nullable;

/** Reads a table through once, to count its samples, follow its times and check its cells. */
final class Columns {
    private static final int ROWS_BETWEEN_REPORTS = 1 << 16;

    private final Layout layout;
    private final Decimals decimals;
    private final int[] columns;
    private final Tally[] tallies;
    private final @Nullable TimeColumn time;
    private final @Nullable Timeline timeline;
    private final ClockTimes clock = new ClockTimes();
    /** The rows up to the last that holds anything. */
    private long length;
    /** A fault that is harmless if no row of data follows it. */
    private String ending = "";

    private Columns(Layout layout) {
        this.layout = layout;
        decimals = layout.dialect().decimals();
        columns = layout.columns().stream().mapToInt(Integer::intValue).toArray();
        tallies = Stream.generate(Tally::new).limit(columns.length).toArray(Tally[]::new);
        time = layout.time().orElse(null);
        timeline = time == null ? null : new Timeline(time.spacing());
    }

    static List<Track> read(Layout layout, ReadOptions options, Monitor monitor, Consumer<String> warn) {
        Columns table = new Columns(layout);
        Dialect dialect = layout.dialect();
        double chars = (double) dialect.file().toFile().length()
                / (dialect.charset().name().startsWith("UTF-16") ? 2 : 1);
        try (Rows rows = layout.open()) {
            for (long row = 0; layout.nextSample(rows, row == 0); row++) {
                table.add(rows, row);
                if ((row + 1) % ROWS_BETWEEN_REPORTS == 0) {
                    monitor.checkCancelled();
                    monitor.progress(
                            Math.min(1, (double) rows.charsRead() / chars),
                            "Checking " + dialect.file().getFileName());
                }
            }
        }
        if (!table.ending.isEmpty()) {
            warn.accept(table.ending + ". The table ends before it");
        }
        return table.tracks(options, warn);
    }

    private void add(Rows rows, long row) {
        if (rows.isAllEmpty()) {
            return;
        }
        String fault = faultOfRow(rows);
        if (!fault.isEmpty()) {
            ending = ending.isEmpty()
                    ? "line " + rows.line() + " has " + Cell.quoted(rows.raw().strip()) + fault
                    : ending;
            return;
        }
        if (!ending.isEmpty()) {
            throw new BadInputException(ending);
        }
        requireNoMoreNumbers(rows);
        length = row + 1;
        addTime(rows);
        for (int i = 0; i < columns.length; i++) {
            double value = rows.number(columns[i], decimals);
            if (!Double.isNaN(value)) {
                tallies[i].add(value);
            } else if (!rows.isEmpty(columns[i]) && !Cell.isMissing(rows.cell(columns[i]))) {
                tallies[i].addFault(rows.line(), rows.cell(columns[i]));
            }
        }
    }

    private String faultOfRow(Rows rows) {
        if (layout.dialect().block().separator() == Rows.SPACES && rows.count() < layout.width()) {
            return ", which has too few cells to tell their columns";
        }
        boolean hasText = false;
        for (int column : layout.dialect().block().valueColumns()) {
            Cell kind = Double.isNaN(rows.number(column, decimals)) ? Cell.of(rows.cell(column)) : Cell.NUMBER;
            if (kind.isValue()) {
                return "";
            }
            hasText |= kind == Cell.TEXT;
        }
        return hasText ? ", which is no row of numbers" : "";
    }

    private void requireNoMoreNumbers(Rows rows) {
        for (int cell = layout.width(); cell < Math.min(rows.count(), Rows.MAX_CELLS); cell++) {
            if (!Double.isNaN(rows.number(cell, decimals))) {
                throw new BadInputException(
                        "line " + rows.line() + " has " + rows.count() + " cells, where the table has "
                                + layout.width() + " columns"
                                + (layout.dialect().block().separator() == ','
                                        ? ". Numbers with a decimal comma need quotes, or semicolons between them"
                                        : ""));
            }
        }
    }

    private void addTime(Rows rows) {
        if (time == null || timeline == null) {
            return;
        }
        double value = time.isClock() ? clock.next(rows.cell(time.index())) : rows.number(time.index(), decimals);
        boolean unread = Double.isNaN(value) && !Cell.isMissing(rows.cell(time.index()));
        if (unread || !timeline.add(value)) {
            throw new BadInputException("line " + rows.line() + " has " + Cell.quoted(rows.cell(time.index()))
                    + (unread ? ", which is no time like those above it" : ", which is before the time above it")
                    + ". To go by a rate alone, give it, and say none with " + ReadOptions.TIME_OPTION);
        }
    }

    private List<Track> tracks(ReadOptions options, Consumer<String> warn) {
        Heading heading = layout.heading();
        double rate = heading.rate().orElse(options.rate());
        Gaps gaps = Gaps.none(length);
        if (time != null && timeline != null) {
            rate = time.rate().isPresent() ? time.rate().getAsDouble() : timeline.rate(time.secondsPerUnit());
            gaps = timeline.gaps(length, rate, time.secondsPerUnit(), warn);
        }
        List<Integer> leads = new ArrayList<>();
        for (int i = 0; i < columns.length; i++) {
            // A column that is named as a signal is one, even if it is empty or has more faults than numbers.
            if (tallies[i].isNumeric()
                    || (heading.name(columns[i]).isSignal() && (tallies[i].isEmpty() || columns.length == 1))) {
                leads.add(i);
            }
        }
        if (leads.isEmpty()) {
            throw new BadInputException("it has no column of samples beside its times and texts");
        }
        Preamble preamble = heading.preamble();
        String statedUnit = preamble.unit().orElse("");
        List<Track> tracks = new ArrayList<>();
        for (int lead : leads) {
            int column = columns[lead];
            ColumnName named = heading.name(column);
            String name = named.name().isEmpty() ? "signal " + (tracks.size() + 1) : named.name();
            tracks.add(new Track(
                    leads.size() == 1 && !Leads.isEcg(name) ? preamble.lead().orElse(name) : name,
                    named.unit().isEmpty() ? statedUnit : named.unit(),
                    1,
                    rate,
                    gaps,
                    tallies[lead],
                    from -> new Values(layout, column, from)));
        }
        return tracks;
    }

    /** One column's numbers. Text has no index, so the rows before the first are read and dropped. */
    private static final class Values implements Gaps.Stored {
        private final Layout layout;
        private final Rows rows;
        private final int column;
        private final long first;
        private long row;

        Values(Layout layout, int column, long first) {
            this.layout = layout;
            this.rows = layout.open();
            this.column = column;
            this.first = first;
        }

        @Override
        public void read(double[] into, int offset, int count) {
            while (row < first) {
                advance();
            }
            for (int i = 0; i < count; i++) {
                advance();
                into[offset + i] = rows.number(column, layout.dialect().decimals());
            }
        }

        private void advance() {
            if (!layout.nextSample(rows, row++ == 0)) {
                throw new BadInputException(layout.dialect().file() + " has become shorter since it was opened");
            }
        }

        @Override
        public void close() {
            rows.close();
        }
    }
}
