package org.evobeat.core.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.jspecify.annotations.Nullable;

/** Columns of equal length. */
public final class Table {
    private final TableSpec spec;
    private final List<Column> columns;
    private final int rowCount;
    private final @Nullable Column rowKeys;

    /** Makes a table whose rows keep the host's keys, where there are any, through every selection. */
    public Table(TableSpec spec, List<? extends Column> columns, int rowCount, @Nullable Column rowKeys) {
        if (columns.size() != spec.columns().size() || columns.stream().anyMatch(c -> c.size() != rowCount)) {
            throw new IllegalArgumentException("The columns do not fit " + spec.names() + " and " + rowCount + " rows");
        }
        this.spec = spec;
        this.columns = List.copyOf(columns);
        this.rowCount = rowCount;
        this.rowKeys = rowKeys;
    }

    public Table(TableSpec spec, List<? extends Column> columns) {
        this(spec, columns, columns.isEmpty() ? 0 : columns.get(0).size(), null);
    }

    public TableSpec spec() {
        return spec;
    }

    public int rowCount() {
        return rowCount;
    }

    public Optional<Column> rowKeys() {
        return Optional.ofNullable(rowKeys);
    }

    public List<Column> columns() {
        return columns;
    }

    public Column column(String name) {
        return columns.get(spec.indexOf(name));
    }

    public Optional<Column> find(String name) {
        return spec.has(name) ? Optional.of(column(name)) : Optional.empty();
    }

    /** The given rows, each at most once, in the given order. */
    public Table select(int[] rows) {
        List<Column> selected =
                columns.parallelStream().map(column -> column.select(rows)).toList();
        return new Table(spec, selected, rows.length, rowKeys == null ? null : rowKeys.select(rows));
    }

    public Table where(IntPredicate keep) {
        int[] rows = IntStream.range(0, rowCount).filter(keep).toArray();
        return rows.length == rowCount ? this : select(rows);
    }

    public Table keep(List<String> names) {
        TableSpec kept = new TableSpec(names.stream().map(spec::require).toList());
        return new Table(kept, names.stream().map(this::column).toList(), rowCount, rowKeys);
    }

    public Table append(Table more) {
        List<Column> all = new ArrayList<>(columns);
        all.addAll(more.columns);
        return new Table(spec.append(more.spec), all, rowCount, rowKeys);
    }

    /** Puts a column in the place of the one that has its name. */
    public Table replace(ColumnSpec columnSpec, Column column) {
        int index = spec.indexOf(columnSpec.name());
        List<ColumnSpec> specs = new ArrayList<>(spec.columns());
        List<Column> all = new ArrayList<>(columns);
        specs.set(index, columnSpec);
        all.set(index, column);
        return new Table(new TableSpec(specs), all, rowCount, rowKeys);
    }

    public Table requireRows(String purpose) {
        if (rowCount == 0) {
            throw new BadInputException("The table is empty: there is nothing to " + purpose);
        }
        return this;
    }
}
