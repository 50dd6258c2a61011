package org.evobeat.core.flac;

import static org.evobeat.core.flac.FlacException.require;

import java.io.IOException;
import java.util.Arrays;

/** Decodes one channel's part of a frame. */
final class Subframe {
    private static final int CONSTANT = 0;
    private static final int VERBATIM = 1;
    private static final int FIXED = 8;
    private static final int LINEAR = 32;
    /** The weights of the fixed predictors, with the oldest sample's first. */
    private static final int[][] FIXED_WEIGHTS = {{}, {1}, {-1, 2}, {1, -3, 3}, {-1, 4, -6, 4}};

    private final BitReader in;
    private final int[] samples;
    private final int length;
    private final boolean wanted;

    /** A subframe that is not wanted must still be read to find its end, but it leaves no valid samples. */
    Subframe(BitReader in, int[] samples, int length, boolean wanted) {
        this.in = in;
        this.samples = samples;
        this.length = length;
        this.wanted = wanted;
    }

    void read(int bits) throws IOException {
        int type = in.unsigned(7);
        int wasted = in.unsigned(1) == 0 ? 0 : in.unary() + 1;
        require(wasted >= 0 && wasted < bits, "a subframe's number of bits");
        int stored = bits - wasted;
        if (type == CONSTANT) {
            Arrays.fill(samples, 0, wanted ? length : 0, in.signed(stored));
        } else if (type == VERBATIM) {
            readPlain(0, length, stored);
        } else if (type >= FIXED && type < FIXED + FIXED_WEIGHTS.length) {
            readWarmUp(type - FIXED, stored);
            readPredicted(FIXED_WEIGHTS[type - FIXED], 0);
        } else {
            require(type >= LINEAR && type < 2 * LINEAR, "a subframe's type");
            readLinear(type - LINEAR + 1, stored);
        }
        if (wanted && wasted > 0) {
            for (int i = 0; i < length; i++) {
                samples[i] <<= wasted;
            }
        }
    }

    private void readPlain(int from, int to, int bits) throws IOException {
        for (int i = from; i < to; i++) {
            samples[i] = in.signed(bits);
        }
    }

    private void readWarmUp(int order, int bits) throws IOException {
        require(order <= length, "a predictor's order");
        readPlain(0, order, bits);
    }

    private void readLinear(int order, int bits) throws IOException {
        readWarmUp(order, bits);
        int precision = in.unsigned(4) + 1;
        int shift = in.signed(5);
        require(precision < 16 && shift >= 0, "a predictor's precision");
        int[] weights = new int[order];
        for (int i = order - 1; i >= 0; i--) {
            weights[i] = in.signed(precision);
        }
        readPredicted(weights, shift);
    }

    private void readPredicted(int[] weights, int shift) throws IOException {
        readResiduals(weights.length);
        if (wanted) {
            predict(samples, length, weights, shift);
        }
    }

    private static void predict(int[] samples, int length, int[] weights, int shift) {
        int order = weights.length;
        for (int i = order; i < length; i++) {
            long sum = 0;
            for (int k = 0; k < order; k++) {
                sum += (long) weights[k] * samples[i - order + k];
            }
            samples[i] += (int) (sum >> shift);
        }
    }

    private void readResiduals(int order) throws IOException {
        int parameterBits = 4 + in.unsigned(2);
        int partitions = 1 << in.unsigned(4);
        int each = length / partitions;
        require(parameterBits <= 5 && each * partitions == length && each >= order, "the coding of residuals");
        for (int partition = 0; partition < partitions; partition++) {
            int from = Math.max(order, partition * each);
            int to = (partition + 1) * each;
            int parameter = in.unsigned(parameterBits);
            if (parameter == (1 << parameterBits) - 1) {
                readPlain(from, to, in.unsigned(5));
            } else {
                in.rice(samples, from, to, parameter);
            }
        }
    }
}
