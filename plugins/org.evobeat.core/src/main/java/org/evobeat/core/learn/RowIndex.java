package org.evobeat.core.learn;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.training.Shuffle;

/**
 * The rows that no rule covers yet, laid out for matching. The classes are spread evenly along the layout, so any run
 * of its words is a class-balanced stratum.
 */
final class RowIndex {
    /** So few rows stay in the cache while all their attributes are read. */
    private static final int WORDS_PER_TASK = 16;

    private static final VarHandle EIGHT_BINS =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    /** Beyond this many values, a second layout would cost more memory than the time that it saves is worth. */
    private static final long MAX_COMPACTED = 50_000_000;

    private final BinnedRows data;
    private final int[] rowAt;
    private final byte[][] binsAt;
    private final int[] classAt;
    private final float[] weightAt;
    private final BitPlanes[] planes;
    private final long[] uncovered;
    private final long[][] ofClass;

    /** A run of words. */
    record Span(int from, int to) {}

    RowIndex(BinnedRows data, int[] rows, SplittableRandom random) {
        this.data = data;
        rowAt = spread(rows, data, random);
        binsAt = Arrays.stream(rowAt).mapToObj(row -> data.bins()[row]).toArray(byte[][]::new);
        classAt = Arrays.stream(rowAt).map(row -> data.classOfRow()[row]).toArray();
        weightAt = new float[rowAt.length];
        int words = (rows.length + Long.SIZE - 1) / Long.SIZE;
        uncovered = new long[words];
        ofClass = new long[data.classes().size()][words];
        for (int at = 0; at < rowAt.length; at++) {
            weightAt[at] = data.weights()[rowAt[at]];
            uncovered[at / Long.SIZE] |= 1L << at;
            ofClass[classAt(at)][at / Long.SIZE] |= 1L << at;
        }
        long[] allOnes = new long[words];
        long[] allZeros = new long[words];
        Arrays.fill(allOnes, -1);
        planes = Stream.of(data.attributes())
                .parallel()
                .map(attribute -> new BitPlanes(attribute, allOnes, allZeros))
                .toArray(BitPlanes[]::new);
        IntStream.rangeClosed(0, words / WORDS_PER_TASK).parallel().forEach(task -> fillPlanes(task * WORDS_PER_TASK));
    }

    private RowIndex(RowIndex layout, long[] uncovered) {
        data = layout.data;
        rowAt = layout.rowAt;
        binsAt = layout.binsAt;
        classAt = layout.classAt;
        weightAt = layout.weightAt;
        planes = layout.planes;
        ofClass = layout.ofClass;
        this.uncovered = uncovered;
    }

    private void fillPlanes(int firstWord) {
        long[] bits = new long[Long.SIZE];
        for (int first = 0; first < planes.length; first += Long.BYTES) {
            for (int word = firstWord; word < Math.min(uncovered.length, firstWord + WORDS_PER_TASK); word++) {
                slice(word, first, bits);
                for (int a = first; a < Math.min(planes.length, first + Long.BYTES); a++) {
                    planes[a].fill(word, bits, (a - first) * Byte.SIZE);
                }
            }
        }
    }

    /** Turns eight attributes of a word's 64 rows into 64 words, one for each bit of each attribute. */
    private void slice(int word, int firstAttribute, long[] bits) {
        for (int i = 0; i < Long.SIZE; i++) {
            int position = word * Long.SIZE + i;
            bits[i] = position < binsAt.length ? (long) EIGHT_BINS.get(binsAt[position], firstAttribute) : 0;
        }
        // A matrix is transposed by swapping its off-diagonal quarters, then theirs, and so on.
        long mask = 0xFFFFFFFFL;
        for (int size = Long.SIZE / 2; size > 0; size /= 2, mask ^= mask << size) {
            for (int i = 0; i < Long.SIZE; i = (i + size + 1) & ~size) {
                long swapped = ((bits[i] >>> size) ^ bits[i + size]) & mask;
                bits[i] ^= swapped << size;
                bits[i + size] ^= swapped;
            }
        }
    }

    /** Shuffles the rows, then places the k-th of a class's n rows at k/n of the way. */
    private static int[] spread(int[] rows, BinnedRows data, SplittableRandom random) {
        int[] shuffled = rows.clone();
        Shuffle.inPlace(shuffled, random);
        int[] sizes = new int[data.classes().size()];
        for (int row : rows) {
            sizes[data.classOfRow()[row]]++;
        }
        int[] placed = new int[sizes.length];
        long[] keys = new long[rows.length];
        for (int i = 0; i < keys.length; i++) {
            int label = data.classOfRow()[shuffled[i]];
            keys[i] = (long) ((placed[label]++ + 0.5) / sizes[label] * Integer.MAX_VALUE) << Integer.SIZE | shuffled[i];
        }
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }

    BinnedRows data() {
        return data;
    }

    Span all() {
        return new Span(0, uncovered.length);
    }

    long[] newRowSet() {
        return new long[uncovered.length];
    }

    byte[] binsAt(int position) {
        return binsAt[position];
    }

    int classAt(int position) {
        return classAt[position];
    }

    float weightAt(int position) {
        return weightAt[position];
    }

    int patientAt(int position) {
        return data.patientOfRow()[rowAt[position]];
    }

    /** Do not change the set. */
    long[] uncovered() {
        return uncovered;
    }

    /** The rows of one class, covered or not. Do not change the set. */
    long[] ofClass(int label) {
        return ofClass[label];
    }

    /** The rows in the layout, covered or not. */
    int size() {
        return rowAt.length;
    }

    /** Sets {@code rows}, within a span, to the uncovered rows that pass every gene. */
    void match(long[] genes, Span span, long[] rows) {
        System.arraycopy(uncovered, span.from(), rows, span.from(), span.to() - span.from());
        for (long gene : genes) {
            planes[Gene.attribute(gene)].narrow(rows, gene, span.from(), span.to());
        }
    }

    /** Takes the rows that fail a gene out of a set. */
    void narrow(long[] rows, long gene) {
        planes[Gene.attribute(gene)].narrow(rows, gene, 0, rows.length);
    }

    /** All the uncovered rows that pass every gene, as a new set. */
    long[] matching(long[] genes) {
        long[] rows = newRowSet();
        match(genes, all(), rows);
        return rows;
    }

    /** Counts the rows of a set, and those of them that have one class. */
    Tally tally(long[] rows, int label, Span span) {
        long[] own = ofClass[label];
        int matched = 0;
        int correct = 0;
        for (int i = span.from(); i < span.to(); i++) {
            matched += Long.bitCount(rows[i]);
            correct += Long.bitCount(rows[i] & own[i]);
        }
        return new Tally(matched, correct);
    }

    int[] uncoveredByClass(Span span) {
        int[] counts = new int[ofClass.length];
        Arrays.setAll(counts, label -> tally(uncovered, label, span).correct());
        return counts;
    }

    /** The positions of the uncovered rows of one class. */
    int[] uncoveredOf(int label) {
        return RowSets.positions(RowSets.both(uncovered, ofClass[label]));
    }

    /** The same layout, with these rows covered too. */
    RowIndex cover(long[] rows) {
        return new RowIndex(this, RowSets.without(uncovered, rows));
    }

    RowIndex coveredBy(List<Draft> rules) {
        RowIndex left = this;
        for (Draft rule : rules) {
            left = left.cover(left.matching(rule.genes()));
        }
        return left;
    }

    /** Once a good part of the layout is dead weight, gives a new one of the rows that are left. */
    RowIndex compacted(SplittableRandom random) {
        int left = tally(uncovered, 0, all()).matched();
        if (left == 0 || left > rowAt.length * 0.65 || (long) left * planes.length > MAX_COMPACTED) {
            return this;
        }
        return new RowIndex(
                data,
                Arrays.stream(RowSets.positions(uncovered)).map(at -> rowAt[at]).toArray(),
                random);
    }
}
