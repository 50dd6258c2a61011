package org.evobeat.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;

/** Runs the command line inside the test's JVM. */
final class Cli {
    static final Path CASES = Needs.root().resolve("plugins/org.evobeat.cli/src/test/resources/cases");

    private Cli() {}

    static Program run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Program(status, out.toString(), err.toString());
    }

    static Path example(String name) {
        return Needs.root().resolve("example-workflows").resolve(name);
    }

    static void assertRefused(Program result, String... words) {
        assertThat(result.status()).as(result.err()).isEqualTo(2);
        assertThat(result.err()).doesNotContain("\tat ");
        assertThat(result.err()
                        .lines()
                        .filter(line -> line.startsWith("error: "))
                        .findFirst()
                        .orElseThrow())
                .contains(words);
    }

    /** A figure that a workflow's run printed. */
    static double result(String output, String name) {
        return Double.parseDouble(output.lines()
                .filter(line -> line.contains(": " + name + " = "))
                .findFirst()
                .orElseThrow()
                .replaceFirst(".* = ", ""));
    }

    /** The content of every file in a folder. */
    static Map<Path, String> contents(Path folder) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(folder.relativize(file), Files.readString(file, ISO_8859_1));
            }
        }
        return contents;
    }
}
