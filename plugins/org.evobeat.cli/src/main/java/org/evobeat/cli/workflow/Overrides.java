package org.evobeat.cli.workflow;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evobeat.cli.workflow.Workflow.Node;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.input.EcgFiles;
import org.evobeat.steps.Settings;
import org.evobeat.steps.nodes.EcgFileReaderStep;
import org.evobeat.steps.nodes.WfdbReaderStep;

/** What the command line changes in a workflow before it runs. */
public final class Overrides {
    private static final Pattern CHANGE = Pattern.compile("([^=]+)\\.([^.=]+)=(.*)", Pattern.DOTALL);

    private Overrides() {}

    /** Applies one {@code NODE.SETTING=VALUE}. */
    public static Workflow set(Workflow workflow, String change) {
        Matcher parts = CHANGE.matcher(change);
        if (!parts.matches()) {
            throw new BadInputException(
                    "--set needs NODE.SETTING=VALUE, such as '*.seed=2', but has \"" + change + "\"");
        }
        String key = parts.group(2).strip();
        String wanted = parts.group(1).strip();
        List<Node> chosen = choose(workflow, wanted, key);
        if (chosen.isEmpty() && wanted.equals("*")) {
            throw new BadInputException(workflow.source() + " has no node with the setting \"" + key
                    + "\". Name a node in place of * to get a list of its settings");
        }
        if (chosen.isEmpty()) {
            throw new BadInputException(workflow.source() + " has no node for --set " + change + ". Its nodes are "
                    + workflow.nodes().stream().map(Node::title).collect(Collectors.joining(", ")));
        }
        return workflow.map(
                node -> chosen.contains(node) ? node.settings().with(key, parts.group(3)) : node.settings());
    }

    /** By number, by name or id with case and spacing free, or by a part of the name that fits one kind of node. */
    private static List<Node> choose(Workflow workflow, String wanted, String key) {
        if (wanted.equals("*")) {
            return workflow.nodes().stream()
                    .filter(node -> node.step().info().settings().stream()
                            .anyMatch(setting -> setting.key().equalsIgnoreCase(key)))
                    .toList();
        }
        String name = squeeze(wanted);
        List<Node> exact = workflow.nodes().stream()
                .filter(node -> Stream.of(
                                Integer.toString(node.id()),
                                node.title(),
                                node.step().info().name(),
                                node.step().info().id())
                        .map(Overrides::squeeze)
                        .anyMatch(name::equals))
                .toList();
        List<Node> partial = workflow.nodes().stream()
                .filter(node -> squeeze(node.step().info().name()).contains(name))
                .toList();
        return exact.isEmpty() && partial.stream().map(Node::step).distinct().count() == 1 ? partial : exact;
    }

    private static String squeeze(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    public static Workflow useData(Workflow workflow, Path data, Monitor monitor) {
        if (workflow.nodes().stream()
                .noneMatch(node -> node.step() instanceof WfdbReaderStep || node.step() instanceof EcgFileReaderStep)) {
            monitor.warn(workflow.source() + " reads no database, so --data is not used");
        }
        return new Workflow(
                workflow.source(),
                workflow.nodes().stream()
                        .map(node -> workflow.at(node, () -> readingFrom(node, data)))
                        .toList());
    }

    /** An ECG File Reader takes the place of a WFDB Reader that would find only EDF or CSV files. */
    private static Node readingFrom(Node node, Path data) {
        if (node.step() instanceof EcgFileReaderStep) {
            return new Node(
                    node.id(), node.step(), EcgFileReaderStep.readingFrom(node.settings(), data), node.inputs());
        }
        if (!(node.step() instanceof WfdbReaderStep)) {
            return node;
        }
        Settings settings = WfdbReaderStep.readingFrom(node.settings(), data);
        EcgFileReaderStep files = new EcgFileReaderStep();
        return EcgFiles.holdsOnlyEdfOrCsv(WfdbReaderStep.dataOf(settings))
                ? new Node(node.id(), files, files.inPlaceOf(settings), node.inputs())
                : new Node(node.id(), node.step(), settings, node.inputs());
    }
}
