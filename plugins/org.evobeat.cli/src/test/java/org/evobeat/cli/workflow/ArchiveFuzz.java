package org.evobeat.cli.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evobeat.testing.FuzzTarget;

/** {@code .knwf} archives. */
public final class ArchiveFuzz implements FuzzTarget {
    @Override
    public List<byte[]> seeds(Path scratch) throws IOException {
        SmallWorkflow workflow = new SmallWorkflow().with("data/a.txt", "a").with("Reader (#1)/port_1/data.zip", "b");
        return List.of(workflow.zip("top/", UTF_8), workflow.zip("", UTF_8));
    }

    @Override
    public void read(byte[] bytes, Path scratch) throws IOException {
        WorkflowFuzz.readConfined(
                Files.write(scratch.resolve("a.knwf"), bytes),
                scratch.resolve("out").toAbsolutePath());
    }
}
