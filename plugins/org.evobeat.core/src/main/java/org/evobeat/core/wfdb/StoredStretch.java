package org.evobeat.core.wfdb;

import java.io.IOException;
import java.nio.channels.FileChannel;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;

/** Turns a stored signal into physical values, a block at a time. Reading all of it verifies its checksum. */
final class StoredStretch implements Stretch {
    private static final int BLOCK = 1 << 14;

    private final StoredSignal signal;
    private final Monitor monitor;
    private final double gain;
    private final boolean differences;
    private final boolean checked;
    private final int[] block;
    /** A skewed signal ends early. */
    private final Stretch tail;

    private final FileChannel channel;
    private final SignalFile.Decoder decoder;
    private long undecoded;
    private long unwanted;
    private int next;
    private int decoded;
    private int level;
    private int sum;

    /** The values are multiplied by {@code scale}. */
    StoredStretch(StoredSignal signal, long from, double scale, Monitor monitor) {
        Header.Storage storage = signal.line().storage();
        long first = Math.min(signal.length(), from + storage.skew());
        this.signal = signal;
        this.monitor = monitor;
        gain = signal.line().gain() / scale;
        differences = storage.format() == SampleFormat.DIFFERENCES.code();
        // Differences must be added up from the start, and the checksum includes what a skew hides.
        long start = differences || from == 0 ? 0 : first;
        checked = start == 0 && signal.checksum() != 0;
        undecoded = signal.length() - start;
        unwanted = first - start;
        level = signal.line().initialValue();
        block = new int[(int) Math.min(BLOCK, undecoded)];
        tail = new Gap(first - from);
        try {
            channel = FileChannel.open(signal.file().path());
        } catch (IOException e) {
            throw failure(e);
        }
        try {
            decoder = signal.file().decoder(channel, signal.place(), start);
        } catch (IOException e) {
            close();
            throw failure(e);
        }
    }

    @Override
    public int read(double[] into, int at) {
        while (next == decoded) {
            if (undecoded == 0) {
                return tail.read(into, at);
            }
            decodeBlock();
        }
        int count = Math.min(decoded - next, into.length - at);
        convert(into, at, count);
        next += count;
        return count;
    }

    private void convert(double[] into, int at, int count) {
        double baseline = signal.line().baseline();
        long missing = differences ? Long.MIN_VALUE : -(1L << (signal.file().bits() - 1));
        for (int i = 0; i < count; i++) {
            int sample = block[next + i];
            into[at + i] = sample == missing ? Double.NaN : sample - baseline;
        }
        // In a loop of its own, the division is done for several samples at once.
        for (int i = at; i < at + count; i++) {
            into[i] /= gain;
        }
    }

    private void decodeBlock() {
        monitor.checkCancelled();
        try {
            decoded = decoder.read(block, (int) Math.min(block.length, undecoded));
        } catch (IOException e) {
            throw failure(e);
        }
        undecoded -= decoded;
        next = (int) Math.min(unwanted, decoded);
        unwanted -= next;
        if (differences) {
            for (int i = 0; i < decoded; i++) {
                level += block[i];
                block[i] = level;
            }
        }
        if (checked) {
            addToChecksum();
        }
    }

    private void addToChecksum() {
        int total = sum;
        for (int i = 0; i < decoded; i++) {
            total += block[i];
        }
        sum = total;
        if (undecoded == 0 && (short) sum != signal.checksum()) {
            monitor.warn(signal.file().path() + ": the checksum of lead "
                    + signal.line().name() + " is " + (short) sum + ", but the header says " + signal.checksum()
                    + ". The file may be damaged");
        }
    }

    private BadInputException failure(IOException cause) {
        // Cancelling interrupts the thread, which closes the channel.
        monitor.checkCancelled();
        return BadInputException.reading(signal.file().path(), cause);
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }
}
