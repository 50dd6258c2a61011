package org.evobeat.core.neural;

import java.util.HashMap;
import java.util.Map;
import org.evobeat.core.io.Numbers;

/**
 * How a network is trained.
 *
 * @param learningRate at the start; it falls to 0 along a half cosine that spans {@code maxEpochs}
 * @param patience training ends after so many epochs with no better validation loss
 * @param validationShare of the rows, which are set aside to choose the epoch; with 0, the last epoch is kept
 * @param dropout the share of the hidden values that a dense layer is denied in training
 * @param maxShift a convolution's signal is moved by up to so many places, anew in each epoch
 */
public record Schedule(
        int maxEpochs,
        int batchSize,
        double learningRate,
        int patience,
        double validationShare,
        double dropout,
        double weightDecay,
        int maxShift,
        int seed) {
    /** For a model's provenance. */
    Map<String, String> describe() {
        return new HashMap<>(Map.of(
                "maxEpochs", Integer.toString(maxEpochs),
                "batchSize", Integer.toString(batchSize),
                "learningRate", Numbers.plain(learningRate),
                "patience", Integer.toString(patience),
                "validationShare", Numbers.plain(validationShare),
                "dropout", Numbers.plain(dropout),
                "weightDecay", Numbers.plain(weightDecay),
                "maxShift", Integer.toString(maxShift),
                "seed", Integer.toString(seed)));
    }
}
