package org.evobeat.cli;

import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that write files for each record. */
final class BatchOptions {
    @Mixin
    private RecordInputs inputs = new RecordInputs();

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder to write into.")
    private Path folder = Path.of("");

    @Option(
            names = "--lead",
            paramLabel = "NAME_OR_NUMBER",
            description = "The lead to use, counting from 1 (default: MLII or II, else the first ECG lead).")
    private String lead = "";

    @Option(
            names = "--force",
            description = "Does every record again. Without it, those that an earlier run finished are skipped.")
    private boolean force;

    RecordInputs inputs() {
        return inputs;
    }

    Path folder() {
        return folder;
    }

    Path file(String record, String ending) {
        return folder.resolve(record + "." + ending);
    }

    String lead() {
        return lead;
    }

    boolean force() {
        return force;
    }
}
