package org.evobeat.core.learn;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;

/** The rows at stake that a rule matches, listed for counting. It is filled again and again, and allocates only to grow. */
final class MatchedRows {
    private static final int BINS = Attribute.MISSING + 1;

    private final Stakes stakes;
    private final RowIndex index;
    /** The gains come first. */
    private int[] positions = new int[1024];

    private float[] worths = new float[1024];
    private int gainCount;
    private int size;
    private double gains;
    private double losses;

    MatchedRows(Stakes stakes) {
        this.stakes = stakes;
        index = stakes.index();
    }

    void fill(long[] rows) {
        int count = RowSets.size(rows);
        if (count > positions.length) {
            positions = new int[2 * count];
            worths = new float[2 * count];
        }
        size = 0;
        gains = add(rows, 0, 1);
        gainCount = size;
        losses = -add(rows, -1, (float) -stakes.lossPrice());
    }

    private double add(long[] rows, long flip, float price) {
        long[] own = index.ofClass(stakes.label());
        int next = size;
        for (int i = 0; i < rows.length; i++) {
            for (long word = rows[i] & (own[i] ^ flip); word != 0; word &= word - 1) {
                positions[next++] = i * Long.SIZE + Long.numberOfTrailingZeros(word);
            }
        }
        double sum = 0;
        for (int i = size; i < next; i++) {
            worths[i] = price * index.weightAt(positions[i]);
            sum += worths[i];
        }
        size = next;
        return sum;
    }

    double gains() {
        return gains;
    }

    double losses() {
        return losses;
    }

    /** Whether {@link #estimate} would leave rows out. */
    boolean exceeds(int sample) {
        return gainCount > sample || size - gainCount > sample;
    }

    /** What the rows in each bin of one attribute are worth. */
    void count(int attribute, float[] worthOfBin) {
        Arrays.fill(worthOfBin, 0, BINS, 0);
        for (int i = 0; i < size; i++) {
            worthOfBin[index.binsAt(positions[i])[attribute]] += worths[i];
        }
    }

    /** As {@link #count} for several attributes in turn, from an even sample of the gains and one of the losses. */
    void estimate(int[] attributes, int sample, float[] worthOfBin) {
        Arrays.fill(worthOfBin, 0, attributes.length * BINS, 0);
        estimate(0, gainCount, attributes, sample, worthOfBin);
        estimate(gainCount, size, attributes, sample, worthOfBin);
    }

    private void estimate(int from, int to, int[] attributes, int sample, float[] worthOfBin) {
        int taken = Math.min(sample, to - from);
        float scale = (to - from) / (float) taken;
        for (long i = 0; i < taken; i++) {
            int at = from + (int) (i * (to - from) / taken);
            addRow(index.binsAt(positions[at]), attributes, scale * worths[at], worthOfBin);
        }
    }

    private static void addRow(byte[] bins, int[] attributes, float worth, float[] worthOfBin) {
        for (int i = 0; i < attributes.length; i++) {
            worthOfBin[i * BINS + bins[attributes[i]]] += worth;
        }
    }

    /** What the rows of the patients whom the rule serves best are worth. */
    double worthOfBestPatients(int patients) {
        Map<Integer, Double> byPatient = new TreeMap<>();
        for (int i = 0; i < size; i++) {
            byPatient.merge(index.patientAt(positions[i]), (double) worths[i], Double::sum);
        }
        return byPatient.values().stream()
                .sorted(Comparator.reverseOrder())
                .limit(patients)
                .mapToDouble(share -> Math.max(0, share))
                .sum();
    }
}
