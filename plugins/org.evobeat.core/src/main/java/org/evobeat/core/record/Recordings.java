package org.evobeat.core.record;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.Parallel;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.ColumnType;
import org.evobeat.core.table.ObjectColumn;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;

/** The table of recordings: a row for each record, with its name, its patient and an ECG cell. */
public final class Recordings {
    public static final String RECORD = "record";
    public static final String PATIENT = "patient";
    public static final TableSpec SPEC =
            TableSpec.of(ColumnSpec.text(RECORD), ColumnSpec.text(PATIENT), new ColumnSpec("ecg", ColumnType.ECG));

    private Recordings() {}

    public static Table toTable(List<Recording> recordings) {
        TableBuilder table = new TableBuilder(SPEC);
        recordings.forEach(
                recording -> table.add(recording.name(), recording.source().patient(), recording));
        return table.build();
    }

    /** The first column of ECG cells. */
    public static ColumnSpec ecgColumn(TableSpec spec) {
        return spec.columns().stream()
                .filter(column -> column.type() == ColumnType.ECG)
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(
                                "The table has no ECG column. Connect a WFDB Reader, an ECG File Reader, Table to ECG or an ECG Simulator"));
    }

    /** The table's own record and patient columns overrule the cell's, so users can say whose record it is. */
    public static List<Recording> from(Table table) {
        ObjectColumn cells = (ObjectColumn) table.column(ecgColumn(table.spec()).name());
        List<Recording> recordings = new ArrayList<>();
        for (int row = 0; row < table.rowCount(); row++) {
            if (!(cells.get(row) instanceof Recording cell)) {
                throw new BadInputException("Row " + (row + 1) + " has no ECG. Filter it out first");
            }
            Recording.Source source = new Recording.Source(
                    textOr(table, RECORD, row, cell.name()),
                    textOr(table, PATIENT, row, cell.source().patient()),
                    cell.source().lead());
            recordings.add(cell.withSource(source));
        }
        return recordings;
    }

    /** Changes every ECG cell, on all cores, and keeps the other columns. */
    public static Table map(Table table, UnaryOperator<Recording> change, Monitor monitor) {
        Monitor each = monitor.forOneOf(table.rowCount());
        List<Recording> changed = Parallel.map(
                from(table),
                recording -> change.apply(recording.watchedBy(each)).watchedBy(Monitor.SILENT),
                Recording::name,
                monitor);
        return table.replace(ecgColumn(table.spec()), new ObjectColumn(changed.toArray()));
    }

    /** Frees the temporary files of the signals in some tables, unless others still hold them. */
    public static void release(Collection<Table> finished, Collection<Table> needed) {
        Set<Signal> kept = signalsIn(needed).collect(Collectors.toSet());
        signalsIn(finished).filter(signal -> !kept.contains(signal)).forEach(Signal::release);
    }

    private static Stream<Signal> signalsIn(Collection<Table> tables) {
        return tables.stream()
                .flatMap(table -> table.columns().stream())
                .filter(ObjectColumn.class::isInstance)
                .flatMap(cells -> IntStream.range(0, cells.size()).mapToObj(((ObjectColumn) cells)::get))
                .filter(Recording.class::isInstance)
                .map(cell -> ((Recording) cell).signal());
    }

    private static String textOr(Table table, String column, int row, String fallback) {
        return table.find(column).map(values -> values.text(row)).orElse(fallback);
    }
}
