package org.evobeat.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.evobeat.cli.Main;

/** Runs the command line, and then prints what Linux knows of the process, its peak memory among it. */
public final class WithPeakMemory {
    private WithPeakMemory() {}

    public static void main(String[] args) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                System.out.print(Files.readString(Path.of("/proc/self/status")));
            } catch (IOException e) {
                throw new UncheckedIOException("The peak memory can only be measured on Linux", e);
            }
        }));
        Main.main(args);
    }
}
