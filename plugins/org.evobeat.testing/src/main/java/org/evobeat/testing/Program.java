package org.evobeat.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assertions;

/** How a program ended, and what it printed. */
public record Program(int status, String out, String err) {
    private static final int PATIENCE_MINUTES = 10;

    /** Runs a program to its end. Its streams go through files, so none of them can fill up and block it. */
    public static Program run(Path folder, String input, String... command) {
        try {
            Path scratch = Files.createTempDirectory("evobeat-test");
            Path in = Files.writeString(scratch.resolve("in"), input);
            Path out = scratch.resolve("out");
            Path err = scratch.resolve("err");
            try {
                Process process = new ProcessBuilder(command)
                        .directory(folder.toFile())
                        .redirectInput(in.toFile())
                        .redirectOutput(out.toFile())
                        .redirectError(err.toFile())
                        .start();
                if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                    process.descendants().forEach(ProcessHandle::destroyForcibly);
                    process.destroyForcibly();
                    Assertions.fail(String.join(" ", command) + " hangs");
                }
                return new Program(
                        process.exitValue(),
                        new String(Files.readAllBytes(out), UTF_8),
                        new String(Files.readAllBytes(err), UTF_8));
            } finally {
                for (Path file : List.of(in, out, err, scratch)) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** Its standard output, once it is known to have succeeded. */
    public String output() {
        Assertions.assertEquals(0, status, () -> err + out.substring(Math.max(0, out.length() - 2000)));
        return out;
    }
}
