package org.evobeat.core.record;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.evobeat.core.BadInputException;

/** Where a signal's samples lie. In a file they are little-endian floats. Any thread may read them. */
interface SampleStore {
    /** Fills the array with the samples from this one on, which must all be there. */
    void read(long from, float[] into);

    /** Frees the disk space, if it is ours. */
    default void release() {}

    static ByteBuffer bytesOf(float[] samples, int count) {
        ByteBuffer bytes = ByteBuffer.allocate(count * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(samples, 0, count);
        return bytes;
    }

    static void readAt(FileChannel file, long position, float[] into) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(into.length * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        while (bytes.hasRemaining()) {
            if (file.read(bytes, position + bytes.position()) < 0) {
                throw new EOFException("it is cut off");
            }
        }
        bytes.flip().asFloatBuffer().get(into);
    }

    /** An array. */
    final class InMemory implements SampleStore {
        final float[] samples;

        InMemory(float[] samples) {
            this.samples = samples;
        }

        @Override
        public void read(long from, float[] into) {
            System.arraycopy(samples, (int) from, into, 0, into.length);
        }
    }

    /** Part of someone else's file. It is open only during a read, so a table may have any number of them. */
    record InFile(Path file, long offset) implements SampleStore {
        @Override
        public void read(long from, float[] into) {
            try (FileChannel channel = FileChannel.open(file)) {
                readAt(channel, offset + from * Float.BYTES, into);
            } catch (IOException e) {
                throw BadInputException.reading(file, e);
            }
        }
    }
}
