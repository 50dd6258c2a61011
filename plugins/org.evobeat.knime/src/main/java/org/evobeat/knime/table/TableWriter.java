package org.evobeat.knime.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.evobeat.core.Monitor;
import org.evobeat.core.record.Recording;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.IntegerColumn;
import org.evobeat.core.table.ObjectColumn;
import org.evobeat.core.table.Table;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;

/** Hands a step's table to KNIME, a row at a time. */
public final class TableWriter {
    private final ExecutionContext execution;
    private final EcgCells ecgCells;

    public TableWriter(ExecutionContext execution, EcgCells ecgCells) {
        this.execution = execution;
        this.ecgCells = ecgCells;
    }

    public BufferedDataTable write(Table table, Monitor monitor) throws IOException {
        BufferedDataContainer container = execution.createDataContainer(TableSpecs.toKnime(table.spec()));
        // If this fails, KNIME discards the container along with the rest of the run.
        for (int row = 0; row < table.rowCount(); row++) {
            monitor.progress(row / (double) table.rowCount(), "Writing the output");
            container.addRowToTable(row(table, row));
        }
        container.close();
        return container.getTable();
    }

    private DataRow row(Table table, int row) throws IOException {
        RowOrigin origin =
                table.rowKeys().orElse(null) instanceof ObjectColumn keys && keys.get(row) instanceof RowOrigin known
                        ? known
                        : new RowOrigin(RowKey.createRowKey((long) row));
        DataCell[] cells = new DataCell[table.columns().size()];
        for (int index = 0; index < cells.length; index++) {
            ColumnSpec spec = table.spec().columns().get(index);
            Column column = table.columns().get(index);
            DataCell kept = origin.keptCell(spec, column, row);
            cells[index] = kept != null ? kept : cell(spec, column, row);
        }
        return new DefaultRow(origin.key(), cells);
    }

    private DataCell cell(ColumnSpec spec, Column column, int row) throws IOException {
        if (column.isMissing(row)) {
            return DataType.getMissingCell();
        }
        return switch (spec.type()) {
            case NUMBER -> new DoubleCell(column.number(row));
            case INTEGER -> {
                long value = ((IntegerColumn) column).get(row);
                yield TableSpecs.isInt(spec) ? new IntCell(Math.toIntExact(value)) : new LongCell(value);
            }
            case TEXT -> new StringCell(column.text(row));
            case ECG -> ecgCells.write((Recording) object(column, row), execution);
            case OTHER -> (DataCell) object(column, row);
        };
    }

    private static Object object(Column column, int row) {
        return requireNonNull(((ObjectColumn) column).get(row));
    }
}
