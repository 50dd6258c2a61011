package org.evobeat.core.timeline;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.function.LongFunction;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.SampleReader;

/** Where a lead has missing samples that its file does not store. */
public final class Gaps {
    public static final int MAX_COUNT = 1_000_000;

    /** A wrong time must not turn a small file into years of signal. */
    private static final long MAX_MISSING_BEYOND_STORED = 100_000_000;

    /** The samples that a file stores, in order. */
    public interface Stored {
        /** Gives exactly so many samples. */
        void read(double[] into, int offset, int count);

        default void close() {}

        static Stored of(double[] values, int from) {
            DoubleBuffer rest = DoubleBuffer.wrap(values).position(from);
            return rest::get;
        }
    }

    private final long stored;
    private final long[] storedBefore;
    private final long[] missingSoFar;

    /**
     * Describes a lead of so many stored samples.
     *
     * @param storedBefore for each gap in order, the stored samples before it
     * @param missingSoFar for each gap, its own missing samples and those of all before it
     */
    public Gaps(long stored, long[] storedBefore, long[] missingSoFar) {
        this.stored = stored;
        this.storedBefore = storedBefore;
        this.missingSoFar = missingSoFar;
        lengthOf(stored, missing());
    }

    public static Gaps none(long stored) {
        return new Gaps(stored, new long[0], new long[0]);
    }

    /** The length of a lead with its gaps, if that is within the limit. */
    public static long lengthOf(long stored, long missing) {
        if (missing < 0 || missing - stored > MAX_MISSING_BEYOND_STORED) {
            throw new BadInputException("its times leave gaps of more than "
                    + Numbers.grouped(stored + MAX_MISSING_BEYOND_STORED) + " samples, beside "
                    + Numbers.grouped(stored) + " that are there. Split it at its longest gap");
        }
        return stored + missing;
    }

    public static void requireCount(int gaps) {
        if (gaps > MAX_COUNT) {
            throw new BadInputException("its times have more than " + Numbers.grouped(MAX_COUNT) + " gaps");
        }
    }

    public int count() {
        return storedBefore.length;
    }

    public long missing() {
        return missingBefore(count());
    }

    public long length() {
        return stored + missing();
    }

    /** Where a stored sample stands among all of the lead's. */
    public long placeOf(long storedIndex) {
        int found = Arrays.binarySearch(storedBefore, storedIndex);
        return storedIndex + missingBefore(found >= 0 ? found + 1 : -found - 1);
    }

    private long missingBefore(int gap) {
        return gap == 0 ? 0 : missingSoFar[gap - 1];
    }

    private long start(int gap) {
        return gap == count() ? length() : storedBefore[gap] + missingBefore(gap);
    }

    private long end(int gap) {
        return storedBefore[gap] + missingSoFar[gap];
    }

    /** Reads the lead from a sample on, given a way to read its stored samples from any of them on. */
    public SampleReader read(long from, LongFunction<Stored> storedFrom, Monitor monitor) {
        long position = Math.min(from, length());
        int gap = 0;
        while (gap < count() && end(gap) <= position) {
            gap++;
        }
        return new Reader(
                storedFrom.apply(Math.min(position, start(gap)) - missingBefore(gap)), position, gap, monitor);
    }

    private final class Reader implements SampleReader {
        private final Stored source;
        private final Monitor monitor;
        private long position;
        private int gap;

        Reader(Stored source, long position, int gap, Monitor monitor) {
            this.source = source;
            this.position = position;
            this.gap = gap;
            this.monitor = monitor;
        }

        @Override
        public int read(double[] into) {
            monitor.checkCancelled();
            int filled = 0;
            while (filled < into.length && position < length()) {
                boolean inGap = position >= start(gap);
                int count = (int) Math.min(into.length - filled, (inGap ? end(gap) : start(gap)) - position);
                if (inGap) {
                    Arrays.fill(into, filled, filled + count, Double.NaN);
                } else {
                    source.read(into, filled, count);
                }
                filled += count;
                position += count;
                if (inGap && position == end(gap)) {
                    gap++;
                }
            }
            return filled;
        }

        @Override
        public void close() {
            source.close();
        }
    }
}
