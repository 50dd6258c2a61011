package org.evobeat.core.neural;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.evobeat.core.Monitor;
import org.evobeat.core.training.TrainingSet;

/**
 * Learns one network from a table.
 *
 * @param sideColumns features that skip the convolutions, and join the first dense layer
 * @param firstClasses these get the first outputs, whether or not any row has them
 */
public record NetworkLearner(
        Architecture architecture,
        Encoding.Scaling scaling,
        List<String> sideColumns,
        List<String> firstClasses,
        Schedule schedule) {
    public static final String NODE = "Neural Network Learner";

    public Learned learn(TrainingSet rows, Monitor monitor) {
        List<String> classes = Stream.concat(firstClasses.stream(), rows.classes().stream())
                .distinct()
                .toList();
        Encoding encoding = Encoding.fit(rows, scaling, architecture.convolves(), sideColumns);
        Trainer.Result result = new Trainer(
                        architecture.shapes(encoding.signal(), encoding.side(), classes.size()),
                        encoding.encode(rows),
                        labels(rows, classes),
                        schedule,
                        new SplittableRandom(schedule.seed()))
                .train(monitor);
        Map<String, String> settings = schedule.describe();
        settings.put("layers", architecture.toString());
        settings.put("scaling", scaling.name());
        return Learned.of(
                rows.model(new NeuralClassifier(encoding, classes, result.network(), Optional.empty()), NODE, settings),
                List.of("Network"),
                List.of(result));
    }

    /** Each row's place among these classes, or -1. */
    static int[] labels(TrainingSet rows, List<String> classes) {
        int[] places = rows.classes().stream().mapToInt(classes::indexOf).toArray();
        return Arrays.stream(rows.classIndices()).map(own -> places[own]).toArray();
    }
}
