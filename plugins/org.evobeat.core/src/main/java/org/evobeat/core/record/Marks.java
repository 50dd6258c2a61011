package org.evobeat.core.record;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An immutable list that takes 12 bytes for a mark, as a week has up to millions and most differ only in place. */
public final class Marks extends AbstractList<Mark> implements RandomAccess {
    private final long[] samples;
    /** Each mark's other fields, as a mark at sample 0 that its like share. */
    private final Mark[] kinds;

    private Marks(long[] samples, Mark[] kinds) {
        this.samples = samples;
        this.kinds = kinds;
    }

    public static Marks from(List<Mark> marks) {
        return marks instanceof Marks compact ? compact : from(marks.stream());
    }

    public static Marks from(Stream<Mark> marks) {
        Builder builder = new Builder();
        marks.forEachOrdered(builder::add);
        return builder.build();
    }

    @Override
    public Mark get(int index) {
        return kinds[index].at(samples[index]);
    }

    @Override
    public int size() {
        return samples.length;
    }

    /** In order of time. Marks at one sample keep their order. */
    public Marks sorted() {
        return IntStream.range(1, samples.length).allMatch(i -> samples[i - 1] <= samples[i])
                ? this
                : from(stream().sorted(Comparator.comparingLong(Mark::sample)));
    }

    /** Collects marks in the order that they come in. */
    public static final class Builder {
        /** Notes may all differ, and remembering them would then only cost. */
        private static final int MOST_SHARED = 4096;

        private final Map<Mark, Mark> shared = new HashMap<>();
        private long[] samples;
        private Mark[] kinds;
        private int size;

        public Builder() {
            this(16);
        }

        /** Makes room for this many marks at first. */
        public Builder(int capacity) {
            samples = new long[capacity];
            kinds = new Mark[capacity];
        }

        public void add(Mark mark) {
            if (size == samples.length) {
                resize(size + size / 2 + 1);
            }
            Mark kind = mark.at(0);
            samples[size] = mark.sample();
            kinds[size++] = shared.size() < MOST_SHARED
                    ? shared.computeIfAbsent(kind, first -> first)
                    : shared.getOrDefault(kind, kind);
        }

        public Marks build() {
            if (size < samples.length) {
                resize(size);
            }
            return new Marks(samples, kinds);
        }

        private void resize(int capacity) {
            samples = Arrays.copyOf(samples, capacity);
            kinds = Arrays.copyOf(kinds, capacity);
        }
    }
}
