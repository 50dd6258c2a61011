package org.evobeat.core.neural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Rectified layers, a dense one and a softmax.
 *
 * @param ranges where the inputs lay in training, and then each layer's outputs; 8-bit exports are scaled to them
 */
public record Network(List<Layer> layers, List<Range> ranges) {
    private static final int ROWS_FOR_RANGES = 4000;

    /** It holds 0. */
    public record Range(float low, float high) {
        private Range with(float[] values) {
            float newLow = low;
            float newHigh = high;
            for (float value : values) {
                newLow = Math.min(newLow, value);
                newHigh = Math.max(newHigh, value);
            }
            return new Range(newLow, newHigh);
        }
    }

    public Network {
        layers = List.copyOf(layers);
        ranges = List.copyOf(ranges);
    }

    /** Finds the ranges on an even sample of these rows. */
    static Network calibrated(List<Layer> layers, List<float[]> rows) {
        Range[] ranges = new Range[layers.size() + 1];
        Arrays.fill(ranges, new Range(0, 0));
        Pass pass = new Pass(layers);
        for (int row = 0; row < rows.size(); row += Math.max(1, rows.size() / ROWS_FOR_RANGES)) {
            float[] values = rows.get(row);
            ranges[0] = ranges[0].with(values);
            for (int at = 0; at < layers.size(); at++) {
                values = pass.run(at, values);
                ranges[at + 1] = ranges[at + 1].with(at < layers.size() - 1 ? values : contenders(values));
            }
        }
        return new Network(layers, List.of(ranges));
    }

    /** A score far under the best one has no say, so the eight bits are better spent on the rest. */
    private static float[] contenders(float[] scores) {
        float top = scores[Softmax.largest(scores)];
        return new float[] {top, top - 10};
    }

    float[] probabilities(float[] inputs) {
        return new Pass(layers).probabilities(inputs);
    }

    public List<Shape> shapes() {
        return layers.stream().map(Layer::shape).toList();
    }

    int weights() {
        return shapes().stream().mapToInt(Shape::weights).sum();
    }

    /** Such as "300-128-19", or the layers in words if some are convolutions. */
    String outline() {
        List<String> parts = new ArrayList<>();
        if (shapes().get(0).isDense()) {
            parts.add(Integer.toString(shapes().get(0).inputs()));
            shapes().forEach(shape -> parts.add(Integer.toString(shape.units())));
            return String.join("-", parts);
        }
        return shapes().stream().map(Shape::toString).collect(Collectors.joining(", "));
    }
}
