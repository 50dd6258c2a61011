package org.evobeat.core.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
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

    private final RuleSettings settings;
    private final Coverage coverage;
    private final int reserved;
    private final SplittableRandom random;
    private final Monitor monitor;
    private final List<Draft> drafts;
    private RowIndex index;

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
        coverage = Coverage.of(settings, allRows.uncoveredByClass(allRows.all()));
        drafts = new ArrayList<>(earlier);
        index = allRows.coveredBy(earlier);
    }

    /** Seeks rules at each price of a wrong row in turn, until there are none left to find or the list has its limit. */
    List<Draft> grow(String name, double[] lossPrices, int limit) {
        Breeder.Targets targets = targets();
        int toCover = targets.rows();
        int runs = settings.count(Parameter.REPETITIONS);
        List<Draft> spare = List.of();
        for (double lossPrice : lossPrices) {
            int fruitless = 0;
            while (fruitless < (settings.has(Option.POLISH) ? FRUITLESS_RUNS : 3 * runs)
                    && targets.rows() > 0
                    && index.data().attributes().length > 0
                    && drafts.size() < limit) {
                int before = drafts.size();
                spare = takeBest(candidates(targets, spare, lossPrice), lossPrice);
                fruitless = drafts.size() > before ? 0 : fruitless + runs;
                index = index.compacted(random);
                targets = targets();
                monitor.progress(1 - targets.rows() / (double) toCover, (name + " rule " + drafts.size()).strip());
            }
        }
        return drafts;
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
    private List<Candidate> candidates(Breeder.Targets targets, List<Draft> spare, double lossPrice) {
        int runs = settings.count(Parameter.REPETITIONS);
        long[] seeds = random.longs((long) runs + spare.size()).toArray();
        return IntStream.range(0, seeds.length)
                .parallel()
                .mapToObj(i -> {
                    SplittableRandom own = new SplittableRandom(seeds[i]);
                    if (i >= runs) {
                        return polished(spare.get(i - runs), lossPrice, own);
                    }
                    Individual best = new Evolution(index, targets, coverage, settings, own).run(monitor);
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
        List<Draft> spare = new ArrayList<>();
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
            } else if (merit > 0 && spare.size() < settings.count(Parameter.REPETITIONS)) {
                spare.add(candidate.rule());
            }
        }
        return spare;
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
