package org.evobeat.steps.nodes;

import java.util.List;
import org.evobeat.core.neural.Schedule;
import org.evobeat.steps.Port;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Settings;

/** What the two learners of networks share. */
final class ScheduleSettings {
    static final Port CURVE = Port.table(
            "Training curve",
            "Each network's mean cross-entropy after each epoch, on its training and validation rows.");
    static final Port PLOT =
            Port.figure("Training plot", "The training curve, with a ring at the epoch that was kept.");
    static final String LAYERS_HELP =
            "The hidden layers, with commas between them, such as \"conv 16x7/2, pool 2, dense 64\". That is 16 filters that are 7 values wide and move by 2, the larger of each 2 of their results, and 64 units that see everything. Convolutions come first, and slide over the numeric columns in the table's order. All are rectified, and a softmax layer follows.";

    private static final String TRAINING = "Training";
    private static final Setting<Integer> EPOCHS = Setting.integer("maxEpochs", "Most epochs", 30, 1, 100_000)
            .described("Passes over the training rows. The learning rate falls to 0 over this many.")
            .in(TRAINING);
    private static final Setting<Integer> BATCH = Setting.integer("batchSize", "Batch size", 64, 1, 100_000)
            .described("The rows for each step of the Adam optimiser. The cores share a large batch.")
            .in(TRAINING);
    private static final Setting<Double> RATE = Setting.number("learningRate", "Learning rate", 0.003, 1e-7, 1)
            .described("About how far a weight moves in one step, at the start.")
            .in(TRAINING);
    private static final Setting<Double> VALIDATION = Setting.number(
                    "validationPercent", "Rows for early stopping (%)", 10, 0, 50)
            .described(
                    "They are drawn from each class of the training rows, and not learned from. The epoch with the least loss on them is kept; with none, the last.")
            .in(TRAINING);
    private static final Setting<Integer> PATIENCE = Setting.integer("patience", "Patience (epochs)", 10, 1, 100_000)
            .described("Training stops after so many epochs with no better loss on those rows.")
            .in(TRAINING);
    private static final String OVERFITTING = "Against overfitting";
    private static final Setting<Double> DROPOUT = Setting.number("dropout", "Dropout", 0, 0, 0.9)
            .described("The share of hidden values that a dense layer is denied, at random, in training.")
            .in(OVERFITTING);
    private static final Setting<Double> DECAY = Setting.number("weightDecay", "Weight decay", 0, 0, 1)
            .described("Each step shrinks the weights by this times the learning rate.")
            .in(OVERFITTING);
    private static final Setting<Integer> SHIFT = Setting.integer("maxShift", "Largest shift (values)", 0, 0, 1000)
            .described(
                    "For convolutions: each time that a row is learned from, its signal is moved by up to this much.")
            .in(OVERFITTING);

    static final List<Setting<?>> ALL = List.of(EPOCHS, BATCH, RATE, VALIDATION, PATIENCE, DROPOUT, DECAY, SHIFT);

    private ScheduleSettings() {}

    static Schedule from(Settings settings) {
        return new Schedule(
                settings.get(EPOCHS),
                settings.get(BATCH),
                settings.get(RATE),
                settings.get(PATIENCE),
                settings.get(VALIDATION) / 100,
                settings.get(DROPOUT),
                settings.get(DECAY),
                settings.get(SHIFT),
                settings.get(Common.SEED));
    }
}
