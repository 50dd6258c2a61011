package org.evobeat.core.neural;

/** Turns scores into probabilities, with an exponential of its own that {@code evobeat_neural.c} repeats bit for bit. */
final class Softmax {
    private Softmax() {}

    static void inPlace(float[] scores) {
        float top = scores[largest(scores)];
        float sum = 0;
        for (int i = 0; i < scores.length; i++) {
            scores[i] = scores[i] == top ? 1 : exp(scores[i] - top);
            sum += scores[i];
        }
        for (int i = 0; i < scores.length; i++) {
            scores[i] /= sum;
        }
    }

    /** The first of the largest. */
    static int largest(float[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            best = values[i] > values[best] ? i : best;
        }
        return best;
    }

    /** For arguments up to 0. The cut-off keeps the results clear of subnormal numbers. */
    static float exp(float x) {
        if (!(x > -60f)) {
            return 0;
        }
        int twos = (int) (x * 1.442695f - 0.5f);
        // Ln 2 in two parts, of which the first multiplies exactly.
        float r = x - (float) twos * 0.6933594f + (float) twos * 0.00021219444f;
        float series = 1 + r * (1 + r * (0.5f + r * (1 / 6f + r * (1 / 24f + r * (1 / 120f + r * (1 / 720f))))));
        return series * Float.intBitsToFloat((twos + 127) << 23);
    }
}
