package org.evobeat.knime.port;

import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evobeat.core.Monitor;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.evobeat.knime.table.EcgCells;
import org.evobeat.knime.table.TableReader;
import org.evobeat.knime.table.TableSpecs;
import org.evobeat.knime.table.TableWriter;
import org.evobeat.steps.PortData;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;

/** Where a step only appends columns to an input, KNIME stores only those. */
final class TableConverter implements PortConverter {
    private final EcgCells ecgCells = new EcgCells();
    private final IdentityHashMap<Table, BufferedDataTable> inputs = new IdentityHashMap<>();

    @Override
    public PortType type(boolean optional) {
        return optional ? BufferedDataTable.TYPE_OPTIONAL : BufferedDataTable.TYPE;
    }

    @Override
    public Optional<TableSpec> readSpec(PortObjectSpec spec) {
        return Optional.of(TableSpecs.fromKnime((DataTableSpec) spec));
    }

    @Override
    public @Nullable PortObjectSpec writeSpec(@Nullable TableSpec columns) {
        return columns == null ? null : TableSpecs.toKnime(columns);
    }

    @Override
    public PortData read(PortObject object, Monitor monitor) throws IOException {
        BufferedDataTable source = (BufferedDataTable) object;
        Table table = TableReader.read(source, ecgCells, monitor);
        inputs.put(table, source);
        return PortData.of(table);
    }

    @Override
    public PortObject write(PortData data, ExecutionContext execution, Monitor monitor)
            throws IOException, CanceledExecutionException {
        Table table = ((PortData.OfTable) data).table();
        TableWriter writer = new TableWriter(execution, ecgCells);
        for (Map.Entry<Table, BufferedDataTable> input : inputs.entrySet()) {
            if (startsWith(table, input.getKey())) {
                List<String> names = table.spec().names();
                List<String> added = names.subList(input.getKey().columns().size(), names.size());
                return added.isEmpty()
                        ? input.getValue()
                        : execution.createJoinedTable(
                                input.getValue(),
                                writer.write(table.keep(added), monitor),
                                execution.createSilentSubProgress(0));
            }
        }
        return writer.write(table, monitor);
    }

    /** Columns are equal only if they are the same object, so this reads no values. */
    private static boolean startsWith(Table output, Table input) {
        int width = input.columns().size();
        return output.columns().size() >= width
                && output.rowKeys().equals(input.rowKeys())
                && output.columns().subList(0, width).equals(input.columns())
                && output.spec().columns().subList(0, width).equals(input.spec().columns());
    }
}
