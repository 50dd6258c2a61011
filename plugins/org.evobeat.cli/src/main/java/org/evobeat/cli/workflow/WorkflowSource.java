package org.evobeat.cli.workflow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Folders;

/** A workflow's files, in a folder or in a {@code .knwf}. An archive is unpacked into a scratch folder until closed. */
public final class WorkflowSource implements AutoCloseable {
    static final String MAIN_FILE = "workflow.knime";

    private final Path source;
    private final Path folder;
    private final boolean archive;

    private WorkflowSource(Path source, Path folder, boolean archive) {
        this.source = source;
        this.folder = folder;
        this.archive = archive;
    }

    public static WorkflowSource open(Path source) {
        Path folder = source.endsWith(MAIN_FILE) ? source.resolveSibling("") : source;
        if (Files.isDirectory(folder)) {
            if (!Files.exists(folder.resolve(MAIN_FILE))) {
                throw new BadInputException(source + " is not a workflow: it has no " + MAIN_FILE);
            }
            return new WorkflowSource(source, folder, false);
        }
        if (!Files.exists(source)) {
            throw new BadInputException("There is no workflow " + source);
        }
        WorkflowSource opened = new WorkflowSource(source, scratchFolder(), true);
        try {
            Archive.unpack(source, opened.folder);
            return opened;
        } catch (BadInputException e) {
            opened.close();
            throw new BadInputException(source + ": " + e.getMessage(), e);
        }
    }

    private static Path scratchFolder() {
        try {
            return Files.createTempDirectory("evobeat-workflow");
        } catch (IOException e) {
            throw BadInputException.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    public Path folder() {
        return folder;
    }

    boolean isArchive() {
        return archive;
    }

    /** An archive cannot be written into, so its output goes to a folder named after it, where the user is. */
    Optional<Path> outputOfArchive() {
        return archive
                ? Optional.of(
                        Path.of(String.valueOf(source.getFileName()).replaceFirst("(?i)\\.knwf$", "") + "-output"))
                : Optional.empty();
    }

    @Override
    public void close() {
        try {
            if (archive) {
                Folders.remove(folder);
            }
        } catch (IOException e) {
            throw BadInputException.writing(folder, e);
        }
    }
}
