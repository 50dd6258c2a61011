package org.evobeat.generator;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.evobeat.core.io.Folders;

/** Packs each workflow as KNIME exports it: a zip whose entries all lie in one folder, which names the workflow. */
public final class WorkflowArchives {
    private static final String MAIN_FILE = "workflow.knime";

    private WorkflowArchives() {}

    /** Takes the folder to search, the folder to replace with the archives, and the ISO date of their entries. */
    public static void main(String[] args) throws IOException {
        packAll(
                Path.of(args[0]).toAbsolutePath().normalize(),
                Path.of(args[1]),
                OffsetDateTime.parse(args[2]).toLocalDateTime());
    }

    static void packAll(Path source, Path target, LocalDateTime date) throws IOException {
        if (Files.exists(target)) {
            Folders.remove(target);
        }
        List<Path> candidates = files(source).stream()
                .filter(file -> file.endsWith(MAIN_FILE))
                .map(file -> requireNonNull(file.getParent()))
                .toList();
        for (Path folder : candidates) {
            // A component or a metanode has a main file too, inside its workflow's folder.
            if (candidates.stream().filter(folder::startsWith).count() == 1) {
                pack(folder, target.resolve(source.relativize(folder) + ".knwf"), date);
            }
        }
    }

    private static void pack(Path workflow, Path archive, LocalDateTime date) throws IOException {
        Files.createDirectories(requireNonNull(archive.getParent()));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (Path file : files(workflow)) {
                Path inside = workflow.relativize(file);
                if (!isLeftByARun(inside)) {
                    ZipEntry entry = new ZipEntry(
                            workflow.getFileName() + "/" + inside.toString().replace(File.separatorChar, '/'));
                    entry.setTimeLocal(date);
                    zip.putNextEntry(entry);
                    Files.copy(file, zip);
                }
            }
        }
    }

    private static boolean isLeftByARun(Path inside) {
        return inside.startsWith("data") || inside.endsWith(".knimeLock");
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
