package org.evobeat.core.tabulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.Detections;
import org.evobeat.core.record.Lead;
import org.evobeat.core.record.Leads;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.record.Signal;
import org.evobeat.core.record.Spread;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.timeline.Gaps;
import org.evobeat.core.timeline.Spacing;
import org.evobeat.core.timeline.Timeline;

/**
 * Makes recordings of a table with a row for each sample. It also reads those of {@link SampleColumns} that are there.
 *
 * @param signalColumns none to take the usual one
 * @param rate 0 to take it from the times
 * @param timeColumn it need not be there if the rate is given
 * @param name of the record, where the table has no column of names
 */
public record TableToEcg(
        List<String> signalColumns,
        double millivoltsPerUnit,
        double rate,
        String timeColumn,
        double secondsPerUnit,
        String name) {
    private static final List<String> NO_SIGNALS = List.of(
            Recordings.RECORD,
            Recordings.PATIENT,
            SampleColumns.SAMPLE,
            SampleColumns.SECONDS,
            SampleColumns.DETECTED,
            SampleColumns.NOISY);

    /** The rows of one lead of one record. */
    private record Key(String record, String lead) {}

    private record Grid(double rate, Gaps gaps) {}

    /** Checks the settings against a table, and gives the columns that hold signals. */
    public List<String> check(TableSpec spec) {
        if (rate == 0 && !spec.has(timeColumn)) {
            throw new BadInputException("The table has no column \"" + timeColumn
                    + "\" to tell the sampling rate. Set \"Sampling rate\" or \"Time column\"");
        }
        if (!spec.has(timeColumn) && !timeColumn.isEmpty() && !timeColumn.equals(SampleColumns.SECONDS)) {
            spec.require(timeColumn);
        }
        List<String> signals = signalColumns.isEmpty() ? List.of(usualSignal(spec)) : signalColumns;
        signals.forEach(column -> requireNumbers(spec.require(column)));
        spec.find(timeColumn).ifPresent(TableToEcg::requireNumbers);
        return signals;
    }

    private static void requireNumbers(ColumnSpec column) {
        if (!column.type().isNumeric()) {
            throw new BadInputException("The column \"" + column.name() + "\" does not hold numbers. Convert it first");
        }
    }

    private String usualSignal(TableSpec spec) {
        List<String> numeric = spec.columns().stream()
                .filter(column -> column.type().isNumeric())
                .map(ColumnSpec::name)
                .filter(column -> !column.equals(timeColumn) && !NO_SIGNALS.contains(column))
                .toList();
        if (numeric.contains(SampleColumns.MILLIVOLTS)) {
            return SampleColumns.MILLIVOLTS;
        }
        if (numeric.size() != 1 && numeric.stream().noneMatch(Leads::isEcg)) {
            throw new BadInputException(
                    numeric.isEmpty()
                            ? "The table has no column of numbers to take as the signal"
                            : "No column is named as an ECG lead. Choose one under \"Signal columns\"");
        }
        return numeric.get(Leads.choose(
                numeric.stream().map(column -> new Lead(column, "", 1, 0)).toList(), "", "The table"));
    }

    public List<Recording> convert(Table table, Monitor monitor) {
        List<String> signals = check(table.requireRows("make an ECG of").spec());
        Map<Key, IntStream.Builder> groups = new LinkedHashMap<>();
        Optional<Column> records = table.find(Recordings.RECORD);
        Optional<Column> leads = table.find(SampleColumns.LEAD);
        for (int row = 0; row < table.rowCount(); row++) {
            Key key = new Key(textOr(records, row, name), textOr(leads, row, ""));
            groups.computeIfAbsent(key, first -> IntStream.builder()).add(row);
        }
        boolean leadsShareRecords = signals.size() > 1
                || groups.keySet().stream().map(Key::record).distinct().count() < groups.size();
        List<Recording> recordings = new ArrayList<>();
        groups.forEach((key, members) -> {
            monitor.progress(recordings.size() / (double) groups.size() / signals.size(), key.record());
            int[] rows = members.build().toArray();
            Grid grid = BadInputException.about("Record " + key.record(), () -> grid(table, rows, key, monitor));
            String patient = textOr(table.find(Recordings.PATIENT), rows[0], key.record());
            List<Mark> marks = marks(table, rows, grid.gaps());
            for (String column : signals) {
                String lead =
                        key.lead().isEmpty() || signals.size() > 1 ? (key.lead() + " " + column).strip() : key.lead();
                // Results are named after their records, so each lead needs a name of its own.
                String record = leadsShareRecords ? key.record() + "_" + lead : key.record();
                Signal signal = signal(table.column(column), rows, grid.gaps(), record, monitor);
                Recording raw = Recording.raw(new Recording.Source(record, patient, lead), grid.rate(), signal, marks);
                recordings.add(detections(table, rows, grid.gaps())
                        .map(raw::withGivenDetections)
                        .orElse(raw));
            }
        });
        return recordings;
    }

    private static String textOr(Optional<Column> column, int row, String fallback) {
        return column.map(values -> values.text(row)).orElse(fallback);
    }

    private Grid grid(Table table, int[] rows, Key key, Monitor monitor) {
        Optional<Column> times = table.find(timeColumn);
        Optional<Spacing> spacing = times.flatMap(column -> Spacing.of(Arrays.stream(rows)
                .limit(Spacing.ROWS)
                .mapToDouble(column::number)
                .toArray()));
        if (spacing.isEmpty()) {
            if (rate == 0 || (times.isPresent() && rows.length > 1)) {
                throw new BadInputException(
                        "its times do not advance. Sort the rows, or set \"Sampling rate\" and empty \"Time column\"");
            }
            return new Grid(rate, Gaps.none(rows.length));
        }
        Timeline timeline = new Timeline(spacing.get());
        for (int row : rows) {
            double time = times.orElseThrow().number(row);
            if (Double.isInfinite(time) || !timeline.add(time)) {
                throw new BadInputException(
                        "the time in row " + (row + 1)
                                + " does not follow the one above it. Sort the rows, or tell records apart in a column \"record\"");
            }
        }
        if (rate != 0 && !spacing.get().fits(rate, secondsPerUnit)) {
            throw new BadInputException(
                    "its times give " + Numbers.plain(timeline.rate(secondsPerUnit)) + " Hz, but \"Sampling rate\" is "
                            + Numbers.plain(rate) + ". Check \"Time unit\", or empty \"Time column\"");
        }
        double found = rate == 0 ? timeline.rate(secondsPerUnit) : rate;
        if (rate == 0 && found < 10) {
            monitor.warn("Record " + key.record() + ": its times give only " + Numbers.plain(found)
                    + " Hz. Check \"Time unit\"");
        }
        return new Grid(
                found,
                timeline.gaps(
                        rows.length,
                        found,
                        secondsPerUnit,
                        message -> monitor.warn("Record " + key.record() + ": " + message)));
    }

    private Signal signal(Column column, int[] rows, Gaps gaps, String record, Monitor monitor) {
        Spread spread = new Spread();
        Signal signal = Signal.written(gaps.length(), out -> {
            for (int i = 0; i < rows.length; i++) {
                for (long place = gaps.placeOf(i); out.size() < place; ) {
                    out.add(Float.NaN);
                }
                float value = (float) (column.number(rows[i]) * millivoltsPerUnit);
                if (Float.isInfinite(value)) {
                    throw new BadInputException(
                            "Row " + (rows[i] + 1) + " has an infinite value. Make it missing, or filter it out");
                }
                spread.add(value);
                out.add(value);
            }
        });
        if (!spread.likelyUnit().equals("mV")) {
            monitor.warn("Record " + record + " has values that are far too "
                    + (spread.likelyUnit().equals("V") ? "small" : "large") + " for an ECG. Check \"Unit\"");
        }
        return signal;
    }

    private static List<Mark> marks(Table table, int[] rows, Gaps gaps) {
        Optional<Column> symbols = table.find(SampleColumns.SYMBOL);
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < rows.length; i++) {
            String symbol = textOr(symbols, rows[i], "");
            if (!symbol.isBlank()) {
                marks.addAll(new MarkCells(
                                symbol,
                                textOr(table.find(SampleColumns.NOTE), rows[i], ""),
                                textOr(table.find(SampleColumns.FIELDS), rows[i], ""))
                        .at(gaps.placeOf(i)));
            }
        }
        return marks;
    }

    private static Optional<Detections> detections(Table table, int[] rows, Gaps gaps) {
        return table.find(SampleColumns.DETECTED)
                .filter(column -> Arrays.stream(rows).anyMatch(row -> !Double.isNaN(column.number(row))))
                .map(column -> new Detections(
                        IntStream.range(0, rows.length)
                                .filter(i -> column.number(rows[i]) > 0)
                                .mapToLong(gaps::placeOf)
                                .toArray(),
                        table.find(SampleColumns.NOISY)
                                .map(noisy -> edges(noisy, rows, gaps))
                                .orElse(new long[0])));
    }

    private static long[] edges(Column noisy, int[] rows, Gaps gaps) {
        LongStream.Builder edges = LongStream.builder();
        boolean inside = false;
        for (int i = 0; i <= rows.length; i++) {
            if (inside != (i < rows.length && noisy.number(rows[i]) > 0)) {
                inside = !inside;
                edges.add(gaps.placeOf(i));
            }
        }
        return edges.build().toArray();
    }
}
