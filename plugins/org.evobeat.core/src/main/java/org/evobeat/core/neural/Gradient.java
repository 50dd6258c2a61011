package org.evobeat.core.neural;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Back-propagation: the gradient of the summed cross-entropy of a few rows. One thread uses an instance at a time. */
final class Gradient {
    /** A smaller error moves no weight. Dropping it saves the whole way back for rows that are learned. */
    private static final float NEGLIGIBLE = 1e-6f;

    private static final double LEAST_PROBABILITY = 1e-26;

    private final List<Layer> layers;
    private final float dropout;
    private final Pass pass;
    private final RowSum rowSum;
    /** For each layer, and each place of each row so far: what the units saw there, and their errors. */
    private final float[][][] seen;

    private final float[][] errors;
    /** For each layer, the derivative by each of its outputs, for the row in hand. */
    private final float[][] byOutput;

    private final float[][] bySeen;
    private final float[][][] byParameter;
    private int rows;

    Gradient(List<Layer> layers, int mostRows, double dropout) {
        this.layers = layers;
        this.dropout = (float) dropout;
        pass = new Pass(layers);
        List<Shape> shapes = layers.stream().map(Layer::shape).toList();
        seen = shapes.stream()
                .map(shape -> new float[mostRows * shape.places()][shape.span()])
                .toArray(float[][][]::new);
        errors = shapes.stream()
                .map(shape -> new float[mostRows * shape.places() * shape.units()])
                .toArray(float[][]::new);
        byOutput = shapes.stream().map(shape -> new float[shape.outputs()]).toArray(float[][]::new);
        bySeen = shapes.stream().map(shape -> new float[shape.span()]).toArray(float[][]::new);
        byParameter = shapes.stream().map(Layer::zeros).toArray(float[][][]::new);
        rowSum = new RowSum(shapes.stream()
                .mapToInt(shape -> Math.max(shape.units(), mostRows * shape.places()))
                .max()
                .orElseThrow());
    }

    static double crossEntropy(float[] probabilities, int label) {
        return -StrictMath.log(Math.max(LEAST_PROBABILITY, probabilities[label]));
    }

    /** Takes one more row, and gives its cross-entropy. */
    double add(float[] inputs, int label, SplittableRandom random) {
        int last = layers.size() - 1;
        float[] values = inputs;
        for (int at = 0; at <= last; at++) {
            values = pass.run(at, values);
            if (dropsOut(at)) {
                dropOut(values, values.length - layers.get(at).shape().side(), random);
            }
        }
        Softmax.inPlace(values);
        if (values[label] < 1 - NEGLIGIBLE) {
            for (int i = 0; i < values.length; i++) {
                byOutput[last][i] = i == label ? values[i] - 1 : values[i] < NEGLIGIBLE ? 0 : values[i];
            }
            for (int at = last; at >= 0; at--) {
                back(at, at == 0 ? inputs : pass.outputs(at - 1));
            }
            rows++;
        }
        return crossEntropy(values, label);
    }

    private boolean dropsOut(int at) {
        return dropout > 0
                && at + 1 < layers.size()
                && layers.get(at + 1).shape().isDense();
    }

    private void dropOut(float[] values, int count, SplittableRandom random) {
        for (int i = 0; i < count; i++) {
            values[i] = random.nextDouble() < dropout ? 0 : values[i] / (1 - dropout);
        }
    }

    private void back(int at, float[] inputs) {
        Shape shape = layers.get(at).shape();
        int places = shape.places();
        int first = rows * places;
        placeErrors(at, first * shape.units());
        if (at > 0) {
            Arrays.fill(byOutput[at - 1], 0);
        }
        for (int place = 0; place < places; place++) {
            int start = place * shape.step();
            System.arraycopy(inputs, start, seen[at][first + place], 0, shape.span());
            float[][] weights = layers.get(at).parameters();
            if (at > 0
                    && rowSum.into(
                            bySeen[at], errors[at], (first + place) * shape.units(), 1, weights, shape.units())) {
                addAt(byOutput[at - 1], start, bySeen[at]);
            }
        }
    }

    private static void addAt(float[] sum, int start, float[] part) {
        for (int i = 0; i < part.length; i++) {
            sum[start + i] += part[i];
        }
    }

    /** An output's error goes to the place that won its pool, unless the rectifier or dropout shut it. */
    private void placeErrors(int at, int first) {
        Shape shape = layers.get(at).shape();
        int units = shape.units();
        float[] own = errors[at];
        if (at == layers.size() - 1) {
            System.arraycopy(byOutput[at], 0, own, first, units);
            return;
        }
        Arrays.fill(own, first, first + shape.places() * units, 0);
        float gain = dropsOut(at) ? 1 / (1 - dropout) : 1;
        float[] outputs = pass.outputs(at);
        int[] winners = pass.winners(at);
        for (int start = 0; start < outputs.length - shape.side(); start += units) {
            for (int unit = 0; unit < units; unit++) {
                if (outputs[start + unit] > 0) {
                    own[first + winners[start + unit] * units + unit] = gain * byOutput[at][start + unit];
                }
            }
        }
    }

    /** Sums up the rows that were added, and makes room for new ones. */
    void finish() {
        for (int at = 0; at < layers.size(); at++) {
            int units = layers.get(at).shape().units();
            int count = rows * layers.get(at).shape().places();
            for (int unit = 0; unit < units; unit++) {
                rowSum.into(byParameter[at][unit], errors[at], unit, units, seen[at], count);
            }
            float[] byBias = byParameter[at][units];
            Arrays.fill(byBias, 0);
            for (int place = 0; place < count; place++) {
                for (int unit = 0; unit < units; unit++) {
                    byBias[unit] += errors[at][place * units + unit];
                }
            }
        }
        rows = 0;
    }

    /** Laid out as {@link Layer#parameters}. The caller may change it. */
    float[][] of(int layer) {
        return byParameter[layer];
    }
}
