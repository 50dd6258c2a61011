package org.evobeat.core.edf;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.evobeat.core.timeline.Gaps;

/** One signal's samples through the data records: little-endian, in two's complement. */
final class StoredSamples implements Gaps.Stored {
    private final Bytes file;
    private final Header header;
    private final Signal signal;
    private final Signal.Scale scale;
    private long next;

    StoredSamples(Path path, Header header, Signal signal, Signal.Scale scale, long from) {
        this.file = new Bytes(path, header.recordBytes());
        this.header = header;
        this.signal = signal;
        this.scale = scale;
        this.next = from;
    }

    @Override
    public void read(double[] into, int offset, int count) {
        int width = header.width();
        for (int done = 0; done < count; ) {
            int within = (int) (next % signal.samples());
            int run = Math.min(Math.min(count - done, signal.samples() - within), Bytes.WINDOW / width);
            long position = header.position(next / signal.samples(), signal) + (long) within * width;
            ByteBuffer piece = file.at(position, run * width);
            byte[] bytes = piece.array();
            int start = piece.arrayOffset() + piece.position();
            for (int i = 0; i < run; i++) {
                int at = start + i * width;
                int upper = width == 2 ? bytes[at + 1] : bytes[at + 2] << 8 | (bytes[at + 1] & 0xFF);
                into[offset + done + i] = scale.physical(upper << 8 | (bytes[at] & 0xFF));
            }
            done += run;
            next += run;
        }
    }

    @Override
    public void close() {
        file.close();
    }
}
