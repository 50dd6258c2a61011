package org.evobeat.knime.port;

import java.util.Optional;
import org.evobeat.core.Monitor;
import org.evobeat.core.table.TableSpec;
import org.evobeat.knime.model.ModelPortObject;
import org.evobeat.knime.model.ModelPortSpec;
import org.evobeat.steps.PortData;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;

final class ModelConverter implements PortConverter {
    @Override
    public PortType type(boolean optional) {
        return PortTypeRegistry.getInstance().getPortType(ModelPortObject.class, optional);
    }

    @Override
    public Optional<TableSpec> readSpec(PortObjectSpec spec) {
        return Optional.empty();
    }

    @Override
    public PortObjectSpec writeSpec(@Nullable TableSpec columns) {
        return new ModelPortSpec();
    }

    @Override
    public PortData read(PortObject object, Monitor monitor) {
        return PortData.of(((ModelPortObject) object).model());
    }

    @Override
    public PortObject write(PortData data, ExecutionContext execution, Monitor monitor) {
        return new ModelPortObject(((PortData.OfModel) data).model());
    }
}
