package org.evobeat.core.table;

import org.jspecify.annotations.Nullable;

/** The values of one column. A column takes over the array that it is built from; nobody changes it afterwards. */
public sealed interface Column permits NumberColumn, IntegerColumn, TextColumn, ObjectColumn {
    int size();

    boolean isMissing(int row);

    /** The value as text, or null where it is missing. */
    @Nullable
    String text(int row);

    /** The value as a number, or NaN where it is missing or is no number. */
    default double number(int row) {
        return Double.NaN;
    }

    /** All values as 32-bit numbers. The array may be the column's own, so do not change it. */
    default float[] floats() {
        float[] values = new float[size()];
        for (int row = 0; row < values.length; row++) {
            values[row] = (float) number(row);
        }
        return values;
    }

    Column select(int[] rows);
}
