package org.evobeat.knime.table;

import java.io.IOException;
import java.util.Arrays;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.table.ObjectColumn;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataType;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;

/** Reads one of KNIME's tables into memory, in one pass. */
public final class TableReader {
    /** The longest array that every JVM allows. */
    private static final int MAX_ROWS = Integer.MAX_VALUE - 8;

    private TableReader() {}

    public static Table read(BufferedDataTable source, EcgCells ecgCells, Monitor monitor) throws IOException {
        if (source.size() > MAX_ROWS) {
            throw new BadInputException("The table has " + source.size() + " rows, more than fit in memory");
        }
        int rows = (int) source.size();
        TableSpec spec = TableSpecs.fromKnime(source.getSpec());
        ColumnReader[] readers = spec.columns().stream()
                .map(column -> ColumnReader.of(column, rows, ecgCells))
                .toArray(ColumnReader[]::new);
        RowOrigin[] origins = new RowOrigin[rows];
        try (CloseableRowIterator iterator = source.iterator()) {
            for (int row = 0; row < rows; row++) {
                monitor.progress(row / (double) rows, "Reading the input");
                DataRow cells = iterator.next();
                origins[row] = new RowOrigin(cells.getKey());
                for (int column = 0; column < readers.length; column++) {
                    DataCell cell = cells.getCell(column);
                    if (!add(readers[column], row, cell)) {
                        origins[row].keep(spec.columns().get(column), cell);
                    }
                }
            }
        }
        return new Table(
                spec, Arrays.stream(readers).map(ColumnReader::build).toList(), rows, new ObjectColumn(origins));
    }

    @SuppressWarnings("ReferenceEquality") // All missing cells are equal, but only the shared one gives no reason.
    private static boolean add(ColumnReader reader, int row, DataCell cell) throws IOException {
        if (!cell.isMissing()) {
            return reader.add(row, cell);
        }
        reader.addMissing(row);
        return cell == DataType.getMissingCell();
    }
}
