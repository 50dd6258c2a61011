package org.evobeat.core.tflite;

import java.util.List;
import org.evobeat.core.neural.Layer;
import org.evobeat.core.neural.Network;
import org.evobeat.core.neural.Shape;

/** Adds networks to a graph, in floats or in eight bits. What enters and leaves them is floats in both cases. */
record Layers(Graph graph, boolean int8) {
    private static final byte VALID_PADDING = 1;
    private static final byte NO_ACTIVATION = 0;
    private static final byte RECTIFIER = 1;

    /** Gives the tensor of the probabilities. */
    int add(Network network, int inputs) {
        List<Layer> layers = network.layers();
        Shape first = layers.get(0).shape();
        int values = first.side() == 0 ? inputs : slice(inputs, 0, first.length() * first.channels());
        values = quantize(values, network.ranges().get(0));
        for (int at = 0; at < layers.size(); at++) {
            Layer layer = layers.get(at);
            Network.Range range = network.ranges().get(at + 1);
            if (!layer.shape().isDense()) {
                values = convolve(layer, values, range);
                continue;
            }
            if (at > 0 && !layers.get(at - 1).shape().isDense()) {
                values = flatten(values, inputs, first, network.ranges().get(at));
            }
            byte activation = at < layers.size() - 1 ? RECTIFIER : NO_ACTIVATION;
            int units = layer.shape().units();
            values = weigh(
                    Operator.FULLY_CONNECTED,
                    List.of(activation),
                    layer,
                    values,
                    values(range, 1, units),
                    units,
                    layer.shape().span());
        }
        Tensor scores = Tensor.plain(Tensor.Type.FLOAT32, graph.tensor(values).shape());
        // An 8-bit softmax would round small probabilities to 0, and close ones to a tie.
        return graph.apply(
                Operator.SOFTMAX,
                List.of(1f),
                scores,
                int8 ? graph.apply(Operator.DEQUANTIZE, scores, values) : values);
    }

    private Tensor values(Network.Range range, int... shape) {
        return int8 ? Tensor.quantized(range.low(), range.high(), shape) : Tensor.plain(Tensor.Type.FLOAT32, shape);
    }

    private int quantize(int floats, Network.Range range) {
        return int8
                ? graph.apply(
                        Operator.QUANTIZE, values(range, graph.tensor(floats).shape()), floats)
                : floats;
    }

    private int slice(int row, int from, int count) {
        return graph.apply(
                Operator.SLICE,
                Tensor.plain(Tensor.Type.FLOAT32, 1, count),
                row,
                graph.add(Tensor.integers(0, from)),
                graph.add(Tensor.integers(1, count)));
    }

    /** A signal is an image that is one pixel high. */
    private int convolve(Layer layer, int input, Network.Range range) {
        Shape shape = layer.shape();
        int places = (shape.length() - shape.width()) / shape.stride() + 1;
        int filtered = weigh(
                Operator.CONV_2D,
                List.of(VALID_PADDING, shape.stride(), 1, RECTIFIER),
                layer,
                graph.reshape(input, 1, 1, shape.length(), shape.channels()),
                values(range, 1, 1, places, shape.units()),
                shape.units(),
                1,
                shape.width(),
                shape.channels());
        return shape.pool() == 1
                ? filtered
                : graph.apply(
                        Operator.MAX_POOL_2D,
                        List.of(VALID_PADDING, shape.pool(), 1, shape.pool(), 1),
                        values(range, 1, 1, shape.pooledLength(), shape.units()),
                        filtered);
    }

    /** The last convolution's outputs in a row, and then the side inputs. */
    private int flatten(int signal, int inputs, Shape first, Network.Range range) {
        int size = graph.tensor(signal).size();
        int row = graph.reshape(signal, 1, size);
        if (first.side() == 0) {
            return row;
        }
        int side = quantize(slice(inputs, first.inputs() - first.side(), first.side()), range);
        return graph.apply(Operator.CONCATENATION, List.of(1), values(range, 1, size + first.side()), row, side);
    }

    private int weigh(Operator operator, List<Number> options, Layer layer, int input, Tensor output, int... shape) {
        int units = layer.shape().units();
        int span = layer.shape().span();
        if (!int8) {
            float[] weights = new float[units * span];
            for (int unit = 0; unit < units; unit++) {
                System.arraycopy(layer.weights(unit), 0, weights, unit * span, span);
            }
            int biases = graph.add(Tensor.floats(layer.biases(), units));
            return graph.apply(operator, options, output, input, graph.add(Tensor.floats(weights, shape)), biases);
        }
        float inputScale = graph.tensor(input).scales()[0];
        byte[] weights = new byte[units * span];
        int[] biases = new int[units];
        float[] scales = new float[units];
        float[] biasScales = new float[units];
        for (int unit = 0; unit < units; unit++) {
            // The second bound keeps the bias of a unit with tiny weights within 32 bits.
            scales[unit] = Math.max(1e-9f, Math.abs(layer.biases()[unit]) / inputScale / (1 << 29));
            for (float weight : layer.weights(unit)) {
                scales[unit] = Math.max(scales[unit], Math.abs(weight) / Byte.MAX_VALUE);
            }
            for (int i = 0; i < span; i++) {
                weights[unit * span + i] = (byte) Math.round(layer.weights(unit)[i] / scales[unit]);
            }
            biasScales[unit] = inputScale * scales[unit];
            biases[unit] = Math.round(layer.biases()[unit] / biasScales[unit]);
        }
        return graph.apply(
                operator,
                options,
                output,
                input,
                graph.add(new Tensor(Tensor.Type.INT8, shape, weights, scales, 0)),
                graph.add(Tensor.integers(biases).withScales(biasScales)));
    }
}
