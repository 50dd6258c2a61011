package org.evobeat.core.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Improves an evolved rule by local search on all rows at stake: it moves each bound to its best place, drops the
 * conditions that do not pay, and adds those that do. A rule is worth the rows that it gets right, less a price for
 * each row that it gets wrong and for each bound. Evolution finds where a rule should be; it is slow to find its edges.
 */
final class Polisher {
    private static final int BINS = Attribute.MISSING + 1;
    private static final int MAX_ROUNDS = 30;
    /** A new condition's attribute is picked on this many of the gains, and as many of the losses. */
    private static final int SAMPLE = 400;
    /** So many of the attributes that look best on the sample are then tried on all rows. */
    private static final int FINALISTS = 3;

    private final Stakes stakes;
    private final RowIndex index;
    private final Attribute[] attributes;
    private final RuleSettings settings;
    private final MatchedRows matched;
    private final long[] rows;
    private final float[] worthOfBin = new float[BINS];
    /** For each gene, the rows at stake that pass all the genes after it. */
    private final List<long[]> passLater = new ArrayList<>();
    /** What a bound must earn in the rule that was last valued. */
    private float boundPrice;

    Polisher(Stakes stakes, RuleSettings settings) {
        this.stakes = stakes;
        this.settings = settings;
        index = stakes.index();
        attributes = index.data().attributes();
        matched = new MatchedRows(stakes);
        rows = index.newRowSet();
    }

    long[] polish(long[] evolved, SplittableRandom random) {
        int stride = Math.max(1, attributes.length / settings.count(Parameter.ATTRIBUTES_TRIED));
        float[] estimates = new float[(attributes.length / stride + 1) * BINS];
        int turn = random.nextInt(stride);
        long[] genes = evolved;
        double worth = worth(genes);
        for (int round = 0; round < MAX_ROUNDS; round++) {
            double before = worth;
            genes = retuned(genes);
            genes = withBestTest(genes, untested(genes, turn++ % stride, stride), estimates);
            worth = value(genes);
            // The first round may lose worth, by giving up bounds on the wrong side.
            if (worth <= before && round > 0) {
                break;
            }
        }
        return genes;
    }

    double worth(long[] genes) {
        System.arraycopy(stakes.rows(), 0, rows, 0, rows.length);
        for (long gene : genes) {
            index.narrow(rows, gene);
        }
        matched.fill(rows);
        return value(genes);
    }

    /** The worth of the genes whose rows are the matched ones. */
    private double value(long[] genes) {
        boundPrice =
                (float) (settings.get(Parameter.BOUND_PRICE) + settings.get(Parameter.BOUND_SHARE) * matched.gains());
        int bounds = 0;
        for (long gene : genes) {
            bounds += attributes[Gene.attribute(gene)].bounds(gene);
        }
        return matched.gains() - matched.losses() - (double) boundPrice * bounds;
    }

    /** A rule's worth without the patients whom it serves best, so that it must hold beyond them. */
    double merit(long[] genes) {
        int leftOut = settings.count(Parameter.PATIENTS_LEFT_OUT);
        return worth(genes) - (leftOut == 0 ? 0 : matched.worthOfBestPatients(leftOut));
    }

    /** Gives each gene in turn its best test, or drops it. Leaves the result's rows as the matched ones. */
    private long[] retuned(long[] genes) {
        for (int i = genes.length - 1; i >= 0; i--) {
            while (passLater.size() <= i) {
                passLater.add(index.newRowSet());
            }
            System.arraycopy(
                    i == genes.length - 1 ? stakes.rows() : passLater.get(i + 1), 0, passLater.get(i), 0, rows.length);
            if (i < genes.length - 1) {
                index.narrow(passLater.get(i), genes[i + 1]);
            }
        }
        System.arraycopy(stakes.rows(), 0, rows, 0, rows.length);
        long[] kept = new long[genes.length];
        int size = 0;
        for (int i = 0; i < genes.length; i++) {
            RowSets.intersect(rows, passLater.get(i), passLater.get(i));
            matched.fill(passLater.get(i));
            Offer offer = exactOffer(Gene.attribute(genes[i]));
            if (pays(offer)) {
                kept[size++] = offer.gene();
                index.narrow(rows, offer.gene());
            }
        }
        matched.fill(rows);
        return Arrays.copyOf(kept, size);
    }

    private Offer exactOffer(int attribute) {
        matched.count(attribute, worthOfBin);
        return Offer.best(attributes, attribute, worthOfBin, 0, boundPrice);
    }

    private boolean pays(Offer offer) {
        return attributes[Gene.attribute(offer.gene())].bounds(offer.gene()) > 0
                && offer.worth() > matched.gains() - matched.losses();
    }

    /** Every so many attributes, but for those that have a gene. */
    private int[] untested(long[] genes, int first, int stride) {
        int[] untested = new int[attributes.length / stride + 1];
        int size = 0;
        for (int attribute = first; attribute < attributes.length; attribute += stride) {
            untested[size] = attribute;
            size += Gene.tests(genes, attribute) ? 0 : 1;
        }
        return Arrays.copyOf(untested, size);
    }

    /** Adds the best test of any one of some attributes, if it pays for itself. */
    private long[] withBestTest(long[] genes, int[] candidates, float[] estimates) {
        if (matched.losses() <= boundPrice || candidates.length == 0) {
            return genes;
        }
        matched.estimate(candidates, SAMPLE, estimates);
        Offer[] finalists = new Offer[matched.exceeds(SAMPLE) ? Math.min(FINALISTS, candidates.length) : 1];
        for (int i = 0; i < candidates.length; i++) {
            rank(Offer.best(attributes, candidates[i], estimates, i * BINS, boundPrice), finalists, i);
        }
        Offer[] best = new Offer[1];
        for (int i = 0; i < finalists.length; i++) {
            rank(exactOffer(Gene.attribute(finalists[i].gene())), best, i);
        }
        if (!pays(best[0])) {
            return genes;
        }
        index.narrow(rows, best[0].gene());
        matched.fill(rows);
        return Gene.with(genes, best[0].gene());
    }

    /** Sorts an offer in among the best of those seen so far. */
    private static void rank(Offer offer, Offer[] best, int seen) {
        for (int at = Math.min(seen, best.length); ; at--) {
            boolean rises = at > 0 && offer.worth() > best[at - 1].worth();
            if (at < best.length) {
                best[at] = rises ? best[at - 1] : offer;
            }
            if (!rises) {
                return;
            }
        }
    }
}
