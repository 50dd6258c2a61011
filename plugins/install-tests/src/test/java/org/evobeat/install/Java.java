package org.evobeat.install;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evobeat.testing.Program;

/** Starts Java programs. */
final class Java {
    /** The one that runs the tests. */
    static final Path OWN = Path.of(System.getProperty("java.home"), "bin", "java");

    private Java() {}

    static String[] command(Path java, List<String> arguments) {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, java.toString());
        return command.toArray(String[]::new);
    }

    static Program run(List<String> arguments) {
        return run(OWN, arguments);
    }

    static Program run(Path java, List<String> arguments) {
        return Program.run(Project.ROOT, "", command(java, arguments));
    }
}
