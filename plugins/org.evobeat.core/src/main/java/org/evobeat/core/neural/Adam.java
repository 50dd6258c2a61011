package org.evobeat.core.neural;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Kingma and Ba's optimiser, with Loshchilov and Hutter's weight decay. */
final class Adam {
    private static final float MEAN_MEMORY = 0.9f;
    private static final float SQUARE_MEMORY = 0.999f;
    private static final float EPSILON = 1e-8f;
    /** Keeps the averages of a dead unit from decaying into subnormal numbers, which are slow. */
    private static final float TINY = 1e-25f;

    private static final int UNITS_A_TASK = 32;

    private final List<Layer> layers;
    private final List<Gradient> shares;
    private final float[][][] means;
    private final float[][][] squares;
    private final List<Task> tasks = new ArrayList<>();
    private double meanBias = 1;
    private double squareBias = 1;

    private record Task(int layer, int fromUnit, int toUnit) {}

    /** Takes the gradients whose sum is a batch's. */
    Adam(List<Layer> layers, List<Gradient> shares) {
        this.layers = layers;
        this.shares = shares;
        means = layers.stream().map(layer -> Layer.zeros(layer.shape())).toArray(float[][][]::new);
        squares = layers.stream().map(layer -> Layer.zeros(layer.shape())).toArray(float[][][]::new);
        for (int layer = 0; layer < layers.size(); layer++) {
            int units = layers.get(layer).shape().units();
            for (int unit = 0; unit < units; unit += UNITS_A_TASK) {
                tasks.add(new Task(layer, unit, Math.min(units, unit + UNITS_A_TASK)));
            }
        }
    }

    void step(int batchRows, double rate, double decay) {
        meanBias *= MEAN_MEMORY;
        squareBias *= SQUARE_MEMORY;
        float pace = (float) (rate * Math.sqrt(1 - squareBias) / (1 - meanBias));
        Stream<Task> all = shares.size() > 1 ? tasks.parallelStream() : tasks.stream();
        all.forEach(task -> {
            for (int unit = task.fromUnit(); unit < task.toUnit(); unit++) {
                update(task.layer(), unit, 1f / batchRows, pace, (float) (1 - rate * decay));
            }
            Layer layer = layers.get(task.layer());
            if (task.toUnit() == layer.shape().units()) {
                update(task.layer(), task.toUnit(), 1f / batchRows, pace, 1);
            }
            layer.mirror(task.fromUnit(), task.toUnit());
        });
    }

    private void update(int layer, int row, float perRow, float pace, float kept) {
        float[] gradient = shares.get(0).of(layer)[row];
        for (int share = 1; share < shares.size(); share++) {
            RowSum.add(gradient, 1, shares.get(share).of(layer)[row]);
        }
        average(means[layer][row], gradient, (1 - MEAN_MEMORY) * perRow);
        averageSquares(squares[layer][row], gradient, (1 - SQUARE_MEMORY) * perRow * perRow);
        move(layers.get(layer).parameters()[row], means[layer][row], squares[layer][row], pace, kept);
    }

    private static void average(float[] mean, float[] gradient, float weight) {
        for (int i = 0; i < mean.length; i++) {
            mean[i] = MEAN_MEMORY * mean[i] + weight * gradient[i] + TINY;
        }
    }

    private static void averageSquares(float[] square, float[] gradient, float weight) {
        for (int i = 0; i < square.length; i++) {
            square[i] = SQUARE_MEMORY * square[i] + weight * gradient[i] * gradient[i] + TINY;
        }
    }

    private static void move(float[] weights, float[] mean, float[] square, float pace, float kept) {
        for (int i = 0; i < weights.length; i++) {
            weights[i] = kept * weights[i] - pace * mean[i] / ((float) Math.sqrt(square[i]) + EPSILON);
        }
    }
}
