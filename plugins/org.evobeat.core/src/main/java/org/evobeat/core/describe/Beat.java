package org.evobeat.core.describe;

/** One beat's waves and sizes, cut from the signal on a fixed grid of times. Its object is reused. */
final class Beat {
    /** The grid's rate. The waves take every second to sixth point of it. */
    static final int GRID_HERTZ = 180;

    static final int BEFORE = 66;
    static final int AFTER = 72;
    static final int QRS_POINTS = 21;
    static final int ONSET_POINTS = 9;
    static final int P_POINTS = 13;
    static final int T_POINTS = 8;

    private static final int QRS_REACH = 16;
    private static final int MAX_SHIFT = 9;

    /** From 100 ms before the middle of the complex to 122 ms after it. */
    final float[] qrs = new float[QRS_POINTS];
    /** From 280 to 80 ms before it. */
    final float[] pWave = new float[P_POINTS];
    /** From 100 to 333 ms after it, against the level before the complex. */
    final float[] tWave = new float[T_POINTS];

    long mark;
    /** How far the middle of the complex lies from the mark, in seconds. */
    float offset;

    float height;
    float slope;
    float area;
    /** The area of the complex against the level before it, with its sign. */
    float netArea;

    float width;
    float bluntness;
    float noise;
    float intervalBefore;

    /** Measures the grid, whose point {@link #BEFORE} is at the mark. */
    void measure(float[] grid) {
        float middle = middle(grid, Math.round(middle(grid, BEFORE)));
        offset = (middle - BEFORE) / GRID_HERTZ;
        sample(grid, middle - 18, 2, qrs);
        sample(grid, middle - 50, 3, pWave);
        sample(grid, middle + 18, 6, tWave);
        float level = (qrs[0] + qrs[1] + qrs[2]) / 3;
        float endLevel = (qrs[QRS_POINTS - 2] + qrs[QRS_POINTS - 1]) / 2;
        netArea = 0;
        area = Waves.TINY;
        for (int i = 0; i < QRS_POINTS; i++) {
            netArea += qrs[i] - level;
            area += Math.abs(qrs[i] - (level + (endLevel - level) * i / (2 * QRS_POINTS)));
        }
        for (int i = 0; i < T_POINTS; i++) {
            tWave[i] -= level;
        }
        Waves.removeMean(qrs);
        Waves.removeTrend(pWave);
        measureSlopes(grid, Math.round(middle));
        noise = Math.min(roughness(grid, Math.round(middle) - 54), roughness(grid, Math.round(middle) + 24));
    }

    /** The centre of the squared slope. Unlike a peak, it does not jump between an R and an S of the same size. */
    private static float middle(float[] grid, int around) {
        float moment = 0;
        float weight = Waves.TINY;
        for (int i = -QRS_REACH; i <= QRS_REACH; i++) {
            float step = grid[around + i + 1] - grid[around + i - 1];
            moment += i * (step * step);
            weight += step * step;
        }
        float centre = around + moment / weight;
        return centre > BEFORE - MAX_SHIFT ? Math.min(centre, BEFORE + MAX_SHIFT) : BEFORE - MAX_SHIFT;
    }

    private static void sample(float[] grid, float from, int step, float[] wave) {
        int first = (int) from;
        float fraction = from - first;
        for (int i = 0; i < wave.length; i++) {
            int at = first + i * step;
            wave[i] = grid[at] + (grid[at + 1] - grid[at]) * fraction;
        }
    }

    private void measureSlopes(float[] grid, int middle) {
        float top = grid[middle];
        float bottom = top;
        float steepest = Waves.TINY;
        float squares = Waves.TINY;
        float spread = 0;
        for (int i = -QRS_REACH - 2; i <= QRS_REACH + 2; i++) {
            float value = grid[middle + i];
            float step = Math.abs(grid[middle + i + 1] - grid[middle + i - 1]);
            top = value > top ? value : top;
            bottom = value < bottom ? value : bottom;
            steepest = step > steepest ? step : steepest;
            squares += step * step;
            spread += i * i * (step * step);
        }
        height = top - bottom + Waves.TINY;
        slope = steepest;
        // A complex spans about two standard deviations of its squared slope on each side.
        width = 4 * Waves.root(spread / squares) / GRID_HERTZ + Waves.TINY;
        bluntness = Waves.root(2 * Waves.energy(qrs) / squares) * 2 / GRID_HERTZ + Waves.TINY;
    }

    /** The mean bend over 170 ms, where a clean signal has little. */
    private static float roughness(float[] grid, int from) {
        float sum = 0;
        for (int i = from; i < from + 30; i++) {
            sum += Math.abs(grid[i + 2] + grid[i - 2] - 2 * grid[i]);
        }
        return sum / 30;
    }
}
