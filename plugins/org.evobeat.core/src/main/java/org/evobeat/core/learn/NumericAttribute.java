package org.evobeat.core.learn;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.evobeat.core.describe.BeatFeature;
import org.evobeat.core.model.Condition;

/** Cuts a numeric feature into bins of about equal numbers of rows, so that outliers do not squeeze the rest. */
final class NumericAttribute implements Attribute {
    private static final int SAMPLE_SIZE = 2048;
    private static final int CELLS = 4096;

    private final int feature;
    private final BeatFeature.Sign sign;
    private final int bins;
    /** The lowest value of each bin. Beyond the last bin it is NaN, which no value reaches. */
    private final float[] floors = new float[MISSING + 1];

    /** Cuts the span of the floors into equal cells, with the lowest bin that a value in each can have. */
    private final byte[] guide = new byte[CELLS];

    private final float cellsPerUnit;

    NumericAttribute(int feature, BeatFeature.Sign sign, float[] column, int[] rows, int maxBins) {
        this.sign = sign;
        this.feature = feature;
        float[] sorted = sample(column, rows);
        Arrays.fill(floors, Float.NaN);
        floors[0] = Float.NEGATIVE_INFINITY;
        int distinct = (int) IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] > sorted[i - 1])
                .count();
        int count = 1;
        for (int i = 1; i < sorted.length && count < maxBins; i++) {
            boolean due = distinct <= maxBins || (long) i * maxBins >= (long) count * sorted.length;
            if (due && sorted[i] > sorted[i - 1]) {
                floors[count++] = roundestBetween(sorted[i - 1], sorted[i]);
            }
        }
        bins = count;
        cellsPerUnit = bins > 2 ? (CELLS - 1) / (floors[bins - 1] - floors[1]) : 0;
        for (int bin = 1; bin < bins; bin++) {
            Arrays.fill(guide, cell(floors[bin]) + 1, bin + 1 < bins ? cell(floors[bin + 1]) + 1 : CELLS, (byte) bin);
        }
    }

    /** An even sample of the values. A rare value that it passes over could be all that sets a class apart. */
    private static float[] sample(float[] column, int[] rows) {
        float[] sorted = sortedEvery(column, rows, Math.max(1, rows.length / SAMPLE_SIZE));
        boolean lumpy = sorted.length < SAMPLE_SIZE / 2
                || IntStream.range(1, sorted.length)
                                .filter(i -> sorted[i] > sorted[i - 1])
                                .count()
                        < MISSING;
        return lumpy ? sortedEvery(column, rows, 1) : sorted;
    }

    private static float[] sortedEvery(float[] column, int[] rows, int stride) {
        float[] values = new float[rows.length / stride + 1];
        int size = 0;
        for (int i = 0; i < rows.length; i += stride) {
            if (Float.isFinite(column[rows[i]])) {
                values[size++] = column[rows[i]];
            }
        }
        float[] sorted = Arrays.copyOf(values, size);
        Arrays.sort(sorted);
        return sorted;
    }

    /** A number of few digits that is above one value and not above the other, since people read the bounds. */
    static float roundestBetween(float below, float above) {
        double middle = ((double) below + above) / 2;
        double scale = 1;
        for (int decimals = 0; decimals < 12; decimals++) {
            float rounded = (float) (Math.rint(middle * scale) / scale) + 0f;
            if (rounded > below && rounded <= above) {
                return rounded;
            }
            scale *= 10;
        }
        return above;
    }

    /** Which side of a bound a rule may take. */
    BeatFeature.Sign sign() {
        return sign;
    }

    @Override
    public int feature() {
        return feature;
    }

    @Override
    public int bins() {
        return bins;
    }

    @Override
    public int bin(float value) {
        int bin = guide[cell(value)];
        while (value >= floors[bin + 1]) {
            bin++;
        }
        return Float.isNaN(value) ? MISSING : bin;
    }

    private int cell(float value) {
        return Math.max(0, Math.min(CELLS - 1, (int) ((value - floors[1]) * cellsPerUnit)));
    }

    @Override
    public int anyBin() {
        return Gene.test(Gene.interval(0, 0, bins - 1));
    }

    @Override
    public double narrowness(long gene) {
        return 1 - (Gene.high(gene) - Gene.low(gene) + 1) / (double) bins;
    }

    @Override
    public int bounds(long gene) {
        return (Gene.low(gene) > 0 ? 1 : 0) + (Gene.high(gene) < bins - 1 ? 1 : 0);
    }

    @Override
    public Condition condition(long gene) {
        int above = Gene.high(gene) + 1;
        return new Condition.Interval(
                feature, floors[Gene.low(gene)], above < bins ? floors[above] : Float.POSITIVE_INFINITY);
    }
}
