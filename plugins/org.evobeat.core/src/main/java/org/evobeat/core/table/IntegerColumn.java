package org.evobeat.core.table;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Whole numbers. */
public final class IntegerColumn implements Column {
    private final long[] values;
    private final BitSet missing;

    public IntegerColumn(long[] values, BitSet missing) {
        this.values = values;
        this.missing = missing;
    }

    public static IntegerColumn of(long... values) {
        return new IntegerColumn(values, new BitSet());
    }

    public long get(int row) {
        return values[row];
    }

    @Override
    public int size() {
        return values.length;
    }

    @Override
    public boolean isMissing(int row) {
        return missing.get(row);
    }

    @Override
    public @Nullable String text(int row) {
        return isMissing(row) ? null : Long.toString(values[row]);
    }

    @Override
    public double number(int row) {
        return isMissing(row) ? Double.NaN : (double) values[row];
    }

    @Override
    public IntegerColumn select(int[] rows) {
        long[] selected = new long[rows.length];
        BitSet absent = new BitSet();
        for (int i = 0; i < rows.length; i++) {
            selected[i] = values[rows[i]];
            absent.set(i, missing.get(rows[i]));
        }
        return new IntegerColumn(selected, absent);
    }
}
