package org.evobeat.core.table;

import java.util.Arrays;
import org.evobeat.core.io.Numbers;
import org.jspecify.annotations.Nullable;

/** Numbers, with NaN for missing. They take four bytes each unless one of them needs eight. */
public final class NumberColumn implements Column {
    private final float[] narrow;
    private final double @Nullable [] wide;

    private NumberColumn(float[] narrow, double @Nullable [] wide) {
        this.narrow = narrow;
        this.wide = wide;
    }

    public static NumberColumn of(float... values) {
        return new NumberColumn(values, null);
    }

    @Override
    public int size() {
        return narrow.length;
    }

    @Override
    public boolean isMissing(int row) {
        return Float.isNaN(narrow[row]);
    }

    @Override
    public @Nullable String text(int row) {
        if (isMissing(row)) {
            return null;
        }
        return wide == null ? Numbers.plainFloat(narrow[row]) : Numbers.plain(wide[row]);
    }

    @Override
    public double number(int row) {
        return wide == null ? narrow[row] : wide[row];
    }

    @Override
    public float[] floats() {
        return narrow;
    }

    @Override
    public NumberColumn select(int[] rows) {
        Builder selected = new Builder(rows.length);
        for (int i = 0; i < rows.length; i++) {
            selected.set(i, number(rows[i]));
        }
        return selected.build();
    }

    /** Collects values without losing a bit of any. */
    public static final class Builder {
        private final float[] narrow;
        private double @Nullable [] wide;

        public Builder(int size) {
            narrow = new float[size];
        }

        public void set(int row, double value) {
            narrow[row] = (float) value;
            if (wide == null && narrow[row] != value && !Double.isNaN(value)) {
                wide = new double[narrow.length];
                Arrays.setAll(wide, i -> narrow[i]);
            }
            if (wide != null) {
                wide[row] = value;
            }
        }

        public NumberColumn build() {
            return new NumberColumn(narrow, wide);
        }
    }
}
