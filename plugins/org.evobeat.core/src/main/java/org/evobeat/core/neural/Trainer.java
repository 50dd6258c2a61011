package org.evobeat.core.neural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.training.Shuffle;

/**
 * Trains one network on mini-batches, and keeps the epoch that does best on rows that were set aside. A batch is cut
 * into shares by the network's size and not by the machine's, so the result does not depend on the threads.
 */
final class Trainer {
    private static final long MULTIPLICATIONS_A_SHARE = 2_000_000;
    private static final int MAX_SHARES = 8;
    private static final int ROWS_A_CHECK = 256;
    /** Back-propagation keeps what each unit saw of each row in a batch. */
    private static final long MAX_BATCH_VALUES = 100_000_000;

    private final Schedule schedule;
    private final SplittableRandom random;
    private final float[][] rows;
    private final int[] labels;
    private final int[] training;
    private final int[] validation;
    private final List<Layer> layers;
    private final int batchSize;
    private final List<Gradient> shares;
    private final Adam adam;

    /** Losses are mean cross-entropies. With no validation rows, their two figures are NaN. */
    record Epoch(double trainingLoss, double validationLoss, double validationAccuracy) {}

    /**
     * A trained network.
     *
     * @param accuracy from 0 to 1, on the validation rows, or on the training rows if there are none
     */
    record Result(Network network, List<Epoch> epochs, double accuracy) {}

    private record Check(double loss, double accuracy) {}

    Trainer(List<Shape> shapes, float[][] rows, int[] labels, Schedule schedule, SplittableRandom random) {
        this.schedule = schedule;
        this.random = random;
        this.rows = rows;
        this.labels = labels;
        int[] order = IntStream.range(0, rows.length).toArray();
        Shuffle.inPlace(order, random);
        validation = setAside(order, shapes.get(shapes.size() - 1).units());
        training = Arrays.stream(order)
                .filter(row -> Arrays.binarySearch(validation, row) < 0)
                .toArray();
        batchSize = Math.min(schedule.batchSize(), training.length);
        long kept = shapes.stream()
                .mapToLong(shape -> (long) shape.places() * (shape.span() + shape.units()))
                .sum();
        if (batchSize * kept > MAX_BATCH_VALUES) {
            throw new BadInputException("These layers allow a batch size of at most " + MAX_BATCH_VALUES / kept);
        }
        layers = shapes.stream().map(shape -> Layer.random(shape, random)).toList();
        long work =
                batchSize * shapes.stream().mapToLong(Shape::multiplications).sum() / MULTIPLICATIONS_A_SHARE;
        int count = Integer.highestOneBit((int) Math.max(1, Math.min(work, Math.min(MAX_SHARES, batchSize / 8))));
        shares = Stream.generate(() -> new Gradient(layers, batchSize / count + 1, schedule.dropout()))
                .limit(count)
                .toList();
        adam = new Adam(layers, shares);
    }

    /** The same share of each class, rounded down, so that no class loses its only rows. Sorted. */
    private int[] setAside(int[] order, int classes) {
        int[] met = new int[classes];
        IntStream.Builder aside = IntStream.builder();
        for (int row : order) {
            int before = met[labels[row]]++;
            if ((int) ((before + 1) * schedule.validationShare()) > (int) (before * schedule.validationShare())) {
                aside.add(row);
            }
        }
        return aside.build().sorted().toArray();
    }

    Result train(Monitor monitor) {
        List<Epoch> epochs = new ArrayList<>();
        List<Layer> best = layers;
        int bestEpoch = 0;
        for (int epoch = 0; epoch < schedule.maxEpochs() && epoch - bestEpoch <= schedule.patience(); epoch++) {
            monitor.progress(epoch / (double) schedule.maxEpochs(), "Epoch " + (epoch + 1));
            double loss = runEpoch(epoch, monitor);
            requireFiniteWeights();
            Check check = check(layers, validation);
            epochs.add(new Epoch(loss, check.loss(), check.accuracy()));
            if (epoch == 0
                    || validation.length == 0
                    || check.loss() < epochs.get(bestEpoch).validationLoss()) {
                bestEpoch = epoch;
                best = layers.stream().map(Layer::copy).toList();
            }
        }
        return new Result(
                Network.calibrated(best, Arrays.asList(rows)),
                epochs,
                check(best, validation.length > 0 ? validation : training).accuracy());
    }

    private double runEpoch(int epoch, Monitor monitor) {
        Shuffle.inPlace(training, random);
        double loss = 0;
        for (int first = 0; first < training.length; first += batchSize) {
            monitor.checkCancelled();
            int from = first;
            int size = Math.min(batchSize, training.length - first);
            int count = shares.size();
            long[] seeds = random.longs(count).toArray();
            double[] losses = IntStream.range(0, count)
                    .parallel()
                    .mapToDouble(
                            i -> learn(shares.get(i), from + size * i / count, from + size * (i + 1) / count, seeds[i]))
                    .toArray();
            loss += Arrays.stream(losses).sum();
            double progress = (epoch + first / (double) training.length) / schedule.maxEpochs();
            adam.step(
                    size,
                    schedule.learningRate() * (1 + StrictMath.cos(Math.PI * progress)) / 2,
                    schedule.weightDecay());
        }
        return loss / training.length;
    }

    private double learn(Gradient gradient, int from, int to, long seed) {
        SplittableRandom own = new SplittableRandom(seed);
        double loss = 0;
        for (int at = from; at < to; at++) {
            loss += gradient.add(shifted(rows[training[at]], own), labels[training[at]], own);
        }
        gradient.finish();
        return loss;
    }

    private float[] shifted(float[] row, SplittableRandom own) {
        int length = layers.get(0).shape().length();
        if (schedule.maxShift() == 0 || length == 1) {
            return row;
        }
        int shift = own.nextInt(2 * schedule.maxShift() + 1) - schedule.maxShift();
        float[] moved = row.clone();
        for (int i = 0; i < length; i++) {
            moved[i] = row[Math.max(0, Math.min(length - 1, i + shift))];
        }
        return moved;
    }

    private void requireFiniteWeights() {
        for (Layer layer : layers) {
            for (float[] weights : layer.parameters()) {
                for (float weight : weights) {
                    if (!Float.isFinite(weight)) {
                        throw new BadInputException(
                                "Training diverged. Scale the features, or lower the learning rate or the weight decay");
                    }
                }
            }
        }
    }

    private Check check(List<Layer> candidate, int[] chosen) {
        double[] losses = new double[chosen.length];
        int right = IntStream.rangeClosed(0, chosen.length / ROWS_A_CHECK)
                .parallel()
                .map(task -> {
                    Pass pass = new Pass(candidate);
                    int hits = 0;
                    for (int at = task * ROWS_A_CHECK; at < Math.min(chosen.length, (task + 1) * ROWS_A_CHECK); at++) {
                        float[] probabilities = pass.probabilities(rows[chosen[at]]);
                        losses[at] = Gradient.crossEntropy(probabilities, labels[chosen[at]]);
                        hits += Softmax.largest(probabilities) == labels[chosen[at]] ? 1 : 0;
                    }
                    return hits;
                })
                .sum();
        return new Check(Arrays.stream(losses).average().orElse(Double.NaN), right / (double) chosen.length);
    }
}
