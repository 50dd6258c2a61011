package org.evobeat.knime.table;

import java.io.IOException;
import java.util.BitSet;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.IntegerColumn;
import org.evobeat.core.table.NumberColumn;
import org.evobeat.core.table.ObjectColumn;
import org.evobeat.core.table.TextColumn;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;

/** Collects the cells of one column straight into the arrays of a step's column. */
interface ColumnReader {
    /** Takes a cell that is not missing, and tells whether its value alone would give the same cell again. */
    boolean add(int row, DataCell cell) throws IOException;

    void addMissing(int row);

    Column build();

    static ColumnReader of(ColumnSpec column, int rows, EcgCells ecgCells) {
        return switch (column.type()) {
            case NUMBER -> new Numbers(rows);
            case INTEGER -> new Integers(rows, TableSpecs.isInt(column) ? IntCell.class : LongCell.class);
            case TEXT -> new Texts(rows);
            case ECG -> new Cells(rows, ecgCells::read);
            case OTHER -> new Cells(rows, cell -> cell);
        };
    }

    /** Doubles. */
    final class Numbers implements ColumnReader {
        private final NumberColumn.Builder values;

        Numbers(int rows) {
            values = new NumberColumn.Builder(rows);
        }

        @Override
        public boolean add(int row, DataCell cell) {
            double value = ((DoubleValue) cell).getDoubleValue();
            values.set(row, value);
            return cell instanceof DoubleCell && !Double.isNaN(value);
        }

        @Override
        public void addMissing(int row) {
            values.set(row, Double.NaN);
        }

        @Override
        public Column build() {
            return values.build();
        }
    }

    /** Ints or longs. */
    final class Integers implements ColumnReader {
        private final long[] values;
        private final BitSet missing = new BitSet();
        private final Class<? extends DataCell> usualClass;

        Integers(int rows, Class<? extends DataCell> usualClass) {
            this.values = new long[rows];
            this.usualClass = usualClass;
        }

        @Override
        public boolean add(int row, DataCell cell) {
            values[row] = ((LongValue) cell).getLongValue();
            return usualClass.isInstance(cell);
        }

        @Override
        public void addMissing(int row) {
            missing.set(row);
        }

        @Override
        public Column build() {
            return new IntegerColumn(values, missing);
        }
    }

    /** Strings. */
    final class Texts implements ColumnReader {
        private final @Nullable String[] values;

        Texts(int rows) {
            values = new String[rows];
        }

        @Override
        public boolean add(int row, DataCell cell) {
            values[row] = ((StringValue) cell).getStringValue();
            return cell instanceof StringCell;
        }

        @Override
        public void addMissing(int row) {
            values[row] = null;
        }

        @Override
        public Column build() {
            return TextColumn.of(values);
        }
    }

    /** Recordings, or cells that steps pass on unread. */
    final class Cells implements ColumnReader {
        /** Gives what a step sees of a cell. */
        interface Unpacker {
            Object unpack(DataCell cell) throws IOException;
        }

        private final @Nullable Object[] values;
        private final Unpacker unpacker;

        Cells(int rows, Unpacker unpacker) {
            this.values = new Object[rows];
            this.unpacker = unpacker;
        }

        @Override
        public boolean add(int row, DataCell cell) throws IOException {
            values[row] = unpacker.unpack(cell);
            return true;
        }

        @Override
        public void addMissing(int row) {
            values[row] = null;
        }

        @Override
        public Column build() {
            return new ObjectColumn(values);
        }
    }
}
