package org.evobeat.core.neural;

import java.util.List;

/** One row's way through a network, with what each layer gave. One thread uses an instance, again and again. */
final class Pass {
    private final List<Layer> layers;
    private final float[][] outputs;
    private final int[][] winners;
    private final float[][] sums;
    private final RowSum rowSum;

    Pass(List<Layer> layers) {
        this.layers = layers;
        outputs = new float[layers.size()][];
        winners = new int[layers.size()][];
        sums = new float[layers.size()][];
        int span = 0;
        for (int at = 0; at < layers.size(); at++) {
            Shape shape = layers.get(at).shape();
            outputs[at] = new float[shape.outputs()];
            winners[at] = new int[shape.outputs()];
            sums[at] = new float[shape.units()];
            span = Math.max(span, shape.span());
        }
        rowSum = new RowSum(span);
    }

    /** Runs one layer on these inputs. All but the last rectify. The result is overwritten by the next run. */
    float[] run(int at, float[] inputs) {
        float floor = at < layers.size() - 1 ? 0 : Float.NEGATIVE_INFINITY;
        layers.get(at).forward(inputs, floor, outputs[at], winners[at], sums[at], rowSum);
        return outputs[at];
    }

    float[] probabilities(float[] inputs) {
        float[] values = inputs;
        for (int at = 0; at < layers.size(); at++) {
            values = run(at, values);
        }
        Softmax.inPlace(values);
        return values;
    }

    float[] outputs(int at) {
        return outputs[at];
    }

    int[] winners(int at) {
        return winners[at];
    }
}
