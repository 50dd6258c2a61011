package org.evobeat.core.learn;

import org.evobeat.core.describe.BeatFeature;

/** The best test of one attribute, and what a rule's rows are worth with it, less the price of its bounds. */
record Offer(long gene, double worth) {
    /** Takes the worth of the rule's rows in each bin, from {@code offset} on. */
    static Offer best(Attribute[] attributes, int attribute, float[] worthOfBin, int offset, float boundPrice) {
        return attributes[attribute] instanceof NumericAttribute numeric
                ? bestInterval(numeric, attribute, worthOfBin, offset, boundPrice)
                : bestValues(attributes[attribute].bins(), attribute, worthOfBin, offset, boundPrice);
    }

    private static Offer bestValues(int bins, int attribute, float[] worthOfBin, int offset, float price) {
        int values = 0;
        double worth = -price;
        for (int bin = 0; bin < bins; bin++) {
            if (worthOfBin[offset + bin] > 0) {
                values |= 1 << bin;
                worth += worthOfBin[offset + bin];
            }
        }
        return new Offer(Gene.withTest(attribute, values), worth);
    }

    /** The run of bins with the largest sum, by Kadane's scan, where an end that is not open has its price. */
    private static Offer bestInterval(
            NumericAttribute own, int attribute, float[] worthOfBin, int offset, float price) {
        int last = own.bins() - 1;
        float restart = own.sign() == BeatFeature.Sign.LOW ? Float.NEGATIVE_INFINITY : -price;
        float best = own.sign() == BeatFeature.Sign.HIGH ? Float.POSITIVE_INFINITY : Float.NEGATIVE_INFINITY;
        float running = 0;
        int start = 0;
        int low = 0;
        int high = last;
        for (int bin = 0; bin < last; bin++) {
            running += worthOfBin[offset + bin];
            if (running > best) {
                best = running;
                low = start;
                high = bin;
            }
            if (running <= restart) {
                running = restart;
                start = bin + 1;
            }
        }
        running += worthOfBin[offset + last];
        boolean open = high == last || running > best - price;
        return new Offer(
                Gene.interval(
                        attribute,
                        widen(worthOfBin, offset, open ? start : low, -1, last),
                        open ? last : widen(worthOfBin, offset, high, 1, last)),
                open ? running : best - price);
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
