package org.evobeat.core.neural;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A layer's weights. Only training changes them. */
public final class Layer {
    private final Shape shape;
    /** A row for each unit, and then one of the biases. */
    private final float[][] parameters;
    /** The same weights with a row for each input, so that the forward pass can be vectorised over the units. */
    private final float[][] byInput;

    Layer(Shape shape, float[][] parameters) {
        this.shape = shape;
        this.parameters = parameters;
        byInput = new float[shape.span()][shape.units()];
        mirror(0, shape.units());
    }

    /** He's uniform start, which keeps the variance of rectified values from layer to layer. */
    static Layer random(Shape shape, SplittableRandom random) {
        float[][] parameters = zeros(shape);
        double limit = Math.sqrt(6.0 / shape.span());
        for (int unit = 0; unit < shape.units(); unit++) {
            for (int input = 0; input < shape.span(); input++) {
                parameters[unit][input] = (float) ((2 * random.nextDouble() - 1) * limit);
            }
        }
        return new Layer(shape, parameters);
    }

    /** Room for one number for each parameter. */
    static float[][] zeros(Shape shape) {
        float[][] rows = new float[shape.units() + 1][];
        Arrays.setAll(rows, row -> new float[row < shape.units() ? shape.span() : shape.units()]);
        return rows;
    }

    public Shape shape() {
        return shape;
    }

    /** Do not change the array. */
    public float[] weights(int unit) {
        return parameters[unit];
    }

    /** Do not change the array. */
    public float[] biases() {
        return parameters[shape.units()];
    }

    /** Call {@link #mirror} after a change. */
    float[][] parameters() {
        return parameters;
    }

    void mirror(int fromUnit, int toUnit) {
        for (int input = 0; input < byInput.length; input++) {
            float[] row = byInput[input];
            for (int unit = fromUnit; unit < toUnit; unit++) {
                row[unit] = parameters[unit][input];
            }
        }
    }

    Layer copy() {
        return new Layer(shape, Arrays.stream(parameters).map(float[]::clone).toArray(float[][]::new));
    }

    /**
     * Computes the outputs for one row.
     *
     * @param floor 0 for a rectifier, and minus infinity for none
     * @param winners gets, for each output above the floor, the place that it comes from
     * @param sums room for a value of each unit
     */
    void forward(float[] inputs, float floor, float[] outputs, int[] winners, float[] sums, RowSum rowSum) {
        int units = shape.units();
        int places = shape.places();
        int pooled = shape.pooledLength() * units;
        float[] biases = biases();
        Arrays.fill(outputs, 0, pooled, floor);
        for (int place = 0; place < places; place++) {
            rowSum.into(sums, inputs, place * shape.step(), 1, byInput, byInput.length);
            int first = place / shape.pool() * units;
            for (int unit = 0; unit < units; unit++) {
                float value = sums[unit] + biases[unit];
                if (value > outputs[first + unit]) {
                    outputs[first + unit] = value;
                    winners[first + unit] = place;
                }
            }
        }
        System.arraycopy(inputs, shape.inputs() - shape.side(), outputs, pooled, shape.side());
    }
}
