package org.evobeat.core.flac;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.testing.FuzzTarget;

/** FLAC streams. A frame is decoded before its checksum is known, so damage reaches all of the decoder. */
public final class FlacFuzz implements FuzzTarget {
    @Override
    public List<byte[]> seeds(Path scratch) {
        Random random = new Random(1);
        return IntStream.range(0, 9)
                .mapToObj(seed -> FlacWriter.write(
                        Stream.generate(() -> random.ints(seed < 8 ? 120 : 2000, -100, 100)
                                        .toArray())
                                .limit(1 + seed % 3)
                                .toArray(int[][]::new),
                        8 + 8 * (seed / 3),
                        random))
                .toList();
    }

    @Override
    public void read(byte[] bytes, Path scratch) throws IOException {
        Path file = Files.write(scratch.resolve("r.flac"), bytes);
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            FlacChannel flac = new FlacChannel(channel, bytes.length % 2);
            long length = flac.length();
            int[] block = new int[1 << 12];
            for (long from : new long[] {length / 2, 0}) {
                flac.seek(from);
                long left = Math.min(length - from, 100_000);
                while (left > 0) {
                    left -= flac.read(block, (int) Math.min(left, block.length));
                }
            }
        } catch (FlacException e) {
            throw BadInputException.reading(file, e);
        }
    }
}
