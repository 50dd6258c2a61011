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

/** Learns one ordered list: it grows the list, revises it, and counts what each rule decides. */
final class RuleListLearner {
    /** From the third pass on, so many rules are dropped at random, to let better ones take their rows. */
    private static final int SHAKEN = 3;

    private final BinnedRows data;
    private final RuleSettings settings;
    private final SplittableRandom random;
    private final Monitor monitor;
    private final RowIndex allRows;
    /** The class that no rule may have, or -1. */
    private final int reserved;

    /** The state of training once a list has some number of rules. */
    record Point(int uncoveredRows, double accuracy) {}

    /** A list, and a point for each of its lengths from no rule on. */
    record Result(RuleList list, List<Point> curve) {}

    RuleListLearner(Examples examples, RuleSettings asked, SplittableRandom random, Monitor monitor) {
        this(BinnedRows.of(examples, asked), asked, random, monitor);
    }

    RuleListLearner(BinnedRows data, RuleSettings asked, SplittableRandom random, Monitor monitor) {
        this.data = data;
        this.random = random;
        this.monitor = monitor;
        settings = asked.suitedTo(data.size());
        allRows = new RowIndex(data, IntStream.range(0, data.size()).toArray(), random);
        int[] sizes = allRows.uncoveredByClass(allRows.all());
        reserved = switch (settings.defaultClass()) {
            case MAJORITY -> largest(sizes);
            case MINORITY -> largest(Arrays.stream(sizes).map(size -> -size).toArray());
            case NONE -> -1;
        };
    }

    Result learn(String name) {
        int budget = settings.count(Parameter.MAX_RULES) == 0 ? Integer.MAX_VALUE : settings.count(Parameter.MAX_RULES);
        boolean polish = settings.has(Option.POLISH);
        Monitor firstPass = monitor.part(0, polish ? 1 / settings.get(Parameter.PASSES) : 1);
        Grower first = new Grower(allRows, List.of(), reserved, settings, random, firstPass);
        if (!polish) {
            return finish(name, first.grow(name, new double[1], budget));
        }
        // Revision, and not the order of finding, chooses which rules fit the budget.
        Reviser best = revised(first.grow(name, lossPrices(), Integer.MAX_VALUE), budget);
        for (int pass = 1; pass < settings.count(Parameter.PASSES); pass++) {
            // Revision narrows and drops rules, and so lays rows bare that new rules may now be found for.
            List<Draft> kept = new ArrayList<>(best.drafts());
            for (int i = 0; pass > 1 && i < SHAKEN && !kept.isEmpty(); i++) {
                kept.remove(random.nextInt(kept.size()));
            }
            monitor.progress(pass / settings.get(Parameter.PASSES), (name + " pass " + (pass + 1)).strip());
            Grower again = new Grower(allRows, kept, reserved, settings, random, monitor.withoutProgress());
            Reviser next = revised(again.grow(name, new double[] {1}, Integer.MAX_VALUE), budget);
            best = next.worth() >= best.worth() ? next : best;
        }
        return finish(name, Reorderer.reorder(allRows, best.drafts()));
    }

    private Reviser revised(List<Draft> drafts, int budget) {
        Reviser reviser = new Reviser(allRows, drafts, fallback(drafts), settings, random, monitor);
        reviser.revise(budget);
        return reviser;
    }

    /**
     * A row that a rule gets wrong stays wrong, while one that it passes over can still be caught. So polishing starts
     * strict, and relents each time that no rule is left to find at its price.
     */
    private double[] lossPrices() {
        return DoubleStream.concat(
                        DoubleStream.iterate(
                                settings.get(Parameter.STRICTNESS), price -> price > 1, price -> price / 4),
                        DoubleStream.of(1))
                .toArray();
    }

    /** Runs the rows through the final list, to count what each rule decides. */
    private Result finish(String name, List<Draft> drafts) {
        int fallback = fallback(drafts);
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

    private int fallback(List<Draft> drafts) {
        return reserved >= 0 ? reserved : largest(allRows.coveredBy(drafts).uncoveredByClass(allRows.all()));
    }

    /** The first index of the largest count. */
    private static int largest(int[] counts) {
        return IntStream.range(0, counts.length)
                .reduce((one, other) -> counts[other] > counts[one] ? other : one)
                .orElseThrow();
    }
}
