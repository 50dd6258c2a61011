package org.evobeat.core.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.evobeat.core.Monitor;
import org.evobeat.core.training.TrainingSet;

/** Judges a choice of features by the rows of a sample whose nearest other row is of another class. */
final class NearestNeighbours {
    /** As far as two standardised numbers are apart, on average, when squared. */
    private static final float OTHER_VALUE = 2;

    private final float[][] columns;
    private final boolean[] nominal;
    private final int[] classes;

    NearestNeighbours(TrainingSet rows, int sampleSize, long seed) {
        List<Integer> all =
                new ArrayList<>(IntStream.range(0, rows.rowCount()).boxed().toList());
        Collections.shuffle(all, new Random(seed));
        int[] sample = all.stream().limit(sampleSize).mapToInt(row -> row).toArray();
        int[] labels = rows.classIndices();
        classes = Arrays.stream(sample).map(row -> labels[row]).toArray();
        columns = new float[rows.features().size()][sample.length];
        nominal = new boolean[columns.length];
        for (int feature = 0; feature < columns.length; feature++) {
            for (int i = 0; i < sample.length; i++) {
                columns[feature][i] = rows.columns()[feature][sample[i]];
            }
            nominal[feature] = rows.features().get(feature).nominal();
            if (!nominal[feature]) {
                standardise(columns[feature]);
            }
        }
    }

    /** A missing value becomes the mean. */
    private static void standardise(float[] values) {
        double[] present = IntStream.range(0, values.length)
                .mapToDouble(i -> values[i])
                .filter(Double::isFinite)
                .toArray();
        double mean = Arrays.stream(present).reduce(0, Double::sum) / present.length;
        double sd = Math.sqrt(Arrays.stream(present).reduce(0, (sum, value) -> sum + (value - mean) * (value - mean))
                / present.length);
        for (int i = 0; i < values.length; i++) {
            values[i] = Float.isFinite(values[i]) && sd > 0 ? (float) ((values[i] - mean) / sd) : 0;
        }
    }

    boolean hasOneClass() {
        return Arrays.stream(classes).distinct().count() == 1;
    }

    double percent(double errors) {
        return 100 * errors / classes.length;
    }

    /** Of equally near rows, the first in the shuffled sample counts. */
    int errors(List<Integer> features, Monitor monitor) {
        float[] distances = new float[classes.length];
        float[] least = new float[classes.length];
        int[] nearest = new int[classes.length];
        Arrays.fill(least, Float.POSITIVE_INFINITY);
        for (int row = 1; row < classes.length; row++) {
            if (row % 256 == 0) {
                monitor.checkCancelled();
            }
            Arrays.fill(distances, 0, row, 0);
            for (int feature : features) {
                if (nominal[feature]) {
                    addMismatches(columns[feature], row, distances);
                } else {
                    addSquares(columns[feature], row, distances);
                }
            }
            noteNearest(distances, row, least, nearest);
        }
        return (int) IntStream.range(0, classes.length)
                .filter(row -> classes[nearest[row]] != classes[row])
                .count();
    }

    /** The JIT vectorises this loop, where nearly all the work is. */
    private static void addSquares(float[] column, int row, float[] distances) {
        float own = column[row];
        for (int other = 0; other < row; other++) {
            float difference = column[other] - own;
            distances[other] += difference * difference;
        }
    }

    private static void addMismatches(float[] column, int row, float[] distances) {
        for (int other = 0; other < row; other++) {
            distances[other] += Float.compare(column[other], column[row]) == 0 ? 0 : OTHER_VALUE;
        }
    }

    /** Each pair is measured once, and counts for both of its rows. */
    private static void noteNearest(float[] distances, int row, float[] least, int[] nearest) {
        float own = Float.POSITIVE_INFINITY;
        for (int other = 0; other < row; other++) {
            if (distances[other] < own) {
                own = distances[other];
                nearest[row] = other;
            }
            if (distances[other] < least[other]) {
                least[other] = distances[other];
                nearest[other] = row;
            }
        }
        least[row] = own;
    }
}
