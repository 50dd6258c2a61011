package org.evobeat.core.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds a small table a row at a time. */
public final class TableBuilder {
    private final TableSpec spec;
    private final List<ObjectColumn> rows = new ArrayList<>();

    public TableBuilder(TableSpec spec) {
        this.spec = spec;
    }

    /** Adds a row: a {@link Number} for each numeric column, and null for what is missing. */
    public TableBuilder add(@Nullable Object... cells) {
        if (cells.length != spec.columns().size()) {
            throw new IllegalArgumentException(cells.length + " cells do not fit " + spec.names());
        }
        rows.add(new ObjectColumn(cells));
        return this;
    }

    public Table build() {
        return new Table(
                spec,
                IntStream.range(0, spec.columns().size()).mapToObj(this::column).toList());
    }

    private Column column(int index) {
        return switch (spec.columns().get(index).type()) {
            case NUMBER -> numbers(index);
            case INTEGER -> integers(index);
            case TEXT -> TextColumn.generate(rows.size(), row -> rows.get(row).text(index));
            case ECG, OTHER ->
                new ObjectColumn(rows.stream().map(row -> row.get(index)).toArray());
        };
    }

    private Column numbers(int index) {
        NumberColumn.Builder values = new NumberColumn.Builder(rows.size());
        for (int row = 0; row < rows.size(); row++) {
            values.set(row, rows.get(row).get(index) instanceof Number number ? number.doubleValue() : Double.NaN);
        }
        return values.build();
    }

    private Column integers(int index) {
        long[] values = new long[rows.size()];
        BitSet missing = new BitSet();
        for (int row = 0; row < values.length; row++) {
            if (rows.get(row).get(index) instanceof Number number) {
                values[row] = number.longValue();
            } else {
                missing.set(row);
            }
        }
        return new IntegerColumn(values, missing);
    }
}
