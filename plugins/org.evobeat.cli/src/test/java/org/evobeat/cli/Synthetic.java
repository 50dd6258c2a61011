package org.evobeat.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.evobeat.core.record.Marks;
import org.evobeat.core.record.Recording;
import org.evobeat.core.simulate.Simulator;
import org.evobeat.core.wfdb.AnnotationWriter;

/** Writes WFDB records that play one simulated minute over and over. */
final class Synthetic {
    static final int RATE = 360;

    private Synthetic() {}

    /** Gives the header. The same minute stands in two leads, II and V5, if {@code leads} is 2. */
    static Path record(Path folder, String name, int minutes, int leads, long seed) throws IOException {
        Recording minute = new Simulator(60, RATE, 0.02, seed).patient(1);
        long length = minute.signal().length();
        ByteBuffer bytes =
                ByteBuffer.allocate(leads * Short.BYTES * (int) length).order(ByteOrder.LITTLE_ENDIAN);
        for (float sample : minute.millivolts()) {
            IntStream.range(0, leads).forEach(lead -> bytes.putShort((short) Math.round(200 * sample)));
        }
        try (OutputStream out =
                Files.newOutputStream(Files.createDirectories(folder).resolve(name + ".dat"))) {
            for (int i = 0; i < minutes; i++) {
                out.write(bytes.array());
            }
        }
        AnnotationWriter.write(
                folder.resolve(name + ".atr"),
                Marks.from(IntStream.range(0, minutes)
                        .boxed()
                        .flatMap(i ->
                                minute.referenceBeats().stream().map(beat -> beat.at(beat.sample() + i * length)))),
                RATE,
                RATE);
        String signal = name + ".dat 16 200/mV 16 0 0 0 0 ";
        return Files.writeString(
                folder.resolve(name + ".hea"),
                name + " " + leads + " " + RATE + " " + minutes * length + "\n" + signal + "II\n"
                        + (leads == 2 ? signal + "V5\n" : ""));
    }
}
