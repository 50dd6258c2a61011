package org.evobeat.core.evaluate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.evobeat.core.Monitor;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.RuleClassifier;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TextColumn;

/**
 * What a model said of some rows, before any was rejected.
 *
 * @param labels a rejected row stays rejected only if its best guess is no longer in the table
 * @param scores by class, for those classes whose scores are known
 */
record Guesses(Column labels, Optional<Column> confidence, Map<String, Column> scores) {
    /** The scores are the table's if it has any, and else the model's. */
    static Guesses of(
            Table rows, String predictedColumn, List<String> classes, Optional<Model> model, Monitor monitor) {
        Table own = ownColumns(rows, predictedColumn);
        Column predicted = rows.column(predictedColumn);
        Column guesses = find(own, Rejection.BEST_GUESS).orElse(predicted);
        Column labels = TextColumn.generate(
                rows.rowCount(),
                row -> Rejection.LABEL.equals(predicted.text(row)) ? guesses.text(row) : predicted.text(row));
        Map<String, Column> scores = scoresIn(own, classes);
        if (scores.isEmpty() && model.isPresent() && canScore(model.get(), rows)) {
            scores = askModel(model.get(), rows, labels, classes, monitor);
        }
        return new Guesses(labels, find(own, Predictor.CONFIDENCE).filter(Guesses::hasNumbers), scores);
    }

    /** A table may hold the columns of several predictors, each starting with its prediction. */
    private static Table ownColumns(Table rows, String predictedColumn) {
        return rows.keep(rows.spec().names().stream()
                .skip(rows.spec().indexOf(predictedColumn) + 1L)
                .takeWhile(name -> !isNamed(name, Predictor.PREDICTED))
                .toList());
    }

    /** A name that was already taken has a number after it. */
    private static boolean isNamed(String column, String name) {
        return column.matches(Pattern.quote(name) + "( \\(#\\d+\\))?");
    }

    private static Optional<Column> find(Table table, String name) {
        return table.spec().names().stream()
                .filter(column -> isNamed(column, name))
                .findFirst()
                .map(table::column);
    }

    private static boolean hasNumbers(Column column) {
        return IntStream.range(0, column.size()).anyMatch(row -> !Double.isNaN(column.number(row)));
    }

    private static Map<String, Column> scoresIn(Table table, List<String> classes) {
        Map<String, Column> scores = new LinkedHashMap<>();
        classes.forEach(label -> find(table, Predictor.scoreColumn(label))
                .filter(Guesses::hasNumbers)
                .ifPresent(column -> scores.put(label, column)));
        return scores;
    }

    private static boolean canScore(Model model, Table rows) {
        return !(model.classifier() instanceof RuleClassifier)
                && model.classifier().testedFeatures().stream()
                        .allMatch(feature ->
                                rows.spec().has(model.features().get(feature).name()));
    }

    private static Map<String, Column> askModel(
            Model model, Table rows, Column labels, List<String> classes, Monitor monitor) {
        Table again = Predictor.answers(model, rows, false, classes, monitor);
        Column own = again.column(Predictor.PREDICTED);
        if (IntStream.range(0, rows.rowCount())
                .allMatch(row ->
                        Rejection.LABEL.equals(labels.text(row)) || Objects.equals(labels.text(row), own.text(row)))) {
            return scoresIn(again, classes);
        }
        monitor.warn("The connected model gives other labels than these predictions, so its scores are not used");
        return Map.of();
    }
}
