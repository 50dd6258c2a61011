package org.evobeat.knime.port;

import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evobeat.core.Monitor;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.StepInfo;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;

/** All ports of a node, for one run. KNIME gives null for an optional input that is not connected. */
public final class NodePorts {
    private final StepInfo step;
    private final Map<Port.Kind, PortConverter> converters = new EnumMap<>(Port.Kind.class);

    public NodePorts(StepInfo step) {
        this.step = step;
    }

    public static PortType[] types(List<Port> ports) {
        return ports.stream()
                .map(port -> PortConverter.create(port.kind()).type(port.optional()))
                .toArray(PortType[]::new);
    }

    public Map<Integer, TableSpec> readSpecs(PortObjectSpec[] specs) {
        Map<Integer, TableSpec> tables = new HashMap<>();
        for (int index = 0; index < specs.length; index++) {
            int port = index;
            if (specs[port] != null) {
                converter(step.inputs(), port).readSpec(specs[port]).ifPresent(spec -> tables.put(port, spec));
            }
        }
        return tables;
    }

    public PortObjectSpec[] writeSpecs(Map<Integer, TableSpec> tables) {
        PortObjectSpec[] specs = new PortObjectSpec[step.outputs().size()];
        for (int port = 0; port < specs.length; port++) {
            specs[port] = converter(step.outputs(), port).writeSpec(tables.get(port));
        }
        return specs;
    }

    public Inputs read(PortObject[] objects, Monitor monitor) throws IOException {
        Map<Integer, PortData> connected = new HashMap<>();
        for (int port = 0; port < objects.length; port++) {
            if (objects[port] != null) {
                Monitor share = share(monitor, port, objects.length);
                connected.put(port, converter(step.inputs(), port).read(objects[port], share));
            }
        }
        return new Inputs(connected);
    }

    public PortObject[] write(List<PortData> outputs, ExecutionContext execution, Monitor monitor)
            throws IOException, CanceledExecutionException {
        PortObject[] objects = new PortObject[outputs.size()];
        for (int port = 0; port < objects.length; port++) {
            Monitor share = share(monitor, port, objects.length);
            objects[port] = converter(step.outputs(), port).write(outputs.get(port), execution, share);
        }
        return objects;
    }

    private PortConverter converter(List<Port> ports, int index) {
        return converters.computeIfAbsent(ports.get(index).kind(), PortConverter::create);
    }

    private static Monitor share(Monitor monitor, int index, int count) {
        return monitor.part(index / (double) count, (index + 1.0) / count);
    }
}
