package org.evobeat.core.neural;

import java.util.Arrays;

/**
 * The one kernel of the networks: a weighted sum of the rows of a matrix. It adds in the order of the rows, as the C
 * does, and skips factors of 0, which rectifiers and pools make of most. One thread uses an instance.
 */
final class RowSum {
    private final int[] rowAt;
    private final float[] factorAt;

    RowSum(int mostRows) {
        rowAt = new int[mostRows];
        factorAt = new float[mostRows];
    }

    /** Sets {@code sum} to that of {@code factors[first + i * stride] * rows[i]}. Gives false if all factors are 0. */
    boolean into(float[] sum, float[] factors, int first, int stride, float[][] rows, int count) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            float factor = factors[first + i * stride];
            rowAt[kept] = i;
            factorAt[kept] = factor;
            // No branch, as it could not be predicted.
            kept += -(Float.floatToRawIntBits(factor) & Integer.MAX_VALUE) >>> 31;
        }
        Arrays.fill(sum, 0);
        int at = 0;
        for (; at + 4 <= kept; at += 4) {
            addFour(sum, rows, at);
        }
        for (; at < kept; at++) {
            add(sum, factorAt[at], rows[rowAt[at]]);
        }
        return kept > 0;
    }

    /** The JIT vectorises a loop only if it indexes all its arrays alike, and has no sum across its turns. */
    private void addFour(float[] sum, float[][] rows, int at) {
        float[] row0 = rows[rowAt[at]];
        float[] row1 = rows[rowAt[at + 1]];
        float[] row2 = rows[rowAt[at + 2]];
        float[] row3 = rows[rowAt[at + 3]];
        float factor0 = factorAt[at];
        float factor1 = factorAt[at + 1];
        float factor2 = factorAt[at + 2];
        float factor3 = factorAt[at + 3];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = sum[i] + factor0 * row0[i] + factor1 * row1[i] + factor2 * row2[i] + factor3 * row3[i];
        }
    }

    static void add(float[] sum, float factor, float[] row) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * row[i];
        }
    }
}
