package org.evobeat.core.learn;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.evobeat.core.describe.BeatFeature;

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
    private final IntToDoubleFunction worthAt;
    private final RuleSettings settings;
    /** What a bound must earn in the rule that was last valued. */
    private double boundPrice;

    private final long[] rows;
    private final float[] worthOfBin;

    /** A gene, and what the rule's rows are worth with it, less the price of its bounds. */
    private record Offer(long gene, double worth) {}

    /** Takes what it is worth for the rule to match the row at each position. */
    Polisher(RowIndex index, IntToDoubleFunction worthAt, RuleSettings settings) {
        this.index = index;
        this.worthAt = worthAt;
        this.settings = settings;
        attributes = index.data().attributes();
        worthOfBin = new float[attributes.length * BINS];
        rows = index.newRowSet();
    }

    long[] polish(long[] evolved) {
        long[] genes = evolved;
        double worth = worth(genes);
        for (int round = 0; round < MAX_ROUNDS; round++) {
            double before = worth;
            for (int i = genes.length - 1; i >= 0; i--) {
                genes = withBestTest(Gene.without(genes, i), new int[] {Gene.attribute(genes[i])});
            }
            long[] tuned = genes;
            genes = withBestTest(
                    genes,
                    IntStream.range(0, attributes.length)
                            .filter(a -> !Gene.tests(tuned, a))
                            .toArray());
            worth = worth(genes);
            // The first round may lose worth, by giving up bounds on the wrong side.
            if (worth <= before && round > 0) {
                break;
            }
        }
        return genes;
    }

    double worth(long[] genes) {
        index.match(genes, index.all(), rows);
        double worth = 0;
        double gains = 0;
        for (int position : RowIndex.positions(rows)) {
            double own = worthAt.applyAsDouble(position);
            worth += own;
            gains += Math.max(0, own);
        }
        boundPrice = settings.get(Parameter.BOUND_PRICE) + settings.get(Parameter.BOUND_SHARE) * gains;
        for (long gene : genes) {
            worth -= boundPrice * bounds(gene);
        }
        return worth;
    }

    /** A rule's worth without the patients whom it serves best, so that it must hold beyond them. */
    double merit(long[] genes) {
        double worth = worth(genes);
        int leftOut = settings.count(Parameter.PATIENTS_LEFT_OUT);
        if (leftOut == 0) {
            return worth;
        }
        Map<Integer, Double> byPatient = new TreeMap<>();
        for (int position : RowIndex.positions(rows)) {
            byPatient.merge(index.patientAt(position), worthAt.applyAsDouble(position), Double::sum);
        }
        return worth
                - byPatient.values().stream()
                        .sorted(Comparator.reverseOrder())
                        .limit(leftOut)
                        .mapToDouble(share -> Math.max(0, share))
                        .sum();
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
        Arrays.fill(worthOfBin, 0, candidates.length * BINS, 0);
        double total = 0;
        for (int position : RowIndex.positions(rows)) {
            float worth = (float) worthAt.applyAsDouble(position);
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
        double worth = -boundPrice;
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
        BeatFeature.Sign sign = ((NumericAttribute) attributes[attribute]).sign();
        double price = boundPrice;
        double running = 0;
        int start = 0;
        double best = Double.NEGATIVE_INFINITY;
        int low = 0;
        int high = 0;
        for (int bin = 0; bin <= last; bin++) {
            if (running <= -price && bin > 0 && sign != BeatFeature.Sign.LOW) {
                running = -price;
                start = bin;
            }
            running += worthOfBin[offset + bin];
            double worth = bin < last ? running - price : running;
            if (worth > best && (bin == last || sign != BeatFeature.Sign.HIGH)) {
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
