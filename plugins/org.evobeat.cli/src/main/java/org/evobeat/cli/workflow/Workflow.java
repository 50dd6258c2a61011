package org.evobeat.cli.workflow;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.evobeat.core.BadInputException;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;

/**
 * A workflow's nodes, each after all that feed it.
 *
 * @param source the folder or archive, for messages
 */
public record Workflow(Path source, List<Node> nodes) {
    /** An output port, counted from 0 among a node's data ports. */
    record Outlet(int node, int port) {}

    /** A node, with the outlet that feeds each of its connected input ports. */
    record Node(int id, Step step, Settings settings, Map<Integer, Outlet> inputs) {
        String title() {
            return step.info().name() + " (#" + id + ")";
        }
    }

    /** Changes each node's settings. */
    Workflow map(Function<Node, Settings> change) {
        return new Workflow(
                source,
                nodes.stream()
                        .map(node ->
                                new Node(node.id(), node.step(), at(node, () -> change.apply(node)), node.inputs()))
                        .toList());
    }

    /** Names the workflow and the node in any error of some work. */
    <T> T at(Node node, Supplier<T> work) {
        return BadInputException.about(source + ", " + node.title(), work);
    }
}
