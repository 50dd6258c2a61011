package org.evobeat.core.table;

import org.jspecify.annotations.Nullable;

/** Recordings, or cells that only the host understands, with null for missing. */
public final class ObjectColumn implements Column {
    private final @Nullable Object[] values;

    public ObjectColumn(@Nullable Object[] values) {
        this.values = values;
    }

    public @Nullable Object get(int row) {
        return values[row];
    }

    @Override
    public int size() {
        return values.length;
    }

    @Override
    public boolean isMissing(int row) {
        return values[row] == null;
    }

    @Override
    public @Nullable String text(int row) {
        Object value = values[row];
        return value == null ? null : value.toString();
    }

    @Override
    public ObjectColumn select(int[] rows) {
        @Nullable Object[] selected = new Object[rows.length];
        for (int i = 0; i < rows.length; i++) {
            selected[i] = values[rows[i]];
        }
        return new ObjectColumn(selected);
    }
}
