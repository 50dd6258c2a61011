package org.evobeat.knime;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.evobeat.steps.Port;
import org.evobeat.steps.StepInfo;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.impl.description.DefaultNodeDescriptionUtil;
import org.knime.node.impl.description.PortDescription;
import org.knime.node.parameters.NodeParameters;

/** The help page and the colour of a node. KNIME adds the settings' descriptions from the dialog class. */
final class NodeDescriptions {
    private static final List<String> KEYWORDS = List.of("EvoBeat", "ECG", "heartbeat", "arrhythmia");

    private NodeDescriptions() {}

    static NodeDescription of(StepInfo step, Class<? extends NodeParameters> parameters, String icon) {
        return DefaultNodeDescriptionUtil.createNodeDescription(
                step.name(),
                icon,
                ports(step.inputs()),
                ports(step.outputs()),
                escape(step.summary()),
                paragraphs(step.summary() + "\n\n" + step.description() + view(step)),
                List.of(),
                parameters,
                List.of(),
                type(step),
                KEYWORDS,
                null);
    }

    /** KNIME's own list of views is checked against the count of Swing views, of which the nodes have none. */
    private static String view(StepInfo step) {
        return step.view().map(text -> "\n\nView: " + text).orElse("");
    }

    private static NodeType type(StepInfo step) {
        return switch (step.group()) {
            case READ_AND_WRITE, DEPLOY -> {
                if (step.inputs().isEmpty()) {
                    yield NodeType.Source;
                }
                yield step.outputs().isEmpty() ? NodeType.Sink : NodeType.Manipulator;
            }
            case LEARN ->
                step.outputs().stream().anyMatch(port -> port.kind() == Port.Kind.MODEL)
                        ? NodeType.Learner
                        : NodeType.Predictor;
            case JUDGE -> NodeType.Other;
            case SIGNAL, DETECT, BEATS -> NodeType.Manipulator;
        };
    }

    private static List<PortDescription> ports(List<Port> ports) {
        return ports.stream()
                .map(port -> PortDescription.fixedPort(port.name(), escape(port.description())))
                .toList();
    }

    private static String paragraphs(String text) {
        return Arrays.stream(text.split("\n\\s*\n"))
                .map(paragraph -> "<p>" + escape(paragraph) + "</p>")
                .collect(Collectors.joining());
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
