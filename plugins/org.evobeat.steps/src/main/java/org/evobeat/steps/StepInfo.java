package org.evobeat.steps;

import java.util.List;
import java.util.Optional;

/**
 * How a node presents itself.
 *
 * @param id saved in workflows as part of {@link #factoryClass}, so it never changes
 * @param summary one sentence
 * @param description plain text, with an empty line between paragraphs
 * @param view what the node's view shows, if it has one. The step writes it to {@link Context#viewFile}
 */
public record StepInfo(
        String id,
        String name,
        Group group,
        String summary,
        String description,
        List<Port> inputs,
        List<Port> outputs,
        List<Setting<?>> settings,
        Optional<String> view) {
    /** The folders of the node repository. */
    public enum Group {
        READ_AND_WRITE("Read and write"),
        SIGNAL("Signal"),
        DETECT("Detect"),
        BEATS("Beats"),
        LEARN("Learn"),
        JUDGE("Judge"),
        DEPLOY("Deploy");

        private final String title;

        Group(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    public StepInfo {
        inputs = List.copyOf(inputs);
        outputs = List.copyOf(outputs);
        settings = List.copyOf(settings);
    }

    public StepInfo(
            String id,
            String name,
            Group group,
            String summary,
            String description,
            List<Port> inputs,
            List<Port> outputs,
            List<Setting<?>> settings) {
        this(id, name, group, summary, description, inputs, outputs, settings, Optional.empty());
    }

    /** The class by which KNIME's workflow files know the node. */
    public String factoryClass() {
        return "org.evobeat.knime.nodes." + id + "NodeFactory";
    }
}
