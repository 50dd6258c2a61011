package org.evobeat.core.learn;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evobeat.testing.FuzzTarget;

/** BioHEL's configuration files. */
public final class BioHelConfigFuzz implements FuzzTarget {
    private static final String FILE = """
            # A comment
            crossover operator 1px
            default class minor
            initialization min classifiers 20
            POP SIZE 200\r
            coverage breakpoint 1e-3
            prob crossover 0.6 # another
            smart init
            """;

    @Override
    public List<byte[]> seeds(Path scratch) {
        return List.of(FILE.getBytes(UTF_8), FILE.getBytes(UTF_16));
    }

    @Override
    public void read(byte[] bytes, Path scratch) throws IOException {
        BioHelConfig.read(Files.write(scratch.resolve("a.conf"), bytes), RuleSettings.of(Preset.STANDARD))
                .suitedTo(1000)
                .describe();
    }
}
