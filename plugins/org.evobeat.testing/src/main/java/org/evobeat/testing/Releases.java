package org.evobeat.testing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** What each release stored and offered, which every later one must still take. Its files never change. */
public final class Releases {
    private Releases() {}

    /** A folder for each release, named after its version. */
    public static List<Path> all() throws IOException {
        try (Stream<Path> folders = Files.list(Needs.root().resolve("plugins/org.evobeat.testing/releases"))) {
            return folders.filter(Files::isDirectory).sorted().toList();
        }
    }

    /** A workflow of all the release's nodes, which KNIME saved after it had run. */
    public static Path workflow(Path release) {
        return release.resolve("every-node.knwf");
    }

    /** Unpacks that workflow's own folder as this one. */
    public static Path unpackWorkflow(Path release, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(workflow(release).toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Path file = folder.resolve(entry.getName().replaceFirst("^[^/]*/", ""));
                Files.createDirectories(entry.isDirectory() ? file : file.resolveSibling(""));
                if (!entry.isDirectory()) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        Files.copy(in, file);
                    }
                }
            }
        }
        return folder;
    }
}
