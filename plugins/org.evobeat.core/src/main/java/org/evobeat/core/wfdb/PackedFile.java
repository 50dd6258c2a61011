package org.evobeat.core.wfdb;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.evobeat.core.Monitor;

/**
 * A signal file that is not compressed. Each frame has the samples of its first signal, then of its second, and so on.
 *
 * @param offset the bytes before the first frame
 * @param perFrame how many samples each signal has in a frame
 */
record PackedFile(Path path, long frames, SampleFormat format, long offset, List<Integer> perFrame)
        implements SignalFile {
    /** How many samples of all signals are in memory at once, however large a frame is. */
    private static final int WINDOW = 1 << 15;

    static PackedFile of(
            Path path, FileChannel channel, SampleFormat format, List<Header.Storage> signals, Monitor monitor)
            throws IOException {
        List<Integer> perFrame =
                signals.stream().map(Header.Storage::samplesPerFrame).toList();
        long offset = signals.get(0).offset();
        long end = channel.size();
        Optional<MatMatrix> matrix = MatMatrix.find(path, channel, format, sum(perFrame));
        if (matrix.isPresent()) {
            if (offset < matrix.get().start()) {
                monitor.warn(path + ": its samples start at byte "
                        + matrix.get().start() + ", and not at " + offset + " as the header says");
                offset = matrix.get().start();
            }
            end = Math.min(end, matrix.get().end());
        }
        return new PackedFile(
                path, format.samplesIn(Math.max(0, end - offset)) / sum(perFrame), format, offset, perFrame);
    }

    private static long sum(List<Integer> counts) {
        return counts.stream().mapToLong(Integer::longValue).sum();
    }

    @Override
    public int bits() {
        return format.bits();
    }

    @Override
    public Decoder decoder(FileChannel channel, int signal, long from) {
        return new Unpacker(this, channel, signal, from);
    }

    /** Picks one signal's samples out of a window of the file, and leaves the others packed. */
    private static final class Unpacker implements Decoder {
        private final FileChannel channel;
        private final SampleFormat format;
        private final long offset;
        private final long frameSize;
        private final long placeInFrame;
        private final int run;
        private final byte[] window;
        private long next;

        Unpacker(PackedFile file, FileChannel channel, int signal, long from) {
            this.channel = channel;
            this.format = file.format;
            this.offset = file.offset;
            this.frameSize = sum(file.perFrame);
            this.placeInFrame = sum(file.perFrame.subList(0, signal));
            this.run = file.perFrame.get(signal);
            this.window = new byte[(int) format.bytesFor(Math.min(WINDOW, file.frames * frameSize))];
            this.next = from;
        }

        @Override
        public int read(int[] into, int count) throws IOException {
            long first = placeOf(next);
            long start = format.startOfGroup(first);
            int end = (int) Math.min(WINDOW, placeOf(next + count - 1) + 1 - start);
            load(start, end);
            int at = (int) (first - start);
            int given = run == 1 ? unpackSingles(into, at, end) : unpackRuns(into, at, end);
            next += given;
            return given;
        }

        /** Counts a sample of this signal among the samples of all. */
        private long placeOf(long sample) {
            return sample / run * frameSize + placeInFrame + sample % run;
        }

        private void load(long start, int samples) throws IOException {
            ByteBuffer bytes = ByteBuffer.wrap(window, 0, (int) format.bytesFor(samples));
            long position = offset + format.bytesFor(start);
            while (format.samplesIn(bytes.position()) < samples) {
                if (channel.read(bytes, position + bytes.position()) < 0) {
                    throw new EOFException("it became shorter while it was read");
                }
            }
        }

        private int unpackSingles(int[] into, int from, int end) {
            int step = (int) Math.min(frameSize, WINDOW);
            int count = (end - from + step - 1) / step;
            for (int i = 0; i < count; i++) {
                into[i] = format.sample(window, from + i * step);
            }
            return count;
        }

        private int unpackRuns(int[] into, int from, int end) {
            int others = (int) Math.min(frameSize - run, WINDOW);
            int leftInRun = run - (int) (next % run);
            int count = 0;
            int at = from;
            while (at < end) {
                into[count++] = format.sample(window, at++);
                if (--leftInRun == 0) {
                    leftInRun = run;
                    at += others;
                }
            }
            return count;
        }
    }
}
