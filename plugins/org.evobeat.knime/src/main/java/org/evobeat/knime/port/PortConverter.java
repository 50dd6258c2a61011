package org.evobeat.knime.port;

import java.io.IOException;
import java.util.Optional;
import org.evobeat.core.Monitor;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;

/** Carries one kind of port between KNIME and a step. One serves a single run, and may remember what it has read. */
interface PortConverter {
    static PortConverter create(Port.Kind kind) {
        return switch (kind) {
            case TABLE -> new TableConverter();
            case MODEL -> new ModelConverter();
            case FIGURE -> new FigureConverter();
        };
    }

    PortType type(boolean optional);

    /** The columns at an input, if this kind of port has any. */
    Optional<TableSpec> readSpec(PortObjectSpec spec);

    /** The spec of an output, or null where it is not known before the node has run. */
    @Nullable
    PortObjectSpec writeSpec(@Nullable TableSpec columns);

    PortData read(PortObject object, Monitor monitor) throws IOException;

    PortObject write(PortData data, ExecutionContext execution, Monitor monitor)
            throws IOException, CanceledExecutionException;
}
