package org.evobeat.core.detect;

/** The few shapes that this patient's recent beats have had. In noise, a familiar shape is the best sign of a beat. */
final class ShapeMemory {
    private static final int SHAPES = 5;
    private static final float SAME = 0.85f;
    private static final float FORGETTING = 0.03f;
    private static final float PACE = 0.15f;

    private final float[][] shapes = new float[SHAPES][Candidate.SHAPE_POINTS];
    private final float[] shares = new float[SHAPES];
    private final float[] heights = new float[SHAPES];
    private float allShares = Float.MIN_NORMAL;

    /** Fills in how a candidate compares with the shapes, and gives the one that fits. */
    int compare(Candidate candidate) {
        int best = 0;
        float bestMerit = -2;
        for (int i = 0; i < SHAPES; i++) {
            float likeness = dot(shapes[i], candidate.shape);
            // Of two that fit about as well, the commoner is the better witness.
            float merit = likeness + 0.1f * Math.min(1, 4 * shares[i] / allShares);
            if (merit > bestMerit) {
                bestMerit = merit;
                best = i;
                candidate.likeness = likeness;
            }
        }
        candidate.familiarity = shares[best] / allShares;
        candidate.heightOfLike = Evidence.contrast(candidate.height, heights[best]);
        return best;
    }

    void learn(Candidate beat) {
        int own = compare(beat);
        if (beat.likeness < SAME) {
            for (int i = 0; i < SHAPES; i++) {
                own = shares[i] < shares[own] ? i : own;
            }
            shares[own] = 0;
        }
        float pace = shares[own] == 0 ? 1 : PACE;
        float[] shape = shapes[own];
        for (int i = 0; i < shape.length; i++) {
            shape[i] += (beat.shape[i] - shape[i]) * pace;
        }
        float scale = 1 / (float) Math.sqrt(dot(shape, shape) + Float.MIN_NORMAL);
        for (int i = 0; i < shape.length; i++) {
            shape[i] *= scale;
        }
        heights[own] += (beat.height - heights[own]) * pace;
        for (int i = 0; i < SHAPES; i++) {
            shares[i] = shares[i] < 1e-6f ? 0 : shares[i] * (1 - FORGETTING);
        }
        shares[own] += FORGETTING;
        allShares += (1 - allShares) * FORGETTING;
    }

    private static float dot(float[] one, float[] other) {
        float sum = 0;
        for (int i = 0; i < Candidate.SHAPE_POINTS; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
