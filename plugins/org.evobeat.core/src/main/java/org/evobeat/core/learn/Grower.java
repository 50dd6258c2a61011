package org.evobeat.core.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.evobeat.core.Monitor;
import org.evobeat.core.learn.RuleSettings.Option;

/** Lengthens a list a rule at a time: evolve a rule, take away the rows that it covers, and go on. */
final class Grower {
    /** The list ends after this many runs in a row have found nothing, which is BioHEL's three rejections of two runs. */
    private static final int FRUITLESS_RUNS = 6;
    /** Of one round's polished rules, those that keep this share of the best one's merit are taken too. */
    private static final double NEARLY_AS_GOOD = 0.5;
    /** One that has lost more than the rest of its own merit to the others is polished again first. */
    private static final double KEPT_SHARE = 0.7;
    /** A class with more of its rows left gets runs of its own. For one with fewer, they would mostly fit noise. */
    private static final double NEGLECTED_SHARE = 0.25;

    private final RuleSettings settings;
    private final int[] classSizes;
    private final Coverage coverage;
    private final int reserved;
    private final SplittableRandom random;
    private final Monitor monitor;
    private final List<Draft> drafts;
    private RowIndex index;
    /** Good rules that the last round did not take. */
    private List<Draft> spare = List.of();

    /** A rule on offer. A higher merit is better. */
    private record Candidate(Draft rule, double merit) {}

    /**
     * Takes an index in which no row is covered, and the list so far.
     *
     * @param reserved the class that no rule may have, or -1
     */
    Grower(
            RowIndex allRows,
            List<Draft> earlier,
            int reserved,
            RuleSettings settings,
            SplittableRandom random,
            Monitor monitor) {
        this.settings = settings;
        this.reserved = reserved;
        this.random = random;
        this.monitor = monitor;
        classSizes = allRows.uncoveredByClass(allRows.all());
        coverage = Coverage.of(settings, classSizes);
        drafts = new ArrayList<>(earlier);
        index = allRows.coveredBy(earlier);
    }

    /** Seeks rules at each price of a wrong row in turn, until there are none left to find or the list has its limit. */
    List<Draft> grow(String name, double[] lossPrices, int limit) {
        int toCover = targets().rows();
        IntConsumer progress =
                left -> monitor.progress(1 - left / (double) toCover, (name + " rule " + drafts.size()).strip());
        for (double lossPrice : lossPrices) {
            seek(this::freeRuns, lossPrice, limit, progress);
        }
        if (settings.has(Option.POLISH) && targets().labels().length > 1) {
            seek(this::aimedRuns, lossPrices[lossPrices.length - 1], limit, progress);
        }
        return drafts;
    }

    private void seek(
            Function<Breeder.Targets, List<Breeder.Targets>> round, double lossPrice, int limit, IntConsumer progress) {
        int patience = settings.has(Option.POLISH) ? FRUITLESS_RUNS : 3 * settings.count(Parameter.REPETITIONS);
        int fruitless = 0;
        Breeder.Targets targets = targets();
        while (fruitless < patience
                && targets.rows() > 0
                && index.data().attributes().length > 0
                && drafts.size() < limit) {
            int before = drafts.size();
            List<Breeder.Targets> runs = round.apply(targets);
            spare = takeBest(candidates(runs, lossPrice), lossPrice);
            fruitless = drafts.size() > before ? 0 : fruitless + Math.max(1, runs.size());
            index = index.compacted(random);
            targets = targets();
            progress.accept(targets.rows());
        }
    }

    private List<Breeder.Targets> freeRuns(Breeder.Targets targets) {
        return Collections.nCopies(settings.count(Parameter.REPETITIONS), targets);
    }

    /**
     * A run for each class that is largely uncovered. Free runs are all drawn to the last few rows of one class, for which a rule looks perfect and
     * does not pay, and can so leave another class wholly unlearned.
     */
    private List<Breeder.Targets> aimedRuns(Breeder.Targets targets) {
        return IntStream.range(0, targets.labels().length)
                .filter(at -> targets.positions()[at].length > NEGLECTED_SHARE * classSizes[targets.labels()[at]])
                .mapToObj(at ->
                        new Breeder.Targets(new int[] {targets.labels()[at]}, new int[][] {targets.positions()[at]}))
                .toList();
    }

    private Breeder.Targets targets() {
        int[] left = index.uncoveredByClass(index.all());
        int[] labels = IntStream.range(0, left.length)
                .filter(label -> label != reserved && left[label] > 0)
                .toArray();
        return new Breeder.Targets(
                labels, Arrays.stream(labels).mapToObj(index::uncoveredOf).toArray(int[][]::new));
    }

    /** New rules, and the spare ones polished again. Each has its own random numbers, so the threads do not matter. */
    private List<Candidate> candidates(List<Breeder.Targets> targets, double lossPrice) {
        int runs = targets.size();
        long[] seeds = random.longs((long) runs + spare.size()).toArray();
        return IntStream.range(0, seeds.length)
                .parallel()
                .mapToObj(i -> {
                    SplittableRandom own = new SplittableRandom(seeds[i]);
                    if (i >= runs) {
                        return polished(spare.get(i - runs), lossPrice, own);
                    }
                    Individual best = new Evolution(index, targets.get(i), coverage, settings, own).run(monitor);
                    Draft evolved = new Draft(best.genes, best.label);
                    return settings.has(Option.POLISH)
                            ? polished(evolved, lossPrice, own)
                            : new Candidate(evolved, 2 - best.error);
                })
                .toList();
    }

    private Polisher polisher(Draft rule, double lossPrice) {
        return new Polisher(new Stakes(index, rule.label(), index.uncovered(), lossPrice), settings);
    }

    private Candidate polished(Draft rule, double lossPrice, SplittableRandom own) {
        Polisher polisher = polisher(rule, lossPrice);
        long[] genes = polisher.polish(rule.genes(), own);
        return new Candidate(new Draft(genes, rule.label()), polisher.merit(genes));
    }

    /** Takes the best candidate and those that are still nearly as good after it. Gives the best of the others. */
    private List<Draft> takeBest(List<Candidate> candidates, double lossPrice) {
        List<Candidate> ranked = candidates.stream()
                .filter(candidate -> candidate.merit() > 0)
                .sorted(Comparator.comparingDouble(Candidate::merit).reversed())
                .toList();
        if (!settings.has(Option.POLISH)) {
            ranked.stream().findFirst().ifPresent(best -> accept(best.rule()));
            return List.of();
        }
        List<Draft> others = new ArrayList<>();
        double enough = 0;
        for (Candidate candidate : ranked) {
            double merit = enough == 0
                    ? candidate.merit()
                    : polisher(candidate.rule(), lossPrice)
                            .merit(candidate.rule().genes());
            if (merit >= enough && merit > KEPT_SHARE * candidate.merit()) {
                if (accept(candidate.rule()) && enough == 0) {
                    enough = NEARLY_AS_GOOD * merit;
                }
            } else if (merit > 0 && others.size() < settings.count(Parameter.REPETITIONS)) {
                others.add(candidate.rule());
            }
        }
        return others;
    }

    /** Takes a rule whose class is the strict majority, by weight, of what it matches, and whose recall is enough. */
    private boolean accept(Draft rule) {
        long[] rows = index.matching(rule.genes());
        double[] weights = new double[index.data().classes().size()];
        for (int position : RowSets.positions(rows)) {
            weights[index.classAt(position)] += index.weightAt(position);
        }
        int label = rule.label();
        boolean majority =
                IntStream.range(0, weights.length).allMatch(other -> other == label || weights[other] < weights[label]);
        double recall = index.tally(rows, label, index.all()).correct()
                / (double) index.tally(index.uncovered(), label, index.all()).correct();
        if (!majority || !coverage.isEnough(label, recall)) {
            return false;
        }
        drafts.add(rule);
        index = index.cover(rows);
        return true;
    }
}
