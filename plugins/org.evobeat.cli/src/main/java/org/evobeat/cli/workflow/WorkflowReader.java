package org.evobeat.cli.workflow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.evobeat.cli.workflow.Workflow.Node;
import org.evobeat.cli.workflow.Workflow.Outlet;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Resources;
import org.evobeat.core.io.Folders;
import org.evobeat.core.io.TextFile;
import org.evobeat.steps.Port;
import org.evobeat.steps.Step;
import org.evobeat.steps.nodes.Steps;

/** Reads {@code workflow.knime} and each node's {@code settings.xml}, and refuses what only KNIME can run. */
public final class WorkflowReader {
    private static final int MAX_NODES = 1000;
    private static final int MAX_FILE_BYTES = 16 << 20;
    private static final int MAX_BYTES = 64 << 20;

    private final Path folder;
    private int bytesRead;

    private WorkflowReader(Path folder) {
        this.folder = folder;
    }

    public static Workflow read(Path folder, Path source) {
        return BadInputException.about(source, () -> {
            WorkflowReader reader = new WorkflowReader(folder);
            Config main = reader.config(WorkflowSource.MAIN_FILE);
            if (entries(main, "nodes").size() > MAX_NODES) {
                throw new BadInputException("it has more than the limit of " + MAX_NODES + " nodes");
            }
            SortedMap<Integer, Node> nodes = new TreeMap<>();
            for (Config entry : entries(main, "nodes")) {
                if (nodes.put(entry.integer("id"), reader.readNode(entry)) != null) {
                    throw new BadInputException("two nodes have the number " + entry.integer("id"));
                }
            }
            if (nodes.isEmpty()) {
                throw new BadInputException("the workflow has no nodes");
            }
            entries(main, "connections").forEach(connection -> connect(connection, nodes));
            nodes.values().forEach(WorkflowReader::requireInputs);
            return new Workflow(source, inOrder(nodes.values()));
        });
    }

    private Config config(String name) {
        Path file = Folders.inside(folder, name);
        // Reading a pipe or a device might never end.
        if (!Files.isRegularFile(file)) {
            throw new BadInputException("it lacks the file " + name);
        }
        byte[] xml = TextFile.readBytes(file, MAX_FILE_BYTES);
        bytesRead += xml.length;
        if (bytesRead > MAX_BYTES) {
            throw new BadInputException("its XML files are larger than the limit of " + (MAX_BYTES >> 20) + " MB");
        }
        return BadInputException.about(name, () -> Config.parse(xml));
    }

    private static List<Config> entries(Config main, String key) {
        return main.child(key).map(Config::children).orElse(List.of());
    }

    private Node readNode(Config entry) {
        String file = entry.requireText("node_settings_file").replace('\\', '/');
        String title = file.replaceFirst("/.*", "");
        if (!entry.text("node_type").orElse("NativeNode").equals("NativeNode")) {
            throw onlyInKnime(title + " is a component or a metanode");
        }
        if (Folders.leadsOut(file)) {
            throw new BadInputException("a node's settings lie outside the workflow's folder: " + file);
        }
        Config saved = config(file);
        String factory = saved.requireText("factory");
        Step step = Steps.all().stream()
                .filter(known -> known.info().factoryClass().equals(factory))
                .findFirst()
                .orElseThrow(() -> unknown(title, factory));
        Optional<String> variable = saved.child("variables").stream()
                .flatMap(Config::descendants)
                .flatMap(config -> config.text("used_variable").stream())
                .findFirst();
        if (variable.isPresent()) {
            throw onlyInKnime(title + " takes a setting from the flow variable \"" + variable.get() + "\"");
        }
        return new Node(
                entry.integer("id"),
                step,
                BadInputException.about(title, () -> SavedSettings.read(step.info(), saved.child("model"))),
                new TreeMap<>());
    }

    private static BadInputException unknown(String title, String factory) {
        if (factory.startsWith("org.evobeat.")) {
            return new BadInputException(title + " is from a newer EvoBeat than this " + Resources.version());
        }
        return onlyInKnime(title + (factory.contains("Loop") ? " is part of a loop" : " is not an EvoBeat node"));
    }

    /** KNIME's port 0 carries flow variables, so its data ports count from 1. */
    private static void connect(Config connection, Map<Integer, Node> nodes) {
        Node from = nodes.get(connection.integer("sourceID"));
        Node to = nodes.get(connection.integer("destID"));
        if (from == null || to == null) {
            throw new BadInputException(connection.key() + " leads to a node that is not there");
        }
        int outlet = connection.integer("sourcePort") - 1;
        int inlet = connection.integer("destPort") - 1;
        if (outlet < 0 || inlet < 0) {
            throw onlyInKnime(from.title() + " passes flow variables to " + to.title());
        }
        List<Port> outputs = from.step().info().outputs();
        List<Port> inputs = to.step().info().inputs();
        if (outlet >= outputs.size()
                || inlet >= inputs.size()
                || outputs.get(outlet).kind() != inputs.get(inlet).kind()) {
            throw new BadInputException("the ports that join " + from.title() + " to " + to.title() + " do not fit");
        }
        if (to.inputs().put(inlet, new Outlet(from.id(), outlet)) != null) {
            throw new BadInputException("two connections lead to one input of " + to.title());
        }
    }

    private static void requireInputs(Node node) {
        List<Port> ports = node.step().info().inputs();
        for (int port = 0; port < ports.size(); port++) {
            if (!ports.get(port).optional() && !node.inputs().containsKey(port)) {
                throw new BadInputException(
                        "the input \"" + ports.get(port).name() + "\" of " + node.title() + " is not connected");
            }
        }
    }

    private static List<Node> inOrder(Collection<Node> nodes) {
        Map<Integer, Node> placed = new LinkedHashMap<>();
        while (placed.size() < nodes.size()) {
            Node next = nodes.stream()
                    .filter(node -> !placed.containsKey(node.id())
                            && node.inputs().values().stream().allMatch(outlet -> placed.containsKey(outlet.node())))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("its connections form a circle"));
            placed.put(next.id(), next);
        }
        return List.copyOf(placed.values());
    }

    private static BadInputException onlyInKnime(String what) {
        return new BadInputException(
                what
                        + ", which only KNIME can run. Use KNIME, or its batch mode (-application org.knime.product.KNIME_BATCH_APPLICATION)");
    }
}
