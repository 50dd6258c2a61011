package org.evobeat.core.neural;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.model.Classifier;
import org.evobeat.core.model.Feature;
import org.evobeat.core.model.Prediction;
import org.evobeat.core.model.Row;

/**
 * A network with an output for each class, and perhaps pairwise networks that vote where it is unsure.
 *
 * @param classes in the order of the outputs
 */
public record NeuralClassifier(Encoding encoding, List<String> classes, Network network, Optional<PairVote> vote)
        implements Classifier {
    public static final String TYPE = "network";

    public NeuralClassifier {
        classes = List.copyOf(classes);
        List<Shape> layers = new ArrayList<>(network.shapes());
        vote.ifPresent(
                own -> own.pairs().forEach(pair -> layers.addAll(pair.network().shapes())));
        Shape.requireAffordable(layers);
    }

    @Override
    public Prediction predict(Row row) {
        float[] inputs = encoding.encode(row);
        float[] alone = network.probabilities(inputs);
        float[] scores = vote.map(pairs -> pairs.scores(inputs, alone)).orElse(alone);
        return Prediction.ofScores(
                classes,
                IntStream.range(0, scores.length).mapToDouble(i -> scores[i]).toArray());
    }

    @Override
    public SortedSet<Integer> testedFeatures() {
        return encoding.inputs().stream().map(Encoding.Input::feature).collect(Collectors.toCollection(TreeSet::new));
    }

    public List<PairVote.Pair> pairs() {
        return vote.map(PairVote::pairs).orElse(List.of());
    }

    @Override
    public String summary() {
        int weights = network.weights()
                + pairs().stream().mapToInt(pair -> pair.network().weights()).sum();
        return (network.shapes().get(0).isDense() ? "Network " + network.outline() : "Convolutional network")
                + (vote.isPresent() ? " and " + pairs().size() + " pairwise networks" : "") + ": "
                + Numbers.grouped(weights) + " weights";
    }

    @Override
    public String describe(List<Feature> features) {
        StringBuilder text = new StringBuilder("  " + encoding.inputs().size() + " inputs\n");
        for (Shape shape : network.shapes()) {
            text.append("  " + shape + ": " + shape.outputs() + " values, " + Numbers.grouped(shape.weights())
                    + " weights\n");
        }
        text.append("  softmax over " + String.join(" ", classes) + "\n");
        vote.ifPresent(pairs -> text.append(pairs.describe(classes)));
        return text.toString();
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public void writeTo(JsonGenerator out, List<Feature> features) throws IOException {
        NeuralJson.write(this, out);
    }
}
