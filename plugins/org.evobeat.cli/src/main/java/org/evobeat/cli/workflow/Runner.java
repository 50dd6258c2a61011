package org.evobeat.cli.workflow;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evobeat.cli.workflow.Workflow.Node;
import org.evobeat.cli.workflow.Workflow.Outlet;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Locations;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;

/** Checks every node whose input columns are known, and only then runs them in order. */
public final class Runner {
    /** Hears of a run. */
    public interface Listener {
        Monitor start(String node);

        /** Gets what a node would push as a flow variable in KNIME. */
        void result(String node, String name, String value);
    }

    private final Workflow workflow;
    private final Path folder;
    private final Listener listener;

    public Runner(Workflow workflow, Path folder, Listener listener) {
        this.workflow = workflow;
        this.folder = folder;
        this.listener = listener;
    }

    public void run() {
        Map<Outlet, PortData> data = new HashMap<>();
        try {
            run(data);
        } finally {
            Recordings.release(PortData.tables(data.values()), List.of());
        }
    }

    /** Keeps what a later node needs, and frees the rest. */
    private void run(Map<Outlet, PortData> data) {
        Map<Outlet, TableSpec> specs = new HashMap<>();
        List<Node> unchecked = checkKnown(workflow.nodes(), specs);
        Deque<Node> waiting = new ArrayDeque<>(workflow.nodes());
        while (!waiting.isEmpty()) {
            Node node = waiting.remove();
            Context context = new NodeContext(node.title(), listener.start(node.title()));
            List<PortData> outputs = workflow.at(
                    node, () -> node.step().execute(node.settings(), new Inputs(inputsOf(node, data)), context));
            for (int port = 0; port < outputs.size(); port++) {
                data.put(new Outlet(node.id(), port), outputs.get(port));
                if (outputs.get(port) instanceof PortData.OfTable made) {
                    specs.putIfAbsent(new Outlet(node.id(), port), made.table().spec());
                }
            }
            unchecked = checkKnown(unchecked, specs);
            List<Table> before = PortData.tables(data.values());
            data.keySet()
                    .retainAll(waiting.stream()
                            .flatMap(later -> later.inputs().values().stream())
                            .toList());
            Recordings.release(before, PortData.tables(data.values()));
        }
    }

    /** Gives the nodes that must wait for one whose columns depend on its data. */
    private List<Node> checkKnown(List<Node> nodes, Map<Outlet, TableSpec> specs) {
        List<Node> unchecked = new ArrayList<>();
        for (Node node : nodes) {
            Map<Integer, TableSpec> known = inputsOf(node, specs);
            List<Port> ports = node.step().info().inputs();
            if (node.inputs().keySet().stream()
                    .allMatch(port -> ports.get(port).kind() != Port.Kind.TABLE || known.containsKey(port))) {
                workflow.at(node, () -> node.step().configure(node.settings(), known))
                        .forEach((port, spec) -> specs.put(new Outlet(node.id(), port), spec));
            } else {
                unchecked.add(node);
            }
        }
        return unchecked;
    }

    private static <T> Map<Integer, T> inputsOf(Node node, Map<Outlet, T> atOutlets) {
        Map<Integer, T> inputs = new HashMap<>();
        node.inputs()
                .forEach((port, outlet) ->
                        Optional.ofNullable(atOutlets.get(outlet)).ifPresent(value -> inputs.put(port, value)));
        return inputs;
    }

    private final class NodeContext implements Context {
        private final String node;
        private final Monitor monitor;

        NodeContext(String node, Monitor monitor) {
            this.node = node;
            this.monitor = monitor;
        }

        @Override
        public Monitor monitor() {
            return monitor;
        }

        @Override
        public Path resolve(String location) {
            Confinement.requireReachable(location);
            if (location.contains("://") && !location.startsWith(Locations.WORKFLOW)) {
                throw new BadInputException("Only KNIME can reach " + location + ". Name a local path with --set");
            }
            try {
                return location.startsWith(Locations.WORKFLOW)
                        ? folder.resolve("./" + location.substring(Locations.WORKFLOW.length()))
                                .normalize()
                        : Path.of(location);
            } catch (InvalidPathException e) {
                throw new BadInputException(location + " is not a path on this system", e);
            }
        }

        @Override
        public void publish(String name, double value) {
            publish(name, value == Math.rint(value) ? Numbers.plain(value) : Numbers.fixed(value, 2));
        }

        @Override
        public void publish(String name, String value) {
            listener.result(node, name, value);
        }
    }
}
