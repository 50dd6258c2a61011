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
    private final int topDigit;
    private boolean hasMissing;

    BitPlanes(Attribute attribute, long[] allOnes, long[] allZeros) {
        this.attribute = attribute;
        anyBin = attribute.anyBin();
        lastBin = attribute.bins() - 1;
        // Above its last bin, an attribute has only missing values.
        topDigit = Math.min(COARSE - 1, (lastBin >> FINE_BITS) + 1);
        for (int digit = 0; digit < COARSE; digit++) {
            coarse[digit] = digit == 0 ? allOnes : digit > topDigit ? coarse[topDigit] : new long[allOnes.length];
        }
        coarse[COARSE] = allZeros;
        Arrays.setAll(fine, digit -> digit == 0 ? allOnes : new long[allOnes.length]);
    }

    /** Threads may fill different words. Takes a word for each bit of its rows' bins, the lowest at {@code first}. */
    void fill(int word, long[] bits, int first) {
        for (int digit = 1; digit < FINE; digit++) {
            fine[digit][word] = atLeast(digit, bits[first], bits[first + 1], bits[first + 2], 0);
        }
        int high = first + FINE_BITS;
        for (int digit = 1; digit <= topDigit; digit++) {
            coarse[digit][word] = atLeast(digit, bits[high], bits[high + 1], bits[high + 2], bits[high + 3]);
        }
        if ((coarse[COARSE - 1][word] & fine[FINE - 1][word]) != 0) {
            hasMissing = true;
        }
    }

    /** The rows whose four bits, the lowest first, make this number or more. */
    private static long atLeast(int number, long ones, long twos, long fours, long eights) {
        return carry(eights, number >> 3, carry(fours, number >> 2, carry(twos, number >> 1, carry(ones, number, -1))));
    }

    private static long carry(long bit, int wanted, long lowerBitsSuffice) {
        return (bit & lowerBitsSuffice) | (((wanted & 1) - 1L) & (bit | lowerBitsSuffice));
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
