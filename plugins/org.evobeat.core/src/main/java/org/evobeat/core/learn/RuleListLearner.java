package org.evobeat.core.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.Monitor;
import org.evobeat.core.learn.RuleSettings.DefaultClass;
import org.evobeat.core.learn.RuleSettings.Option;
import org.evobeat.core.model.Rule;
import org.evobeat.core.model.RuleList;

/** Learns an ordered list a rule at a time: evolve a rule, take away the rows that it covers, and go on. */
final class RuleListLearner {
    private static final int MAX_REJECTIONS = 3;
    /**
     * A row that a rule gets wrong stays wrong, while one that it passes over can still be caught. So polishing starts
     * strict, and relents each time that no rule is left to find at its price.
     */
    private static final double[] WRONG_ROW_PRICES = {16, 4, 1};

    private static final double BOUND_PRICE = 1;

    private final BinnedRows data;
    private final RuleSettings settings;
    private final SplittableRandom random;
    private final Monitor monitor;
    private final Coverage coverage;
    /** The class that no rule may have, or -1. */
    private final int reserved;

    private final List<Rule> rules = new ArrayList<>();
    private final List<Point> curve = new ArrayList<>();
    private RowIndex index;
    private int correctSoFar;

    /** The state of training once a list has some number of rules. */
    record Point(int uncoveredRows, double accuracy) {}

    /** A list, and a point for each of its lengths from no rule on. */
    record Result(RuleList list, List<Point> curve) {}

    /** A rule on offer. A higher merit is better. */
    private record Candidate(long[] genes, int label, double merit) {}

    RuleListLearner(Examples examples, RuleSettings asked, SplittableRandom random, Monitor monitor) {
        this.random = random;
        this.monitor = monitor;
        data = BinnedRows.of(examples);
        settings = asked.suitedTo(data.size());
        index = new RowIndex(data, IntStream.range(0, data.size()).toArray(), random);
        int[] sizes = index.uncoveredByClass(index.all());
        coverage = Coverage.of(settings, sizes);
        int commonest = largest(sizes);
        reserved = settings.defaultClass() == DefaultClass.NONE
                ? -1
                : settings.defaultClass() == DefaultClass.MAJORITY
                        ? commonest
                        : largest(Arrays.stream(sizes).map(size -> -size).toArray());
    }

    Result learn(String name) {
        recordPoint();
        Breeder.Targets targets = targets();
        int toCover = targets.rows();
        for (double wrongRowPrice : settings.has(Option.POLISH) ? WRONG_ROW_PRICES : new double[1]) {
            int rejections = 0;
            while (rejections < MAX_REJECTIONS && targets.rows() > 0 && data.attributes().length > 0) {
                if (accept(bestOfRepetitions(targets, new Polisher.Prices(wrongRowPrice, BOUND_PRICE)))) {
                    rejections = 0;
                    targets = targets();
                    monitor.progress(1 - targets.rows() / (double) toCover, (name + " rule " + rules.size()).strip());
                } else {
                    rejections++;
                }
            }
        }
        int[] left = index.uncoveredByClass(index.all());
        int fallback = fallback(left);
        rules.add(new Rule(
                List.of(), data.classes().get(fallback), Arrays.stream(left).sum(), left[fallback]));
        return new Result(new RuleList(name, rules), List.copyOf(curve));
    }

    private Breeder.Targets targets() {
        int[] left = index.uncoveredByClass(index.all());
        int[] labels = IntStream.range(0, left.length)
                .filter(label -> label != reserved && left[label] > 0)
                .toArray();
        return new Breeder.Targets(
                labels, Arrays.stream(labels).mapToObj(index::uncoveredOf).toArray(int[][]::new));
    }

    /** Each run has its own random numbers, so the result does not depend on which thread takes it. */
    private Candidate bestOfRepetitions(Breeder.Targets targets, Polisher.Prices prices) {
        List<SplittableRandom> randoms = Stream.generate(random::split)
                .limit(settings.count(Parameter.REPETITIONS))
                .toList();
        return randoms.parallelStream()
                .map(own -> candidate(new Evolution(index, targets, coverage, settings, own).run(monitor), prices))
                .reduce((one, other) -> other.merit() > one.merit() ? other : one)
                .orElseThrow();
    }

    private Candidate candidate(Individual evolved, Polisher.Prices prices) {
        if (!settings.has(Option.POLISH)) {
            return new Candidate(evolved.genes, evolved.label, 2 - evolved.error);
        }
        Polisher polisher = new Polisher(index, evolved.label, prices);
        long[] genes = polisher.polish(evolved.genes);
        return new Candidate(genes, evolved.label, polisher.worth(genes));
    }

    /** Takes a rule whose class is the strict majority of what it matches, and whose recall is enough. */
    private boolean accept(Candidate candidate) {
        long[] rows = index.newRowSet();
        index.match(candidate.genes(), index.all(), rows);
        int[] counts = index.countByClass(rows, index.all());
        int label = candidate.label();
        boolean majority =
                IntStream.range(0, counts.length).allMatch(other -> other == label || counts[other] < counts[label]);
        double recall = counts[label] / (double) index.uncoveredByClass(index.all())[label];
        if (!majority || !coverage.isEnough(label, recall) || candidate.merit() <= 0) {
            return false;
        }
        rules.add(new Rule(
                data.conditions(candidate.genes()),
                data.classes().get(label),
                Arrays.stream(counts).sum(),
                counts[label]));
        correctSoFar += counts[label];
        index = index.cover(rows, random);
        recordPoint();
        return true;
    }

    private void recordPoint() {
        int[] left = index.uncoveredByClass(index.all());
        curve.add(new Point(Arrays.stream(left).sum(), (correctSoFar + left[fallback(left)]) / (double) data.size()));
    }

    private int fallback(int[] left) {
        return reserved >= 0 ? reserved : largest(left);
    }

    /** The first index of the largest count. */
    private static int largest(int[] counts) {
        return IntStream.range(0, counts.length)
                .reduce((one, other) -> counts[other] > counts[one] ? other : one)
                .orElseThrow();
    }
}
