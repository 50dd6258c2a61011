package org.evobeat.core.evaluate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Counts of rows by their actual and their predicted class. */
public final class Confusion {
    private record Cell(String actual, String predicted) {}

    private final Map<Cell, Long> counts = new HashMap<>();

    void add(String actual, String predicted) {
        counts.merge(new Cell(actual, predicted), 1L, Long::sum);
    }

    public long count(String actual, String predicted) {
        return counts.getOrDefault(new Cell(actual, predicted), 0L);
    }

    public long total() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    /** Every class on either side, the commonest first. */
    public List<String> classes() {
        Map<String, Long> sizes = new TreeMap<>();
        counts.forEach((cell, count) -> {
            sizes.merge(cell.actual(), count, Long::sum);
            sizes.putIfAbsent(cell.predicted(), 0L);
        });
        return sizes.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    public double accuracy() {
        return Outcomes.percent(
                classes().stream().mapToLong(label -> count(label, label)).sum(), total());
    }

    public Outcomes of(String label) {
        return of(label::equals);
    }

    /** Takes several classes as one. */
    public Outcomes of(Predicate<String> positive) {
        Outcomes outcomes = Outcomes.NONE;
        for (Map.Entry<Cell, Long> cell : counts.entrySet()) {
            outcomes = outcomes.plus(
                    positive.test(cell.getKey().actual()),
                    positive.test(cell.getKey().predicted()),
                    cell.getValue());
        }
        return outcomes;
    }

    public double weightedF1() {
        return Outcomes.weighted(classes().stream().map(this::of).toList(), Outcomes::f1);
    }
}
