package org.evobeat.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a program printed, and how long it took.
 *
 * @param seconds by the clock
 */
record Timed(double seconds, String text) {
    static Timed run(List<String> command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String text = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(String.join(" ", command) + " failed:\n" + text);
        }
        return new Timed((System.nanoTime() - start) / 1e9, text);
    }

    /** Runs a class in a Java of its own, with a heap of this size and the launcher's collector. */
    static Timed java(String heap, Class<?> main, String... args) throws IOException, InterruptedException {
        return run(Stream.concat(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-Xmx" + heap,
                                "-XX:+UseParallelGC",
                                "-cp",
                                System.getProperty("java.class.path"),
                                main.getName()),
                        Stream.of(args))
                .toList());
    }

    /** The number in the last match of a pattern's group. */
    double last(String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .reduce((earlier, later) -> later)
                .map(found -> Double.parseDouble(found.group(1).replace(",", "")))
                .orElseThrow(() -> new IllegalStateException("The output has no " + pattern));
    }
}
