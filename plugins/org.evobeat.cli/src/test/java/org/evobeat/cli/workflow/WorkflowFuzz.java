package org.evobeat.cli.workflow;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.evobeat.steps.Setting;
import org.evobeat.testing.FuzzTarget;

/** A workflow's XML files, joined by form feeds. Whatever they say, each writer must end up in the output folder. */
public final class WorkflowFuzz implements FuzzTarget {
    private static final List<String> NAMES =
            List.copyOf(new SmallWorkflow().files().keySet());

    @Override
    public List<byte[]> seeds(Path scratch) {
        return Stream.of(
                        new SmallWorkflow().writing(SmallWorkflow.DATA_AREA, "output/a\\b"),
                        new SmallWorkflow()
                                .reading("CUSTOM_URL", "file:/a%20b")
                                .writing("CUSTOM_URL", "knime://knime.workflow/data/output/./%2e%%00065"))
                .map(workflow -> String.join("\f", workflow.files().values()).getBytes(UTF_8))
                .toList();
    }

    @Override
    public void read(byte[] bytes, Path scratch) throws IOException {
        Path folder = scratch.resolve("workflow");
        String[] texts = new String(bytes, ISO_8859_1).split("\f");
        for (int i = 0; i < NAMES.size(); i++) {
            Path file = folder.resolve(NAMES.get(i));
            Files.createDirectories(file.getParent());
            Files.writeString(file, i < texts.length ? texts[i] : "", ISO_8859_1);
        }
        readConfined(folder, scratch.resolve("out").toAbsolutePath());
    }

    static void readConfined(Path source, Path out) {
        try (WorkflowSource opened = WorkflowSource.open(source)) {
            Workflow workflow =
                    Confinement.apply(WorkflowReader.read(opened.folder(), source), opened, Optional.of(out));
            for (Workflow.Node node : workflow.nodes()) {
                node.step().info().settings().stream()
                        .filter(setting -> setting.kind() == Setting.Kind.OUTPUT_FOLDER)
                        .map(setting -> String.valueOf(node.settings().get(setting)))
                        .filter(place -> !place.isBlank())
                        .forEach(place -> assertThat(Path.of(place).normalize()).startsWithRaw(out));
            }
        }
    }
}
