package org.evobeat.core.learn;

import java.util.stream.IntStream;

/**
 * Improves an evolved rule by local search on all uncovered rows: it moves each bound to its best place, drops the
 * conditions that do not pay, and adds those that do. A rule is worth the rows that it gets right, less a price for
 * each row that it gets wrong and for each bound. Evolution finds where a rule should be; it is slow to find its edges.
 */
final class Polisher {
    private static final int BINS = Attribute.MISSING + 1;
    private static final int MAX_ROUNDS = 30;

    private final RowIndex index;
    private final Attribute[] attributes;
    private final int label;
    private final Prices prices;
    private final long[] rows;

    /** What a wrong row and a bound cost, where a right row earns 1. */
    record Prices(double wrongRow, double bound) {}

    /** A gene, and what the rule's rows are worth with it, less the price of its bounds. */
    private record Offer(long gene, double worth) {}

    Polisher(RowIndex index, int label, Prices prices) {
        this.index = index;
        this.label = label;
        this.prices = prices;
        attributes = index.data().attributes();
        rows = index.newRowSet();
    }

    long[] polish(long[] evolved) {
        long[] genes = evolved;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            double before = worth(genes);
            for (int i = genes.length - 1; i >= 0; i--) {
                genes = withBestTest(Gene.without(genes, i), new int[] {Gene.attribute(genes[i])});
            }
            long[] tuned = genes;
            genes = withBestTest(
                    genes,
                    IntStream.range(0, attributes.length)
                            .filter(a -> !Gene.tests(tuned, a))
                            .toArray());
            if (worth(genes) <= before) {
                break;
            }
        }
        return genes;
    }

    double worth(long[] genes) {
        index.match(genes, index.all(), rows);
        Tally tally = index.tally(rows, label, index.all());
        double worth = tally.correct() - prices.wrongRow() * tally.wrong();
        for (long gene : genes) {
            worth -= prices.bound() * bounds(gene);
        }
        return worth;
    }

    private int bounds(long gene) {
        Attribute attribute = attributes[Gene.attribute(gene)];
        if (attribute instanceof NominalAttribute) {
            return Gene.test(gene) == attribute.anyBin() ? 0 : 1;
        }
        return (Gene.low(gene) > 0 ? 1 : 0) + (Gene.high(gene) < attribute.bins() - 1 ? 1 : 0);
    }

    /** Adds the best test of any one of some attributes, if it pays for itself. */
    private long[] withBestTest(long[] genes, int[] candidates) {
        index.match(genes, index.all(), rows);
        float[] worthOfBin = new float[candidates.length * BINS];
        double total = 0;
        for (int position : RowIndex.positions(rows)) {
            float worth = index.classAt(position) == label ? 1 : (float) -prices.wrongRow();
            addRow(worthOfBin, index.binsAt(position), candidates, worth);
            total += worth;
        }
        Offer best = null;
        for (int i = 0; i < candidates.length; i++) {
            Offer offer = attributes[candidates[i]] instanceof NominalAttribute
                    ? bestValues(candidates[i], worthOfBin, i * BINS)
                    : bestInterval(candidates[i], worthOfBin, i * BINS);
            if (bounds(offer.gene()) > 0 && offer.worth() > (best == null ? total : best.worth())) {
                best = offer;
            }
        }
        return best == null ? genes : Gene.with(genes, best.gene());
    }

    private static void addRow(float[] worthOfBin, byte[] bins, int[] candidates, float worth) {
        for (int i = 0; i < candidates.length; i++) {
            worthOfBin[i * BINS + bins[candidates[i]]] += worth;
        }
    }

    private Offer bestValues(int attribute, float[] worthOfBin, int offset) {
        int values = 0;
        double worth = -prices.bound();
        for (int bin = 0; bin < attributes[attribute].bins(); bin++) {
            if (worthOfBin[offset + bin] > 0) {
                values |= 1 << bin;
                worth += worthOfBin[offset + bin];
            }
        }
        return new Offer(Gene.withTest(attribute, values), worth);
    }

    /** The run of bins with the largest sum, by Kadane's scan, where an end that is not open has its price. */
    private Offer bestInterval(int attribute, float[] worthOfBin, int offset) {
        int last = attributes[attribute].bins() - 1;
        double price = prices.bound();
        double running = 0;
        int start = 0;
        double best = Double.NEGATIVE_INFINITY;
        int low = 0;
        int high = 0;
        for (int bin = 0; bin <= last; bin++) {
            if (running <= -price && bin > 0) {
                running = -price;
                start = bin;
            }
            running += worthOfBin[offset + bin];
            double worth = bin < last ? running - price : running;
            if (worth > best) {
                best = worth;
                low = start;
                high = bin;
            }
        }
        return new Offer(
                Gene.interval(
                        attribute, widen(worthOfBin, offset, low, -1, last), widen(worthOfBin, offset, high, 1, last)),
                best);
    }

    /** Moves a bound halfway across the empty bins beyond it, which leaves new rows a margin on both sides. */
    private static int widen(float[] worthOfBin, int offset, int bound, int direction, int last) {
        int empty = 0;
        for (int bin = bound + direction; bin > 0 && bin < last && worthOfBin[offset + bin] == 0; bin += direction) {
            empty++;
        }
        return bound + direction * (empty / 2);
    }
}
