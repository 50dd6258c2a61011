package org.evobeat.core.hrv;

import java.util.List;
import org.evobeat.core.signal.Elementary;

/**
 * What the ECG of one RR interval adds to the nonlinear features of any window that holds it. Each is a function of
 * sums, so an interval is measured once, and no window's ECG has to be kept.
 */
final class Complexity {
    /** A tenth of a second, which holds a point of the embedding and its course. */
    static final int FEWEST_POINTS = 36;

    private static final int LAGS = 8;
    private static final int BLOCK_SIZES = 4;
    private static final int SMALLEST_BLOCK = 8;
    private static final int DELAY = 4;
    private static final int COURSE = 16;
    private static final int REACH = 3 * DELAY + COURSE;
    private static final int PROBES = 32;

    /** A microvolt, squared. It keeps equal stretches of a quantised signal a finite logarithm apart. */
    private static final float NEAREST = 1e-6f;

    private final int points;

    /** For each lag, the length of the curve within this interval, and on the steps into it from the one before. */
    private final float[] length = new float[LAGS];

    private final float[] lengthIn = new float[LAGS];
    private final float[] rescaledRanges = new float[BLOCK_SIZES];
    private final int[] blocks = new int[BLOCK_SIZES];

    /** The sum of the logarithms of how much the squared distances to neighbours in the interval before grow. */
    private float divergence;

    /** Takes this interval's ECG, and that of the one before, which is empty if there was none. */
    Complexity(float[] ecg, float[] before) {
        points = ecg.length;
        for (int lag = 1; lag <= LAGS; lag++) {
            length[lag - 1] = distance(ecg, 0, ecg, lag, points - lag);
        }
        for (int size = 0; size < BLOCK_SIZES; size++) {
            int block = SMALLEST_BLOCK << size;
            for (int start = 0; start + block <= points; start += block) {
                addBlock(ecg, start, size);
            }
        }
        if (before.length > 0) {
            for (int lag = 1; lag <= LAGS; lag++) {
                lengthIn[lag - 1] = distance(before, before.length - lag, ecg, 0, lag);
            }
            for (int probe = 0; probe < PROBES; probe++) {
                divergence += growth(ecg, probe * (points - REACH) / PROBES, before);
            }
        }
    }

    private static float distance(float[] one, int oneFrom, float[] other, int otherFrom, int count) {
        float sum = 0;
        for (int i = 0; i < count; i++) {
            sum += Math.abs(other[otherFrom + i] - one[oneFrom + i]);
        }
        return sum;
    }

    /** Measures from the block's first value, so that a flat block comes out exactly flat, and is left out. */
    private void addBlock(float[] ecg, int start, int size) {
        int count = SMALLEST_BLOCK << size;
        float sum = 0;
        for (int i = 0; i < count; i++) {
            sum += ecg[start + i] - ecg[start];
        }
        float mean = sum / count;
        float walk = 0;
        float lowest = 0;
        float highest = 0;
        float squares = 0;
        for (int i = 0; i < count; i++) {
            float deviation = ecg[start + i] - ecg[start] - mean;
            walk += deviation;
            lowest = Math.min(lowest, walk);
            highest = Math.max(highest, walk);
            squares += deviation * deviation;
        }
        if (squares / count > 0) {
            rescaledRanges[size] += (highest - lowest) / (float) Math.sqrt(squares / count);
            blocks[size]++;
        }
    }

    private static float growth(float[] ecg, int at, float[] before) {
        int neighbour = 0;
        float least = Float.POSITIVE_INFINITY;
        for (int other = 0; other < before.length - REACH; other++) {
            float apart = squaredDistance(ecg, at, before, other);
            if (apart < least) {
                least = apart;
                neighbour = other;
            }
        }
        float later = squaredDistance(ecg, at + COURSE, before, neighbour + COURSE);
        return Elementary.log((later + NEAREST) / (least + NEAREST));
    }

    /** Between two points of a delay embedding in four dimensions. */
    private static float squaredDistance(float[] one, int at, float[] other, int otherAt) {
        float a = one[at] - other[otherAt];
        float b = one[at + DELAY] - other[otherAt + DELAY];
        float c = one[at + 2 * DELAY] - other[otherAt + 2 * DELAY];
        float d = one[at + 3 * DELAY] - other[otherAt + 3 * DELAY];
        return a * a + b * b + c * c + d * d;
    }

    /** Takes consecutive intervals. What ties the first to the one before it lies outside the window. */
    static void describe(List<Complexity> window, float[] row) {
        HrvFeature.HIGUCHI.set(row, higuchi(window));
        HrvFeature.HURST.set(row, hurst(window));
        float sum = 0;
        for (int i = 1; i < window.size(); i++) {
            sum += window.get(i).divergence;
        }
        HrvFeature.LYAPUNOV.set(row, sum / (PROBES * (window.size() - 1)) * (0.5f * HrvPlan.GRID_HERTZ / COURSE));
    }

    private static float higuchi(List<Complexity> window) {
        float[] lags = new float[LAGS];
        float[] lengths = new float[LAGS];
        for (int lag = 1; lag <= LAGS; lag++) {
            float sum = window.get(0).length[lag - 1];
            int steps = window.get(0).points - lag;
            for (int i = 1; i < window.size(); i++) {
                sum += window.get(i).lengthIn[lag - 1] + window.get(i).length[lag - 1];
                steps += window.get(i).points;
            }
            lags[lag - 1] = lag;
            lengths[lag - 1] = sum / steps / (lag * lag);
        }
        return -powerLaw(lags, lengths);
    }

    private static float hurst(List<Complexity> window) {
        float[] sizes = new float[BLOCK_SIZES];
        float[] ranges = new float[BLOCK_SIZES];
        for (int size = 0; size < BLOCK_SIZES; size++) {
            float sum = 0;
            int count = 0;
            for (Complexity interval : window) {
                sum += interval.rescaledRanges[size];
                count += interval.blocks[size];
            }
            sizes[size] = (float) (SMALLEST_BLOCK << size);
            ranges[size] = sum / count;
        }
        return powerLaw(sizes, ranges);
    }

    /** The least-squares slope of log y on log x. */
    private static float powerLaw(float[] x, float[] y) {
        float sum = 0;
        for (float value : x) {
            sum += Elementary.log(value);
        }
        float products = 0;
        float squares = 0;
        for (int i = 0; i < x.length; i++) {
            float deviation = Elementary.log(x[i]) - sum / x.length;
            products += deviation * Elementary.log(y[i]);
            squares += deviation * deviation;
        }
        return products / squares;
    }
}
