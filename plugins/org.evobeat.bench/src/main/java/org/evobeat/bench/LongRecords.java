package org.evobeat.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.Recording;

/** Writes WFDB records of two leads that play a short record over and over. */
final class LongRecords {
    private static final int GAIN = 200;
    private static final int LARGEST = 2047;

    private LongRecords() {}

    /** Gives the record's path, with no ending. The format is 16 or 212, and the second lead is made from the first. */
    static Path write(Recording source, double hours, int format, Path folder) throws IOException {
        float[] millivolts = source.millivolts();
        int frameBytes = format == 16 ? 4 : 3;
        ByteBuffer once = ByteBuffer.allocate(frameBytes * millivolts.length).order(ByteOrder.LITTLE_ENDIAN);
        for (float sample : millivolts) {
            int first = Math.max(-LARGEST, Math.min(LARGEST, Math.round(GAIN * sample)));
            int second = -first / 2;
            if (format == 16) {
                once.putShort((short) first).putShort((short) second);
            } else {
                once.put((byte) first)
                        .put((byte) (((first >> 8) & 0x0F) | ((second >> 4) & 0xF0)))
                        .put((byte) second);
            }
        }
        long frames = Math.round(hours * 3600 * source.rate());
        try (OutputStream out = Files.newOutputStream(folder.resolve("long.dat"))) {
            for (long left = frames * frameBytes; left > 0; left -= once.capacity()) {
                out.write(once.array(), 0, (int) Math.min(left, once.capacity()));
            }
        }
        String signal = "long.dat " + format + " " + GAIN + "/mV 12 0 0 0 0 ";
        Files.writeString(
                folder.resolve("long.hea"),
                "long 2 " + Numbers.plain(source.rate()) + " " + frames + "\n" + signal + "II\n" + signal + "V5\n");
        return folder.resolve("long");
    }
}
