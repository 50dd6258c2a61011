package org.evobeat.core.wfdb;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.evobeat.core.Monitor;
import org.evobeat.testing.FuzzTarget;

/** Annotation files in both formats. */
public final class AnnotationFuzz implements FuzzTarget {
    /** A left bundle branch block beat at 70,000, a rhythm change with its note at 70,001, and the padding. */
    static final String AHA = "004e0100701101000002000000000000" + "004f010071110200001c284146494200" + "ffffffff";

    @Override
    public List<byte[]> seeds(Path scratch) {
        return List.of(
                new MitWords()
                        .comment("## time resolution: 720")
                        .comment("## annotation type definitions")
                        .comment("42 X extra")
                        .comment("## end of definitions")
                        .word(1, 100)
                        .word(60, 3)
                        .word(61, 255)
                        .word(62, 1)
                        .skip(70_000)
                        .word(42, 0)
                        .note("(AFIB")
                        .end(),
                HexFormat.of().parseHex(AHA));
    }

    @Override
    public void read(byte[] bytes, Path scratch) throws IOException {
        AnnotationReader.read(Files.write(scratch.resolve("r.atr"), bytes), 360, 500, Monitor.SILENT);
    }
}
