package org.evobeat.core.record;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.evobeat.core.BadInputException;

/**
 * Samples in a file that lasts only while it is open. So the system frees it however the process ends, and the
 * collector does if nobody releases it.
 */
final class TemporarySamples implements SampleStore {
    private final Path folder = Path.of(System.getProperty("java.io.tmpdir"));
    private final FileChannel file;

    /** Refuses at once if there is no room for this many samples. */
    TemporarySamples(long length) {
        try {
            long megabytes = (length * Float.BYTES) >> 20;
            Path name = Files.createTempFile(folder, "evobeat-", ".f32");
            try {
                long free = name.toFile().getUsableSpace() >> 20;
                if (megabytes > free) {
                    throw new IOException("it needs " + megabytes + " MB, and " + free + " MB are free");
                }
                file = FileChannel.open(name, READ, WRITE, DELETE_ON_CLOSE);
            } catch (IOException e) {
                Files.deleteIfExists(name);
                throw e;
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void append(float[] samples, int count) {
        ByteBuffer bytes = SampleStore.bytesOf(samples, count);
        try {
            while (bytes.hasRemaining()) {
                file.write(bytes);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void read(long from, float[] into) {
        try {
            SampleStore.readAt(file, from * Float.BYTES, into);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void release() {
        try {
            file.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private BadInputException failure(IOException cause) {
        return new BadInputException(
                "Cannot keep a long signal in " + folder + ": " + BadInputException.reason(cause)
                        + ". Name another folder with -Djava.io.tmpdir, in JAVA_OPTS or knime.ini",
                cause);
    }
}
