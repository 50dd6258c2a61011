package org.evobeat.testing;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** A test that lacks data or a tool skips with the reason. In CI, which must have them all, it fails. */
public final class Needs {
    private Needs() {}

    /** The project's own folder. */
    public static Path root() {
        return Path.of(System.getProperty("evobeat.root", "../.."))
                .toAbsolutePath()
                .normalize();
    }

    /** A database's folder under EVOBEAT_DATA. A relative EVOBEAT_DATA starts at the project's folder. */
    public static Path data(String database) {
        String data = System.getenv().getOrDefault("EVOBEAT_DATA", "");
        Path folder = root().resolve(data).resolve(database);
        require(
                !data.isEmpty() && Files.isDirectory(folder),
                "EVOBEAT_DATA must name a folder that holds " + database + "/");
        return folder;
    }

    public static void programs(String... names) {
        for (String name : names) {
            program(name, "--version");
        }
    }

    /** For a program that tells its version by another option. */
    public static void program(String name, String versionOption) {
        require(succeeds(name, versionOption), name + " is not on the PATH");
    }

    /** A Python that has this module. A distribution installs its packages for its own Python, which may not be first. */
    public static String pythonWith(String module) {
        Optional<String> python = Stream.of("python3", "/usr/bin/python3")
                .filter(program -> succeeds(program, "-c", "import " + module))
                .findFirst();
        require(python.isPresent(), "no python3 has the module " + module);
        return python.orElseThrow();
    }

    private static boolean succeeds(String... command) {
        try {
            return Program.run(root(), "", command).status() == 0;
        } catch (UncheckedIOException e) {
            return false;
        }
    }

    private static void require(boolean present, String reason) {
        if ("true".equals(System.getenv("CI"))) {
            Assertions.assertTrue(present, reason);
        }
        Assumptions.assumeTrue(present, reason);
    }
}
