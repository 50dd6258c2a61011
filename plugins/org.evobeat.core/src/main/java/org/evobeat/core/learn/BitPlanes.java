package org.evobeat.core.learn;

import java.util.Arrays;

/**
 * One attribute's column as bit sets, 64 rows to a word, so that a test of 64 rows takes a few logical operations and
 * no branch.
 *
 * <p>A bin is split into a coarse and a fine digit, and each digit has a set for "at least this much". Then "bin is at
 * least v" is {@code coarse[c + 1] | (coarse[c] & fine[f])}. That takes 22 bits a value, where a set for each bin
 * would take 127. The loops index all their arrays alike, which is what lets the JIT vectorise them.
 */
final class BitPlanes {
    private static final int FINE_BITS = 3;
    private static final int FINE = 1 << FINE_BITS;
    private static final int COARSE = (Attribute.MISSING + 1) / FINE;

    private final long[][] coarse = new long[COARSE + 1][];
    private final long[][] fine = new long[FINE][];
    private final Attribute attribute;
    private final int anyBin;
    private final int lastBin;
    private boolean hasMissing;

    BitPlanes(Attribute attribute, long[] allOnes, long[] allZeros) {
        this.attribute = attribute;
        anyBin = attribute.anyBin();
        lastBin = attribute.bins() - 1;
        Arrays.setAll(coarse, digit -> digit == 0 ? allOnes : digit == COARSE ? allZeros : new long[allOnes.length]);
        Arrays.setAll(fine, digit -> digit == 0 ? allOnes : new long[allOnes.length]);
    }

    /** Fills one word of every plane from the rows that belong to it. */
    void fill(int word, byte[][] rows, int index, long[] scratch) {
        Arrays.fill(scratch, 0);
        int first = word * Long.SIZE;
        int end = Math.min(rows.length, first + Long.SIZE);
        for (int row = first; row < end; row++) {
            int bin = rows[row][index];
            scratch[bin >> FINE_BITS] |= 1L << row;
            scratch[COARSE + (bin & (FINE - 1))] |= 1L << row;
        }
        hasMissing |= (scratch[COARSE - 1] & scratch[COARSE + FINE - 1]) != 0;
        accumulate(coarse, COARSE, word, scratch, 0);
        accumulate(fine, FINE, word, scratch, COARSE);
    }

    static long[] newScratch() {
        return new long[COARSE + FINE];
    }

    private static void accumulate(long[][] planes, int digits, int word, long[] exact, int offset) {
        long atLeast = 0;
        for (int digit = digits - 1; digit > 0; digit--) {
            atLeast |= exact[offset + digit];
            planes[digit][word] = atLeast;
        }
    }

    /** Clears the bits of the rows that fail a gene's test, in the words from {@code from} up to {@code to}. */
    void narrow(long[] rows, long gene, int from, int to) {
        if (Gene.test(gene) == anyBin) {
            return;
        }
        boolean nominal = attribute instanceof NominalAttribute;
        int high = nominal ? lastBin : Gene.high(gene);
        if (high < lastBin || hasMissing) {
            keepBelow(rows, high + 1, from, to);
        }
        if (nominal) {
            for (int shut = anyBin & ~Gene.test(gene); shut != 0; shut &= shut - 1) {
                dropBin(rows, Integer.numberOfTrailingZeros(shut), from, to);
            }
        } else if (Gene.low(gene) > 0) {
            keepAtLeast(rows, Gene.low(gene), from, to);
        }
    }

    private void keepAtLeast(long[] rows, int bin, int from, int to) {
        long[] above = coarse[(bin >> FINE_BITS) + 1];
        long[] level = coarse[bin >> FINE_BITS];
        long[] within = fine[bin & (FINE - 1)];
        for (int i = from; i < to; i++) {
            rows[i] &= above[i] | (level[i] & within[i]);
        }
    }

    private void keepBelow(long[] rows, int bin, int from, int to) {
        long[] above = coarse[(bin >> FINE_BITS) + 1];
        long[] level = coarse[bin >> FINE_BITS];
        long[] within = fine[bin & (FINE - 1)];
        for (int i = from; i < to; i++) {
            rows[i] &= ~(above[i] | (level[i] & within[i]));
        }
    }

    private void dropBin(long[] rows, int bin, int from, int to) {
        int digit = bin & (FINE - 1);
        long[] above = coarse[(bin >> FINE_BITS) + 1];
        long[] level = coarse[bin >> FINE_BITS];
        long[] within = fine[digit];
        long[] beyond = digit + 1 < FINE ? fine[digit + 1] : coarse[COARSE];
        for (int i = from; i < to; i++) {
            rows[i] &= ~(level[i] & ~above[i] & within[i] & ~beyond[i]);
        }
    }
}
