package org.evobeat.core.csv;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.evobeat.core.Monitor;
import org.evobeat.core.input.Samples;
import org.evobeat.core.record.ReadOptions;
import org.evobeat.testing.FuzzTarget;

/** CSV files, with a rate given and without. */
public final class CsvFuzz implements FuzzTarget {
    private static final String GAPS = "t,II\n0,1\n0.004,2\n0.008,\n0.02,3\n,4\n0.028,NaN\n# note\n0.032,5\nEnd\n";

    @Override
    public List<byte[]> seeds(Path scratch) {
        return Stream.concat(
                        Exports.ALL.stream().map(export -> export.text().getBytes(UTF_8)),
                        Stream.of(GAPS.getBytes(UTF_8), GAPS.getBytes(UTF_16)))
                .toList();
    }

    @Override
    public void read(byte[] bytes, Path scratch) throws IOException {
        Path file = Files.write(scratch.resolve("a.csv"), bytes);
        if (bytes.length % 8 == 0) {
            CsvContent.of(file);
        }
        ReadOptions options = new ReadOptions(bytes.length % 2 * 250, "", ReadOptions.DecimalMark.AUTO, "");
        Samples.tryOut(CsvFile.open(file, options, Monitor.SILENT));
    }
}
