package org.evobeat.core.learn;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The rows that no rule covers yet, laid out for matching. The classes are spread evenly along the layout, so any run
 * of its words is a class-balanced stratum.
 */
final class RowIndex {
    private static final int ATTRIBUTES_PER_TASK = 16;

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
        planes = new BitPlanes[data.attributes().length];
        long[] allOnes = new long[words];
        long[] allZeros = new long[words];
        Arrays.fill(allOnes, -1);
        IntStream.rangeClosed(0, planes.length / ATTRIBUTES_PER_TASK)
                .parallel()
                .forEach(task -> buildPlanes(task * ATTRIBUTES_PER_TASK, allOnes, allZeros));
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

    /** The same layout, in which only these rows are uncovered. */
    RowIndex restrictedTo(long[] rows) {
        return new RowIndex(this, rows);
    }

    private void buildPlanes(int first, long[] allOnes, long[] allZeros) {
        int end = Math.min(planes.length, first + ATTRIBUTES_PER_TASK);
        for (int a = first; a < end; a++) {
            planes[a] = new BitPlanes(data.attributes()[a], allOnes, allZeros);
        }
        long[] scratch = BitPlanes.newScratch();
        for (int word = 0; word < uncovered.length; word++) {
            for (int a = first; a < end; a++) {
                planes[a].fill(word, binsAt, a, scratch);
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
        long[] rows = newRowSet();
        Arrays.setAll(rows, i -> uncovered[i] & ofClass[label][i]);
        return positions(rows);
    }

    static int[] positions(long[] rows) {
        int size = 0;
        for (long word : rows) {
            size += Long.bitCount(word);
        }
        int[] positions = new int[size];
        int next = 0;
        for (int i = 0; i < rows.length; i++) {
            for (long word = rows[i]; word != 0; word &= word - 1) {
                positions[next++] = i * Long.SIZE + Long.numberOfTrailingZeros(word);
            }
        }
        return positions;
    }

    /** The same layout, with these rows covered too. */
    RowIndex cover(long[] rows) {
        long[] left = newRowSet();
        Arrays.setAll(left, i -> uncovered[i] & ~rows[i]);
        return restrictedTo(left);
    }

    /** Once a good part of the layout is dead weight, gives a new one of the rows that are left. */
    RowIndex compacted(SplittableRandom random) {
        int left = tally(uncovered, 0, all()).matched();
        if (left == 0 || left > rowAt.length * 0.65) {
            return this;
        }
        return new RowIndex(
                data, Arrays.stream(positions(uncovered)).map(at -> rowAt[at]).toArray(), random);
    }
}
