package org.evobeat.install;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.evobeat.core.Resources;
import org.evobeat.testing.Needs;

/** The project's folders, and what the build has made in them. */
final class Project {
    static final Path ROOT = Needs.root();
    static final Path SITE_BUILD = ROOT.resolve("update-site/target");
    static final Path SITE_ZIP = SITE_BUILD.resolve("evobeat-update-site-" + Resources.version() + ".zip");
    static final Path SITE_BUNDLES = SITE_BUILD.resolve("repository/plugins");
    static final Path WORKFLOW_ARCHIVES = SITE_BUILD.resolve("workflows");

    private Project() {}

    /** The files at any depth whose names end so, sorted. */
    static List<Path> files(Path folder, String ending) {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                    .filter(file -> file.getFileName().toString().endsWith(ending))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Leaves something that KNIME showed in the build's folder, for a person to look at. */
    static void keep(String name, byte[] content) throws IOException {
        Path folder = Files.createDirectories(ROOT.resolve("plugins/install-tests/target/shown"));
        Files.write(folder.resolve(name), content);
    }

    static void copy(List<Path> files, Path from, Path to) throws IOException {
        for (Path file : files) {
            Path copy = to.resolve(from.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
    }
}
