package org.evobeat.testing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods that Jazzer looks for by name. They hand its inputs to the target that the script names. */
public final class JazzerEntry {
    private static final Path FOLDER = Path.of(System.getProperty("fuzz.folder"));
    private static final Path SCRATCH = FOLDER.resolve("scratch");
    private static @Nullable FuzzTarget target;

    private JazzerEntry() {}

    public static void fuzzerInitialize() throws IOException, ReflectiveOperationException {
        target = Class.forName(System.getProperty("fuzz.target"))
                .asSubclass(FuzzTarget.class)
                .getConstructor()
                .newInstance();
        List<byte[]> seeds = target.seeds(Files.createDirectories(SCRATCH));
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(FOLDER.resolve("corpus/seed-" + i), seeds.get(i));
        }
    }

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        requireNonNull(target).accepts(bytes, SCRATCH);
    }
}
