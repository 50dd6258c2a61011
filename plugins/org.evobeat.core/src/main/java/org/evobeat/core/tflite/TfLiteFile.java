package org.evobeat.core.tflite;

import java.util.List;
import java.util.stream.IntStream;
import org.evobeat.core.Resources;
import org.evobeat.core.neural.Encoding;
import org.evobeat.core.neural.NeuralClassifier;
import org.evobeat.core.neural.PairVote;

/** A whole neural classifier as one graph: a row of unscaled features goes in, and each class's score comes out. */
public final class TfLiteFile {
    private static final byte KEEP_DIMENSIONS = 1;

    private final Graph graph = new Graph();
    private final NeuralClassifier classifier;
    private final Layers layers;

    private TfLiteFile(NeuralClassifier classifier, boolean int8) {
        this.classifier = classifier;
        layers = new Layers(graph, int8);
    }

    public static byte[] of(NeuralClassifier classifier, boolean int8) {
        return new TfLiteFile(classifier, int8).bytes();
    }

    private byte[] bytes() {
        int inputs = scaled(graph.add(row(classifier.encoding().inputs().size())));
        int alone = layers.add(classifier.network(), inputs);
        int scores = classifier.vote().map(vote -> vote(vote, inputs, alone)).orElse(alone);
        return graph.toFile(scores, "EvoBeat " + Resources.version() + ". " + classifier.summary());
    }

    private static Tensor row(int size) {
        return Tensor.plain(Tensor.Type.FLOAT32, 1, size);
    }

    private int scaled(int features) {
        List<Encoding.Input> inputs = classifier.encoding().inputs();
        if (inputs.stream().allMatch(input -> input.offset() == 0 && input.scale() == 1)) {
            return features;
        }
        float[] offsets = new float[inputs.size()];
        float[] scales = new float[inputs.size()];
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] = inputs.get(i).offset();
            scales[i] = inputs.get(i).scale();
        }
        Tensor row = row(inputs.size());
        int moved = graph.apply(Operator.SUB, row, features, graph.add(Tensor.floats(offsets, row.shape())));
        return graph.apply(Operator.MUL, row, moved, graph.add(Tensor.floats(scales, row.shape())));
    }

    /** The vote is a matrix on all networks' probabilities. A graph has no shortcut, so it is taken for every row. */
    private int vote(PairVote vote, int inputs, int alone) {
        int classes = classifier.classes().size();
        int[] voters = IntStream.concat(
                        IntStream.of(alone), vote.pairs().stream().mapToInt(pair -> layers.add(pair.network(), inputs)))
                .toArray();
        int width =
                IntStream.of(voters).map(voter -> graph.tensor(voter).size()).sum();
        float[] weights = new float[classes * width];
        IntStream.range(0, classes).forEach(label -> weights[label * width + label] = vote.mainWeight());
        int column = classes;
        for (PairVote.Pair pair : vote.pairs()) {
            weights[pair.first() * width + column] = pair.weight();
            weights[pair.second() * width + column + 1] = pair.weight();
            column += PairVote.OUTPUTS;
        }
        int votes = graph.apply(
                Operator.FULLY_CONNECTED,
                row(classes),
                graph.apply(Operator.CONCATENATION, List.of(1), row(width), voters),
                graph.add(Tensor.floats(weights, classes, width)),
                graph.add(Tensor.floats(new float[classes], classes)));
        int shares = graph.apply(Operator.DIV, row(classes), votes, reduce(Operator.SUM, votes));
        int sure = graph.apply(
                Operator.GREATER_EQUAL,
                Tensor.plain(Tensor.Type.BOOL, 1, 1),
                reduce(Operator.REDUCE_MAX, alone),
                graph.add(Tensor.floats(new float[] {vote.sureEnough()}, 1, 1)));
        return graph.apply(Operator.SELECT_V2, row(classes), sure, alone, shares);
    }

    private int reduce(Operator operator, int row) {
        return graph.apply(operator, List.of(KEEP_DIMENSIONS), row(1), row, graph.add(Tensor.integers(1)));
    }
}
