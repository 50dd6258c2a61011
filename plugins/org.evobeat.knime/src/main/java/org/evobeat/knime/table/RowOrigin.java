package org.evobeat.knime.table;

import java.util.IdentityHashMap;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.IntegerColumn;
import org.evobeat.core.table.NumberColumn;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.RowKey;
import org.knime.core.data.StringValue;

/**
 * What a step's table cannot say about a row of KNIME's. It travels as the row's key, through any selection.
 *
 * <p>Besides the key, it keeps the rare cells that their value would not rebuild: NaN, which steps take for missing; a
 * missing cell with a reason; and a cell of another class than its column's, such as a long among doubles.
 */
final class RowOrigin {
    private final RowKey key;
    /** By {@link ColumnSpec#origin}. */
    private @Nullable IdentityHashMap<Object, DataCell> oddCells;

    RowOrigin(RowKey key) {
        this.key = key;
    }

    RowKey key() {
        return key;
    }

    void keep(ColumnSpec column, DataCell cell) {
        if (oddCells == null) {
            oddCells = new IdentityHashMap<>(2);
        }
        oddCells.put(column.origin(), cell);
    }

    /** The cell that was kept for a column, unless the step has changed its value. */
    @Nullable
    DataCell keptCell(ColumnSpec spec, Column column, int row) {
        DataCell kept = oddCells == null ? null : oddCells.get(spec.origin());
        return kept != null && hasValue(kept, column, row) ? kept : null;
    }

    private static boolean hasValue(DataCell cell, Column column, int row) {
        if (cell.isMissing()) {
            return column.isMissing(row);
        }
        if (column instanceof NumberColumn) {
            return cell instanceof DoubleValue value && Double.compare(value.getDoubleValue(), column.number(row)) == 0;
        }
        if (column instanceof IntegerColumn integers) {
            return cell instanceof LongValue value
                    && !column.isMissing(row)
                    && value.getLongValue() == integers.get(row);
        }
        return cell instanceof StringValue value && value.getStringValue().equals(column.text(row));
    }

    @Override
    public String toString() {
        return key.getString();
    }
}
