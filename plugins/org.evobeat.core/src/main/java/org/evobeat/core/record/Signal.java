package org.evobeat.core.record;

import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Heap;
import org.evobeat.core.io.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * One lead's samples, with NaN where one is missing: in memory when they are few, and on disk when they are many.
 * Immutable, and any thread may read it. Steps read it by {@link #blocks} or a {@link #cursor}, and make their own with
 * {@link #written}, so none of them knows where the samples lie.
 */
public final class Signal {
    /** 138 days at 360 Hz. */
    public static final long MAX_LENGTH = 1L << 32;
    /** 8 MB, or 97 minutes at 360 Hz. */
    public static final int MAX_IN_MEMORY = 1 << 21;

    private static final int BLOCK = 1 << 15;
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    private final SampleStore store;
    private final long length;
    private final DoubleConsumer watcher;

    Signal(SampleStore store, long length) {
        this(store, length, fraction -> {});
    }

    private Signal(SampleStore store, long length, DoubleConsumer watcher) {
        this.store = store;
        this.length = length;
        this.watcher = watcher;
    }

    /** Takes over the array. */
    public static Signal of(float[] samples) {
        return new Signal(new SampleStore.InMemory(samples), samples.length);
    }

    /** Collects what is added to a writer, which should be this many samples. A failure leaves no file. */
    public static Signal written(long length, Consumer<Writer> content) {
        if (length > MAX_LENGTH) {
            throw new BadInputException("A signal of " + Numbers.grouped(length) + " samples is above the limit of "
                    + Numbers.grouped(MAX_LENGTH));
        }
        Writer writer = new Writer(length);
        try {
            content.accept(writer);
            return writer.finish();
        } catch (RuntimeException | Error e) {
            writer.discard();
            throw e;
        }
    }

    public long length() {
        return length;
    }

    /** All samples in order. An array is reused, and the last may be shorter. */
    public Iterable<float[]> blocks() {
        return Blocks::new;
    }

    public Cursor cursor() {
        return new Cursor();
    }

    /** A copy of the samples from one place up to another. */
    public float[] range(long from, long to) {
        Objects.checkFromToIndex(from, to, length);
        if (to - from > LONGEST_ARRAY) {
            throw new BadInputException(Numbers.grouped(to - from) + " samples are more than Java can hold at once");
        }
        float[] samples = new float[(int) (to - from)];
        for (long at = from; at < to; at += BLOCK) {
            float[] block = new float[(int) Math.min(BLOCK, to - at)];
            read(at, block);
            System.arraycopy(block, 0, samples, (int) (at - from), block.length);
        }
        return samples;
    }

    /** All samples at once, if they fit. The array may be the signal's own, so do not change it. */
    public float[] toArray() {
        if (store instanceof SampleStore.InMemory memory) {
            return memory.samples;
        }
        Heap.require(length * Float.BYTES, "The whole signal", "Use a shorter record");
        return range(0, length);
    }

    /** Frees a temporary file now, and not when the collector comes to it. Nobody may read the signal afterwards. */
    public void release() {
        store.release();
    }

    /** The same samples. The watcher hears how far each read lies into them, and may end the work by throwing. */
    Signal watchedBy(DoubleConsumer other) {
        return new Signal(store, length, other);
    }

    private void read(long from, float[] into) {
        watcher.accept(from / (double) length);
        store.read(from, into);
    }

    /** Signals are equal if their samples lie in one place, so that releasing one releases the other. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Signal signal && store.equals(signal.store);
    }

    @Override
    public int hashCode() {
        return store.hashCode();
    }

    private final class Blocks implements Iterator<float[]> {
        private float[] block = {};
        private long next;

        @Override
        public boolean hasNext() {
            return next < length;
        }

        @Override
        public float[] next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            int size = (int) Math.min(BLOCK, length - next);
            block = size == block.length ? block : new float[size];
            read(next, block);
            next += size;
            return block;
        }
    }

    /** Gives any sample, and quickly if it is near the last. It is for one thread. */
    public final class Cursor {
        private final float[] block = new float[(int) Math.min(BLOCK, length)];
        private long start = -BLOCK;

        private Cursor() {}

        /** Beyond the ends, the first or last sample is repeated. The signal must have one. */
        public float at(long sample) {
            long offset = sample - start;
            return start >= 0 && offset >= 0 && offset < block.length ? block[(int) offset] : fetch(sample);
        }

        private float fetch(long sample) {
            long within = Math.max(0, Math.min(length - 1, sample));
            if (within < start || within >= start + block.length) {
                // Windows overlap, so the next one may begin before this sample.
                start = Math.max(0, Math.min(length - block.length, within - BLOCK / 8));
                read(start, block);
            }
            return block[(int) (within - start)];
        }
    }

    /** Takes a new signal's samples in order. */
    public static final class Writer {
        private final long expected;
        private final float[] buffer;
        private int buffered;
        private @Nullable TemporarySamples file;
        private long stored;

        private Writer(long expected) {
            this.expected = expected;
            buffer = new float[expected > MAX_IN_MEMORY ? BLOCK : (int) Math.max(1, expected)];
        }

        public void add(float sample) {
            if (buffered == buffer.length) {
                spill();
            }
            buffer[buffered++] = sample;
        }

        public void addAll(float[] samples) {
            for (float sample : samples) {
                add(sample);
            }
        }

        public long size() {
            return stored + buffered;
        }

        private TemporarySamples spill() {
            if (file == null) {
                file = new TemporarySamples(expected);
            }
            file.append(buffer, buffered);
            stored += buffered;
            buffered = 0;
            return file;
        }

        private Signal finish() {
            if (file == null) {
                return of(buffered == buffer.length ? buffer : Arrays.copyOf(buffer, buffered));
            }
            return new Signal(spill(), size());
        }

        private void discard() {
            if (file != null) {
                file.release();
            }
        }
    }
}
