package org.evobeat.core.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.Monitor;
import org.evobeat.core.learn.RuleSettings.Option;
import org.evobeat.core.model.Rule;
import org.evobeat.core.model.RuleList;

/** Learns an ordered list a rule at a time: evolve a rule, take away the rows that it covers, and go on. */
final class RuleListLearner {
    private static final int MAX_REJECTIONS = 3;

    private final BinnedRows data;
    private final RuleSettings settings;
    private final SplittableRandom random;
    private final Monitor monitor;
    private final Coverage coverage;
    private final RowIndex allRows;
    /** The class that no rule may have, or -1. */
    private final int reserved;

    private RowIndex index;

    /** The state of training once a list has some number of rules. */
    record Point(int uncoveredRows, double accuracy) {}

    /** A list, and a point for each of its lengths from no rule on. */
    record Result(RuleList list, List<Point> curve) {}

    /** A rule on offer. A higher merit is better. */
    private record Candidate(Draft rule, double merit) {}

    RuleListLearner(Examples examples, RuleSettings asked, SplittableRandom random, Monitor monitor) {
        this.random = random;
        this.monitor = monitor;
        data = BinnedRows.of(examples, asked);
        settings = asked.suitedTo(data.size());
        allRows = new RowIndex(data, IntStream.range(0, data.size()).toArray(), random);
        index = allRows;
        int[] sizes = index.uncoveredByClass(index.all());
        coverage = Coverage.of(settings, sizes);
        reserved = switch (settings.defaultClass()) {
            case MAJORITY -> largest(sizes);
            case MINORITY -> largest(Arrays.stream(sizes).map(size -> -size).toArray());
            case NONE -> -1;
        };
    }

    Result learn(String name) {
        if (!settings.has(Option.POLISH)) {
            return finish(name, grow(name, List.of(), new double[1], monitor), fallback(index));
        }
        List<Draft> drafts = revise(grow(name, List.of(), wrongRowPrices(), monitor));
        // Revision narrows and drops rules, and so lays rows bare that new rules may now be found for.
        return finish(name, revise(grow(name, drafts, new double[] {1}, monitor.withoutProgress())), fallback(index));
    }

    /** Revises a list, and leaves the index at the rows that it does not cover. */
    private List<Draft> revise(List<Draft> drafts) {
        List<Draft> revised = new Reviser(allRows, drafts, fallback(index), settings, monitor).revise();
        index = allRows;
        for (Draft rule : revised) {
            index = index.cover(index.matching(rule.genes()));
        }
        return revised;
    }

    private List<Draft> grow(String name, List<Draft> earlier, double[] wrongRowPrices, Monitor progress) {
        List<Draft> drafts = new ArrayList<>(earlier);
        Breeder.Targets targets = targets();
        int toCover = targets.rows();
        boolean polish = settings.has(Option.POLISH);
        // Revision chooses which rules to keep. Without it, the list simply ends at the budget.
        int limit = polish || settings.count(Parameter.MAX_RULES) == 0
                ? Integer.MAX_VALUE
                : settings.count(Parameter.MAX_RULES);
        for (double wrongRowPrice : wrongRowPrices) {
            int rejections = 0;
            while (rejections < MAX_REJECTIONS
                    && targets.rows() > 0
                    && data.attributes().length > 0
                    && drafts.size() < limit) {
                Candidate best = bestOfRepetitions(targets, wrongRowPrice);
                rejections++;
                if (best.merit() > 0 && accept(best.rule())) {
                    drafts.add(best.rule());
                    rejections = 0;
                    targets = targets();
                    progress.progress(1 - targets.rows() / (double) toCover, (name + " rule " + drafts.size()).strip());
                }
            }
        }
        return drafts;
    }

    /**
     * A row that a rule gets wrong stays wrong, while one that it passes over can still be caught. So polishing starts
     * strict, and relents each time that no rule is left to find at its price.
     */
    private double[] wrongRowPrices() {
        return DoubleStream.concat(
                        DoubleStream.iterate(
                                settings.get(Parameter.STRICTNESS), price -> price > 1, price -> price / 4),
                        DoubleStream.of(1))
                .toArray();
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
    private Candidate bestOfRepetitions(Breeder.Targets targets, double wrongRowPrice) {
        List<SplittableRandom> randoms = Stream.generate(random::split)
                .limit(settings.count(Parameter.REPETITIONS))
                .toList();
        return randoms.parallelStream()
                .map(own ->
                        candidate(new Evolution(index, targets, coverage, settings, own).run(monitor), wrongRowPrice))
                .reduce((one, other) -> other.merit() > one.merit() ? other : one)
                .orElseThrow();
    }

    private Candidate candidate(Individual evolved, double wrongRowPrice) {
        if (!settings.has(Option.POLISH)) {
            return new Candidate(new Draft(evolved.genes, evolved.label), 2 - evolved.error);
        }
        RowIndex rows = index;
        Polisher polisher = new Polisher(
                rows, at -> rows.weightAt(at) * (rows.classAt(at) == evolved.label ? 1 : -wrongRowPrice), settings);
        long[] genes = polisher.polish(evolved.genes);
        return new Candidate(new Draft(genes, evolved.label), polisher.merit(genes));
    }

    /** Takes a rule whose class is the strict majority, by weight, of what it matches, and whose recall is enough. */
    private boolean accept(Draft rule) {
        long[] rows = index.matching(rule.genes());
        double[] weights = new double[data.classes().size()];
        for (int position : RowIndex.positions(rows)) {
            weights[index.classAt(position)] += index.weightAt(position);
        }
        int label = rule.label();
        boolean majority =
                IntStream.range(0, weights.length).allMatch(other -> other == label || weights[other] < weights[label]);
        double recall =
                index.tally(rows, label, index.all()).correct() / (double) index.uncoveredByClass(index.all())[label];
        if (!majority || !coverage.isEnough(label, recall)) {
            return false;
        }
        index = index.cover(rows).compacted(random);
        return true;
    }

    /** Runs the rows through the final list, to count what each rule decides. */
    private Result finish(String name, List<Draft> drafts, int fallback) {
        List<Rule> rules = new ArrayList<>();
        List<Point> curve = new ArrayList<>();
        RowIndex left = allRows;
        int correct = 0;
        for (Draft draft : Stream.concat(drafts.stream(), Stream.of(new Draft(new long[0], fallback)))
                .toList()) {
            int[] uncovered = left.uncoveredByClass(left.all());
            curve.add(
                    new Point(Arrays.stream(uncovered).sum(), (correct + uncovered[fallback]) / (double) data.size()));
            long[] rows = left.matching(draft.genes());
            Tally tally = left.tally(rows, draft.label(), left.all());
            rules.add(new Rule(
                    data.conditions(draft.genes()),
                    data.classes().get(draft.label()),
                    tally.matched(),
                    tally.correct()));
            correct += tally.correct();
            left = left.cover(rows);
        }
        return new Result(new RuleList(name, rules), curve);
    }

    private int fallback(RowIndex left) {
        return reserved >= 0 ? reserved : largest(left.uncoveredByClass(left.all()));
    }

    /** The first index of the largest count. */
    private static int largest(int[] counts) {
        return IntStream.range(0, counts.length)
                .reduce((one, other) -> counts[other] > counts[one] ? other : one)
                .orElseThrow();
    }
}
