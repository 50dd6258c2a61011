package org.evobeat.core.describe;

/** Sums over short runs of samples, in a fixed order. */
final class Waves {
    /** Keeps a ratio finite where the signal is flat. */
    static final float TINY = 1e-20f;

    private Waves() {}

    static float energy(float[] wave) {
        return dot(wave, wave);
    }

    static float dot(float[] one, float[] other) {
        float sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    static float squaredDistance(float[] one, float[] other, int from, int to) {
        float sum = 0;
        for (int i = from; i < to; i++) {
            float gap = one[i] - other[i];
            sum += gap * gap;
        }
        return sum;
    }

    /** The root of the mean squared distance. */
    static float distance(float[] one, float[] other) {
        return root(squaredDistance(one, other, 0, one.length) / (float) one.length);
    }

    /** 0 for the same wave, 1 for unrelated ones, 2 for opposites. */
    static float difference(float[] one, float[] other) {
        return squaredDistance(one, other, 0, one.length) / (energy(one) + energy(other) + TINY);
    }

    static float match(float[] one, float[] other) {
        return dot(one, other) / (root(energy(one)) * root(energy(other)) + TINY);
    }

    static float sum(float[] wave) {
        float sum = 0;
        for (float value : wave) {
            sum += value;
        }
        return sum;
    }

    /** The steps from each point to the next, which a sloping baseline hardly changes. */
    static void slopes(float[] wave, float[] slopes) {
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = wave[i + 1] - wave[i];
        }
    }

    /** How far a QRS complex reaches from its first points, upwards for a sign of 1 and downwards for -1. */
    static float reach(float[] wave, float sign) {
        float level = (wave[0] + wave[1] + wave[2]) / 3;
        float reach = 0;
        for (float value : wave) {
            reach = Math.max(reach, sign * (value - level));
        }
        return reach;
    }

    static void removeMean(float[] wave) {
        float mean = sum(wave) / (float) wave.length;
        for (int i = 0; i < wave.length; i++) {
            wave[i] -= mean;
        }
    }

    /** Takes out the straight line that fits best. */
    static void removeTrend(float[] wave) {
        removeMean(wave);
        float middle = (wave.length - 1) / 2f;
        float moment = 0;
        float spread = 0;
        for (int i = 0; i < wave.length; i++) {
            moment += (i - middle) * wave[i];
            spread += (i - middle) * (i - middle);
        }
        for (int i = 0; i < wave.length; i++) {
            wave[i] -= (i - middle) * (moment / spread);
        }
    }

    static void follow(float[] mean, float[] wave, float pace) {
        for (int i = 0; i < mean.length; i++) {
            mean[i] += (wave[i] - mean[i]) * pace;
        }
    }

    /** A running mean that a missing value leaves alone. */
    static float follow(float mean, float value, float pace) {
        return Float.isNaN(value) ? mean : mean + (value - mean) * pace;
    }

    static float root(float value) {
        return (float) Math.sqrt(value);
    }
}
