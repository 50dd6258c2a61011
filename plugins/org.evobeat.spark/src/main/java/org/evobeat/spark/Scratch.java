package org.evobeat.spark;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.evobeat.core.io.Folders;

/** A local folder that lasts as long as a task. */
final class Scratch implements Closeable {
    private final Path folder;

    Scratch() throws IOException {
        folder = Files.createTempDirectory("evobeat-spark").toAbsolutePath();
    }

    Path resolve(String name) {
        return folder.resolve(name);
    }

    @Override
    public void close() throws IOException {
        Folders.remove(folder);
    }
}
