package org.evobeat.core.genetic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.evobeat.core.Monitor;

/** One run of genetic programming, for the term that best mends a formula, and then a hill climb from the winner. */
final class TermSearch {
    private static final int ROWS_A_GENERATION = 2048;
    private static final int ROWS_FOR_WINNERS = 16_384;

    /** The steps of the climb, for each member of the population. */
    private static final int CLIMB = 5;

    private final TreeSettings settings;
    private final Breeder breeder;
    private final Random random;
    private final double nodePrice;
    private final Monitor monitor;

    /** The price is the log loss that a node must save. */
    TermSearch(TreeSettings settings, int inputs, double nodePrice, Random random, Monitor monitor) {
        this.settings = settings;
        this.random = random;
        this.nodePrice = nodePrice;
        this.monitor = monitor;
        breeder = new Breeder(settings, inputs, random);
    }

    /** A term that is to be replaced competes, with its mutants as half of the first population. */
    Node find(Residuals residuals, Optional<Node> incumbent) {
        List<Node> population = breeder.firstPopulation();
        if (incumbent.isPresent()) {
            for (int i = 0; i < population.size() / 2; i++) {
                population.set(i, i == 0 ? incumbent.get() : breeder.mutate(incumbent.get()));
            }
        }
        List<Node> winners = new ArrayList<>(incumbent.stream().toList());
        Sample sample = new Sample(residuals, ROWS_A_GENERATION, random);
        for (int generation = 0; generation < settings.generations(); generation++) {
            monitor.checkCancelled();
            List<Breeder.Rated> rated = rate(population, sample);
            winners.add(rated.stream()
                    .reduce((best, next) -> next.beats(best) ? next : best)
                    .orElseThrow()
                    .expression());
            population = breeder.nextPopulation(rated);
            // New rows for each generation, so that no lineage can live on one sample's luck.
            sample.redraw(random);
        }
        Sample judge = new Sample(residuals, ROWS_FOR_WINNERS, random);
        return climb(best(winners, judge), judge);
    }

    private static List<Breeder.Rated> rate(List<Node> population, Sample sample) {
        double[] gains = sample.gains(population);
        return IntStream.range(0, gains.length)
                .mapToObj(i -> new Breeder.Rated(population.get(i), (long) (gains[i] / sample.noise())))
                .toList();
    }

    private Node best(List<Node> terms, Sample judge) {
        double[] gains = judge.gains(terms);
        int best = 0;
        for (int i = 1; i < gains.length; i++) {
            best = worth(terms.get(i), gains[i]) > worth(terms.get(best), gains[best]) ? i : best;
        }
        return terms.get(best);
    }

    private double worth(Node term, double gain) {
        return gain > 0 ? gain - nodePrice * term.size() : Double.NEGATIVE_INFINITY;
    }

    /** Crossover and mutation seldom hit on a good constant, or remove a branch that does nothing. */
    private Node climb(Node start, Sample judge) {
        Node term = folded(start);
        double worth = worth(term, judge.gain(term));
        for (int step = 0; step < CLIMB * settings.population(); step++) {
            monitor.checkCancelled();
            int index = random.nextInt(term.size());
            Node changed = folded(breeder.graft(term, index, neighbour(term.at(index))));
            double changedWorth = changed.equals(term) ? worth : worth(changed, judge.gain(changed));
            if (changedWorth > worth) {
                term = changed;
                worth = changedWorth;
            }
        }
        return term;
    }

    /** Works out what does not depend on the row. */
    private static Node folded(Node node) {
        if (!(node instanceof Node.Call call)) {
            return node;
        }
        List<Node> arguments = call.arguments().stream().map(TermSearch::folded).toList();
        if (call.operator() == Operator.IF && arguments.get(0) instanceof Node.Constant condition) {
            return arguments.get(condition.number() < 0 ? 2 : 1);
        }
        Node simpler = new Node.Call(call.operator(), arguments);
        return arguments.stream().allMatch(Node.Constant.class::isInstance)
                ? Digits.constant(simpler.value(new float[0]))
                : simpler;
    }

    /** Nudges a number. Anything else is shifted, scaled, added to, put under a condition, or cut back. */
    private Node neighbour(Node node) {
        double nudge = (random.nextDouble() - 0.5) * (random.nextBoolean() ? 1.5 : 0.3);
        if (node instanceof Node.Constant constant) {
            return Digits.constant(constant.number() + nudge);
        }
        List<Node> arguments = node.arguments();
        return switch (random.nextInt(6)) {
            case 0 -> Operator.ADD.of(node, Digits.constant(nudge));
            case 1 -> Operator.MULTIPLY.of(Digits.constant(1 + 2 * nudge), node);
            case 2 -> (random.nextBoolean() ? Operator.ADD : Operator.SUBTRACT).of(node, breeder.leaf());
            case 3 -> Operator.ADD.of(node, Operator.MULTIPLY.of(Digits.constant(2 * nudge), breeder.variable()));
            case 4 -> {
                Node test = Operator.ADD.of(breeder.variable(), Digits.constant(2 * random.nextDouble() - 1));
                Node other = Digits.constant(nudge);
                yield random.nextBoolean() ? Operator.IF.of(test, node, other) : Operator.IF.of(test, other, node);
            }
            default -> arguments.isEmpty() ? breeder.leaf() : arguments.get(random.nextInt(arguments.size()));
        };
    }
}
