package org.evobeat.core.genetic;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.evobeat.core.Monitor;
import org.evobeat.core.training.TrainingSet;

/** Builds one class's formula by boosting: each term is evolved against what the others still get wrong. */
final class FormulaLearner {
    private static final int FAILURES_IN_A_ROW = 4;

    /** From this many rows on, a node must save a whole unit of log loss. A smaller table has less to save. */
    private static final double ROWS_AT_FULL_PRICE = 1000;

    private final TreeSettings settings;
    private final float[][] columns;
    private final Evaluator evaluator;
    private final double nodePrice;
    private final TermSearch search;
    private LogisticFit fit;

    FormulaLearner(TrainingSet balanced, List<Input> inputs, TreeSettings settings, Random random, Monitor monitor) {
        this.settings = settings;
        columns = inputs.stream().map(input -> column(input, balanced)).toArray(float[][]::new);
        evaluator = new Evaluator(columns);
        nodePrice = Math.min(1, balanced.rowCount() / ROWS_AT_FULL_PRICE);
        search = new TermSearch(settings, inputs.size(), nodePrice, random, monitor);
        boolean[] own = new boolean[balanced.rowCount()];
        for (int row = 0; row < own.length; row++) {
            own[row] = OneAgainstRest.OWN.equals(balanced.labels().text(row));
        }
        fit = LogisticFit.empty(own);
    }

    private static float[] column(Input input, TrainingSet rows) {
        float[] column = rows.columns()[input.feature()].clone();
        for (int row = 0; row < column.length; row++) {
            column[row] = input.of(column[row]);
        }
        return column;
    }

    Formula learn(String label) {
        int failures = 0;
        while (fit.end() <= settings.terms() && failures < FAILURES_IN_A_ROW) {
            failures = evolve(fit.end()) ? 0 : failures + 1;
        }
        for (int revision = 0; revision < settings.revisions(); revision++) {
            for (int place = 1; place < fit.end(); place++) {
                evolve(place);
            }
        }
        return fit.improved().formula(label);
    }

    /** Evolves a term for a place, and says whether it paid for its nodes on all rows, and so was kept. */
    private boolean evolve(int place) {
        Optional<Node> incumbent = place < fit.end() ? Optional.of(fit.expression(place)) : Optional.empty();
        Node found = search.find(fit.residuals(columns, place), incumbent);
        if (IntStream.range(1, fit.end()).mapToObj(fit::expression).anyMatch(found::equals)) {
            return false;
        }
        Optional<LogisticFit> better = LogisticFit.Term.of(found, evaluator.values(found))
                .map(term -> fit.with(place, term))
                .filter(changed -> cost(changed) < cost(fit));
        fit = better.orElse(fit);
        return better.isPresent();
    }

    private double cost(LogisticFit candidate) {
        return candidate.loss() + nodePrice * candidate.nodes();
    }
}
