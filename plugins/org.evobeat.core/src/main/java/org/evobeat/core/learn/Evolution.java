package org.evobeat.core.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.evobeat.core.Monitor;
import org.evobeat.core.training.Shuffle;

/** One run of the genetic algorithm, which gives one rule. Each generation sees the next stratum; the last sees all rows. */
final class Evolution {
    /** Below this many words to match in a generation, waking other threads costs more than it saves. */
    private static final long PARALLEL_WORK = 100_000;

    private final RowIndex index;
    private final Coverage coverage;
    private final RuleSettings settings;
    private final SplittableRandom random;
    private final Breeder breeder;
    private final TheoryWeight weight;
    private final int strata;
    private final int firstStratum;
    private final long[] scratch;
    private final int[] entrants;
    private Individual[] population;
    /** The best rule so far of each stratum that has been met. */
    private final List<Individual> elite = new ArrayList<>();

    Evolution(
            RowIndex index,
            Breeder.Targets targets,
            Coverage coverage,
            RuleSettings settings,
            SplittableRandom random) {
        this.index = index;
        this.coverage = coverage;
        this.settings = settings;
        this.random = random;
        breeder = new Breeder(index, targets, settings, random);
        weight = new TheoryWeight(settings);
        strata = Math.min(settings.count(Parameter.STRATA), index.all().to());
        firstStratum = random.nextInt(strata);
        scratch = index.newRowSet();
        population = new Individual[settings.count(Parameter.POPULATION)];
        Arrays.setAll(population, i -> breeder.create());
        entrants = IntStream.range(0, population.length).toArray();
    }

    Individual run(Monitor monitor) {
        int generations = settings.count(Parameter.GENERATIONS);
        Individual best = compete(0, stratum(0));
        for (int generation = 1; generation <= generations; generation++) {
            monitor.checkCancelled();
            weight.advance(generation, best);
            if (generation == generations && settings.has(RuleSettings.Option.POLISH)) {
                // Polishing will see all rows, so here only the best of each stratum need to.
                population = new Individual[] {best};
            } else {
                population = tournamentWinners();
                breeder.breed(population);
            }
            best = compete(generation, generation == generations ? index.all() : stratum(generation));
        }
        return best;
    }

    private RowIndex.Span stratum(int generation) {
        long stratum = ((long) firstStratum + generation) % strata;
        int words = index.all().to();
        return new RowIndex.Span((int) (stratum * words / strata), (int) ((stratum + 1) * words / strata));
    }

    /** Scores the population and the elite, lets the elite displace the worst, and gives the best. */
    private Individual compete(int generation, RowIndex.Span span) {
        // With one stratum the rows never change, so a score stays good.
        score(strata == 1 ? 0 : generation, span);
        Individual best = population[0];
        for (Individual individual : population) {
            best = fitness(individual) < fitness(best) ? individual : best;
        }
        long[] worstLast = new long[population.length];
        Arrays.setAll(worstLast, i -> (long) Float.floatToIntBits((float) fitness(population[i])) << Integer.SIZE | i);
        Arrays.sort(worstLast);
        int worst = population.length - 1;
        for (Individual veteran : elite) {
            if (worst > 0 && fitness(veteran) < fitness(population[(int) worstLast[worst]])) {
                population[(int) worstLast[worst--]] = veteran;
            }
            best = fitness(veteran) < fitness(best) ? veteran : best;
        }
        if (generation < strata) {
            elite.add(best);
        } else {
            elite.set(generation % strata, best);
        }
        return best;
    }

    private void score(int stamp, RowIndex.Span span) {
        List<Individual> unscored = new ArrayList<>(population.length + elite.size());
        for (List<Individual> group : List.of(Arrays.asList(population), elite)) {
            for (Individual individual : group) {
                if (individual.scoredInGeneration != stamp) {
                    individual.scoredInGeneration = stamp;
                    unscored.add(individual);
                }
            }
        }
        int[] classSizes = index.uncoveredByClass(span);
        int count = unscored.size();
        int tasks = (int) Math.min(count / 8, (long) count * (span.to() - span.from()) / PARALLEL_WORK);
        if (tasks < 2) {
            score(unscored, span, classSizes, scratch);
        } else {
            IntStream.range(0, tasks)
                    .parallel()
                    .forEach(task -> score(
                            unscored.subList(count * task / tasks, count * (task + 1) / tasks),
                            span,
                            classSizes,
                            index.newRowSet()));
        }
    }

    private void score(List<Individual> individuals, RowIndex.Span span, int[] classSizes, long[] rows) {
        for (Individual individual : individuals) {
            index.match(individual.genes, span, rows);
            individual.error = coverage.error(
                    individual.label, index.tally(rows, individual.label, span), classSizes[individual.label]);
        }
    }

    /** Tournaments without replacement: everyone enters once before anyone enters again. */
    private Individual[] tournamentWinners() {
        int size = settings.count(Parameter.TOURNAMENT);
        Individual[] winners = new Individual[population.length];
        int next = entrants.length;
        for (int i = 0; i < winners.length; i++) {
            for (int round = 0; round < size; round++) {
                if (next == entrants.length) {
                    Shuffle.inPlace(entrants, random);
                    next = 0;
                }
                Individual entrant = population[entrants[next++]];
                winners[i] = round == 0 || fitness(entrant) < fitness(winners[i]) ? entrant : winners[i];
            }
        }
        return winners;
    }

    private double fitness(Individual individual) {
        return individual.fitness(weight.value());
    }
}
