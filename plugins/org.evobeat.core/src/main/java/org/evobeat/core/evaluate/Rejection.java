package org.evobeat.core.evaluate;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.table.TextColumn;

/** Withholds the labels that a model is not sure of. */
public final class Rejection {
    /** A label and not a missing value, which scorers, KNIME's own among them, could leave out of the count. */
    public static final String LABEL = "(rejected)";
    /** The column that keeps the model's answer for every row. */
    public static final String BEST_GUESS = "best guess";

    private Rejection() {}

    /** A threshold of 0 accepts all, as some models' confidence can be negative. */
    static boolean accepts(double confidence, double threshold) {
        return threshold == 0 || confidence >= threshold;
    }

    /** Takes the {@link Predictor}'s columns, and appends the best guess. */
    public static Table apply(Table predictions, double threshold) {
        Column guesses = predictions.column(Predictor.PREDICTED);
        Column confidence = predictions.column(Predictor.CONFIDENCE);
        return predictions
                .replace(
                        ColumnSpec.text(Predictor.PREDICTED),
                        TextColumn.generate(
                                guesses.size(),
                                row -> accepts(confidence.number(row), threshold) ? guesses.text(row) : LABEL))
                .append(new Table(TableSpec.of(ColumnSpec.text(BEST_GUESS)), List.of(guesses)));
    }

    /** Empty if none of these predictions was rejected. */
    public static Optional<String> inWords(Column predicted) {
        long rejected = IntStream.range(0, predicted.size())
                .filter(row -> LABEL.equals(predicted.text(row)))
                .count();
        return rejected == 0 ? Optional.empty() : Optional.of(inWords(rejected, predicted.size()));
    }

    public static String inWords(long rejected, long beats) {
        return Numbers.grouped(rejected) + " of " + Numbers.grouped(beats) + " beats ("
                + Numbers.fixed(Outcomes.percent(rejected, beats), 2) + "%) were rejected for their low confidence";
    }
}
