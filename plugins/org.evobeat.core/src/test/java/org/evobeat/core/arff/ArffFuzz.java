package org.evobeat.core.arff;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evobeat.core.table.TextColumn;
import org.evobeat.testing.FuzzTarget;

/** ARFF files. */
public final class ArffFuzz implements FuzzTarget {
    private static final String FILE = """
            % A comment
            @RELATION 'a name'
            @attribute x numeric
            @attribute "y z" REAL [0, 9]
            @attribute when date "yyyy-MM-dd"
            @attribute note string
            @attribute class {a, 'b\\'s', \u00b5}
            @data
            1.5,-2e3,2020-01-01,'two\\nlines',a % another
            ?\tNaN\t?\t""\t'b\\'s'

            {0 7, 3 text, 4 \u00b5}
            """;

    @Override
    public List<byte[]> seeds(Path scratch) {
        return List.of(FILE.getBytes(UTF_8), FILE.replace('\n', '\r').getBytes(UTF_8), FILE.getBytes(UTF_16));
    }

    @Override
    public void read(byte[] bytes, Path scratch) throws IOException {
        ArffReader.read(Files.write(scratch.resolve("a.arff"), bytes)).columns().forEach(TextColumn::distinct);
    }
}
