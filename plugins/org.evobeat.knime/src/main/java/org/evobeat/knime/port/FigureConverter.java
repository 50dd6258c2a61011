package org.evobeat.knime.port;

import java.util.Optional;
import org.evobeat.core.Monitor;
import org.evobeat.core.figure.Figure;
import org.evobeat.core.figure.Png;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.PortData;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.knime.core.node.port.inactive.InactiveBranchPortObject;

/** On a machine that cannot draw, the port is inactive, and the node's other results stand. */
final class FigureConverter implements PortConverter {
    @Override
    public PortType type(boolean optional) {
        return ImagePortObject.TYPE;
    }

    @Override
    public Optional<TableSpec> readSpec(PortObjectSpec spec) {
        return Optional.empty();
    }

    @Override
    public ImagePortObjectSpec writeSpec(@Nullable TableSpec columns) {
        return new ImagePortObjectSpec(PNGImageContent.TYPE);
    }

    @Override
    public PortData read(PortObject object, Monitor monitor) {
        throw new UnsupportedOperationException("A figure is only ever an output");
    }

    @Override
    public PortObject write(PortData data, ExecutionContext execution, Monitor monitor) {
        Optional<byte[]> png = Png.of(Figure.attempt(((PortData.OfFigure) data)::figure, monitor), monitor);
        if (png.isEmpty()) {
            return InactiveBranchPortObject.INSTANCE;
        }
        return new ImagePortObject(new PNGImageContent(png.get()), writeSpec(null));
    }
}
