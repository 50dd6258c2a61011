package org.evobeat.core.hrv;

import org.evobeat.core.signal.Elementary;

/** The features that come straight from a window's RR intervals, which are given in samples. */
final class Variability {
    private static final float ROOT_HALF = 0.70710677f;
    private static final float TOLERANCE_IN_SDNN = 0.2f;

    private Variability() {}

    static void describe(int[] rr, HrvPlan plan, float[] row) {
        float unit = plan.millisecondsPerSample();
        int sum = rr[0];
        float squares = 0;
        for (int i = 1; i < rr.length; i++) {
            float change = (float) (rr[i] - rr[i - 1]);
            sum += rr[i];
            squares += change * change;
        }
        float sdnn = deviation(rr, 0, 0);
        float sdsd = deviation(rr, 1, -1);
        HrvFeature.MEAN_RR.set(row, (float) sum / rr.length * unit);
        HrvFeature.RMSSD.set(row, (float) Math.sqrt(squares / (rr.length - 1)) * unit);
        HrvFeature.SDNN.set(row, sdnn * unit);
        HrvFeature.SDSD.set(row, sdsd * unit);
        HrvFeature.PNN50.set(row, shareOfChangesOver(plan.samplesWithin(50), rr));
        HrvFeature.PNN10.set(row, shareOfChangesOver(plan.samplesWithin(10), rr));
        HrvFeature.PNN5.set(row, shareOfChangesOver(plan.samplesWithin(5), rr));
        HrvFeature.APPROXIMATE_ENTROPY.set(row, approximateEntropy(rr, (int) (TOLERANCE_IN_SDNN * sdnn)));
        HrvFeature.SD1.set(row, sdsd * unit * ROOT_HALF);
        HrvFeature.SD2.set(row, deviation(rr, 1, 1) * unit * ROOT_HALF);
    }

    /** The sample standard deviation of {@code rr[i] + sign * rr[i - lag]}. */
    private static float deviation(int[] rr, int lag, int sign) {
        int sum = 0;
        for (int i = lag; i < rr.length; i++) {
            sum += rr[i] + sign * rr[i - lag];
        }
        float mean = (float) sum / (rr.length - lag);
        float squares = 0;
        for (int i = lag; i < rr.length; i++) {
            float deviation = (float) (rr[i] + sign * rr[i - lag]) - mean;
            squares += deviation * deviation;
        }
        return (float) Math.sqrt(squares / (rr.length - lag - 1));
    }

    /** The paper divides by the number of intervals, and not of changes. */
    private static float shareOfChangesOver(int samples, int[] rr) {
        int count = 0;
        for (int i = 1; i < rr.length; i++) {
            count += Math.abs(rr[i] - rr[i - 1]) > samples ? 1 : 0;
        }
        return (float) count / rr.length;
    }

    /** Compares how often runs of two intervals recur with how often runs of three do. */
    private static float approximateEntropy(int[] rr, int tolerance) {
        int pairs = rr.length - 1;
        int triples = rr.length - 2;
        float ofPairs = 0;
        float ofTriples = 0;
        for (int i = 0; i < pairs; i++) {
            int likePairs = 0;
            int likeTriples = 0;
            for (int j = 0; j < pairs; j++) {
                if (Math.max(Math.abs(rr[i] - rr[j]), Math.abs(rr[i + 1] - rr[j + 1])) <= tolerance) {
                    likePairs++;
                    likeTriples += i < triples && j < triples && Math.abs(rr[i + 2] - rr[j + 2]) <= tolerance ? 1 : 0;
                }
            }
            ofPairs += Elementary.log((float) likePairs / pairs);
            ofTriples += i < triples ? Elementary.log((float) likeTriples / triples) : 0;
        }
        return ofPairs / pairs - ofTriples / triples;
    }
}
