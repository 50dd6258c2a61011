package org.evobeat.cli.workflow;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.jspecify.annotations.Nullable;

/** A workflow's files, in a folder or in a {@code .knwf}. An archive is read in place, so nothing is unpacked. */
public final class WorkflowSource implements AutoCloseable {
    static final String MAIN_FILE = "workflow.knime";

    private final Path source;
    private final Path folder;
    private final @Nullable FileSystem archive;

    private WorkflowSource(Path source, Path folder, @Nullable FileSystem archive) {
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
            return new WorkflowSource(source, folder, null);
        }
        if (!Files.exists(source)) {
            throw new BadInputException("There is no workflow " + source);
        }
        try {
            return openArchive(source);
        } catch (IOException | ProviderNotFoundException e) {
            throw new BadInputException(source + " is cut off, or is not a .knwf archive", e);
        }
    }

    private static WorkflowSource openArchive(Path source) throws IOException {
        FileSystem archive = FileSystems.newFileSystem(source);
        try (Stream<Path> files = Files.find(archive.getPath("/"), 2, (file, attributes) -> file.endsWith(MAIN_FILE))) {
            List<Path> found =
                    files.sorted(Comparator.comparingInt(Path::getNameCount)).toList();
            if (found.isEmpty()
                    || (found.size() > 1
                            && found.get(1).getNameCount() == found.get(0).getNameCount())) {
                archive.close();
                throw new BadInputException(source + " must hold one workflow, but holds " + found.size());
            }
            return new WorkflowSource(source, requireNonNull(found.get(0).getParent()), archive);
        }
    }

    public Path folder() {
        return folder;
    }

    /** An archive cannot be written into, so its output goes to a folder named after it, where the user is. */
    Optional<Path> outputOfArchive() {
        return archive == null
                ? Optional.empty()
                : Optional.of(
                        Path.of(String.valueOf(source.getFileName()).replaceFirst("(?i)\\.knwf$", "") + "-output"));
    }

    @Override
    public void close() {
        try {
            if (archive != null) {
                archive.close();
            }
        } catch (IOException e) {
            throw BadInputException.reading(source, e);
        }
    }
}
