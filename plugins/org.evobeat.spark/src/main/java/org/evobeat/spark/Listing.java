package org.evobeat.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * What one folder holds, by name.
 *
 * @param error why it could not be listed
 */
record Listing(
        Path folder,
        List<String> records,
        List<String> folders,
        List<String> warnings,
        @Nullable String error) implements Serializable {
    static Listing of(Path folder, Configuration hadoop) throws IOException {
        try (Scratch scratch = new Scratch()) {
            LocalFolder local = new LocalFolder(folder, scratch, hadoop);
            TaskMonitor monitor = new TaskMonitor();
            try {
                FileStatus[] entries = folder.getFileSystem(hadoop).listStatus(folder);
                List<String> records = local.records(names(entries, FileStatus::isFile), monitor);
                List<String> warnings =
                        monitor.warnings().stream().map(local::withAddresses).toList();
                return new Listing(folder, records, names(entries, FileStatus::isDirectory), warnings, null);
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                monitor.checkCancelled();
                return new Listing(folder, List.of(), List.of(), List.of(), local.withAddresses(Failures.describe(e)));
            }
        }
    }

    private static List<String> names(FileStatus[] entries, Predicate<FileStatus> kind) {
        return Arrays.stream(entries)
                .filter(kind)
                .map(entry -> entry.getPath().getName())
                .filter(name -> !name.startsWith("."))
                .sorted()
                .toList();
    }
}
