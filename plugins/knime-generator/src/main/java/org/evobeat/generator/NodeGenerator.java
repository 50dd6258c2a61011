package org.evobeat.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;
import org.evobeat.steps.nodes.Steps;

/** Writes every step's factory and dialog class, and {@code plugin.xml}. */
public final class NodeGenerator {
    private static final String FACTORY = """
            package org.evobeat.knime.nodes;

            /** Generated from the step; do not edit. */
            public final class $IDNodeFactory extends org.evobeat.knime.$BASE {
                @Override
                protected Parts parts() {
                    return new Parts("$ID", $IDParameters.class, "$ICON");
                }
            }
            """;

    private NodeGenerator() {}

    /** Takes the adapter's {@code src/main}, the folder for the sources, and the {@code plugin.xml} to write. */
    public static void main(String[] args) throws IOException {
        List<StepInfo> steps = Steps.all().stream().map(Step::info).toList();
        generate(steps, Path.of(args[0]), Path.of(args[1]), Path.of(args[2]));
    }

    static void generate(List<StepInfo> steps, Path adapter, Path sources, Path pluginXml) throws IOException {
        Path folder = sources.resolve("org/evobeat/knime/nodes");
        Map<Path, String> files = new HashMap<>();
        for (StepInfo step : steps) {
            files.put(
                    folder.resolve(step.id() + "NodeFactory.java"),
                    FACTORY.replace("$BASE", step.view().isPresent() ? "StepViewFactory" : "StepNodeFactory")
                            .replace("$ID", step.id())
                            .replace("$ICON", icon(step, adapter)));
            files.put(folder.resolve(step.id() + "Parameters.java"), ParametersSource.of(step));
        }
        files.put(pluginXml, RepositoryXml.fill(Files.readString(adapter.resolve("template/plugin.xml")), steps));
        for (Map.Entry<Path, String> file : files.entrySet()) {
            writeIfChanged(file.getKey(), file.getValue());
        }
        try (Stream<Path> present = Files.list(folder)) {
            for (Path stale : present.filter(file -> !files.containsKey(file)).toList()) {
                Files.delete(stale);
            }
        }
    }

    /** The icon's name among the resources of the factory's package, where KNIME looks. EvoBeat's own stands in. */
    private static String icon(StepInfo step, Path adapter) {
        String name = Names.slug(step.name()) + ".png";
        return Files.isRegularFile(adapter.resolve("resources/org/evobeat/knime/nodes/" + name)) ? name : "evobeat.png";
    }

    /** A file that keeps its date is not compiled again. */
    private static void writeIfChanged(Path file, String text) throws IOException {
        if (!Files.exists(file) || !Files.readString(file).equals(text)) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        }
    }
}
