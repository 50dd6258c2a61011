package org.evobeat.core.evaluate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Counts of rows by their actual and their predicted class. A rejected row is never right. */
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
            if (!cell.predicted().equals(Rejection.LABEL)) {
                sizes.putIfAbsent(cell.predicted(), 0L);
            }
        });
        return sizes.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The classes, and after them the label of the rejected rows if there are any. */
    public List<String> answers() {
        return Stream.concat(classes().stream(), Stream.of(Rejection.LABEL).filter(label -> rejected() > 0))
                .distinct()
                .toList();
    }

    public long rejected() {
        return classes().stream()
                .mapToLong(label -> count(label, Rejection.LABEL))
                .sum();
    }

    private long correct() {
        return classes().stream().mapToLong(label -> count(label, label)).sum();
    }

    public double accuracy() {
        return Outcomes.percent(correct(), total());
    }

    public double accuracyOfAccepted() {
        return Outcomes.percent(correct(), total() - rejected());
    }

    public Outcomes of(String label) {
        return outcomes(
                cell -> cell.actual().equals(label), cell -> cell.predicted().equals(label));
    }

    /** Takes all other classes as one. A rejected row is a false alarm if it is normal, and else a miss. */
    public Outcomes against(String normal) {
        return outcomes(
                cell -> !cell.actual().equals(normal),
                cell -> cell.predicted().equals(Rejection.LABEL)
                        ? cell.actual().equals(normal)
                        : !cell.predicted().equals(normal));
    }

    private Outcomes outcomes(Predicate<Cell> positive, Predicate<Cell> calledPositive) {
        Outcomes outcomes = Outcomes.NONE;
        for (Map.Entry<Cell, Long> cell : counts.entrySet()) {
            outcomes = outcomes.plus(positive.test(cell.getKey()), calledPositive.test(cell.getKey()), cell.getValue());
        }
        return outcomes;
    }

    public double weightedF1() {
        return Outcomes.weighted(classes().stream().map(this::of).toList(), Outcomes::f1);
    }
}
