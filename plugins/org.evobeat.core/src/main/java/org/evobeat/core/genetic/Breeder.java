package org.evobeat.core.genetic;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The paper's ways to make a population, and the next one from it. */
final class Breeder {
    private static final List<Operator> OPERATORS = List.of(Operator.values());
    private static final int DEEPEST_START = 3;
    private static final double REPRODUCTION = 0.1;
    private static final double CONSTANTS_AMONG_LEAVES = 0.25;

    /** An expression with its fitness, in steps wide enough for ties to happen, which parsimony needs. */
    record Rated(Node expression, long fitness) {
        /** Lexicographic parsimony: of two that are as fit, the smaller wins. */
        boolean beats(Rated other) {
            return fitness != other.fitness ? fitness > other.fitness : expression.size() < other.expression.size();
        }
    }

    private final TreeSettings settings;
    private final int inputs;
    private final Random random;

    Breeder(TreeSettings settings, int inputs, Random random) {
        this.settings = settings;
        this.inputs = inputs;
        this.random = random;
    }

    /** Ramped half-and-half: at each depth, half of the expressions are full and half are grown. */
    List<Node> firstPopulation() {
        List<Node> population = new ArrayList<>();
        for (int i = 0; i < settings.population(); i++) {
            int depth = 1 + i / 2 % DEEPEST_START;
            Node expression = expression(depth, i % 2 == 0);
            while (expression.size() > settings.maxNodes()) {
                expression = expression(--depth, i % 2 == 0);
            }
            population.add(expression);
        }
        return population;
    }

    /** In a full expression every leaf is at this depth. A grown one may stop sooner. */
    private Node expression(int depth, boolean full) {
        if (depth == 0 || (!full && random.nextInt(3) == 0)) {
            return leaf();
        }
        Operator operator = OPERATORS.get(random.nextInt(OPERATORS.size()));
        List<Node> arguments = new ArrayList<>();
        while (arguments.size() < operator.arity) {
            arguments.add(expression(depth - 1, full));
        }
        return new Node.Call(operator, arguments);
    }

    Node leaf() {
        return random.nextDouble() < CONSTANTS_AMONG_LEAVES ? Digits.constant(4 * random.nextDouble() - 2) : variable();
    }

    Node variable() {
        return new Node.Variable(random.nextInt(inputs));
    }

    /** A tenth pass on unchanged. An offspring that is too large gives way to its parent. */
    List<Node> nextPopulation(List<Rated> parents) {
        List<Node> next = new ArrayList<>();
        while (next.size() < Math.round(REPRODUCTION * parents.size())) {
            next.add(select(parents));
        }
        int afterCrossover = next.size() + (parents.size() - next.size()) * settings.crossoverPercent() / 100;
        while (next.size() + 2 <= afterCrossover) {
            Node one = select(parents);
            Node other = select(parents);
            int inOne = random.nextInt(one.size());
            int inOther = random.nextInt(other.size());
            next.add(graft(one, inOne, other.at(inOther)));
            next.add(graft(other, inOther, one.at(inOne)));
        }
        while (next.size() < parents.size()) {
            next.add(mutate(select(parents)));
        }
        return next;
    }

    Node mutate(Node parent) {
        return graft(parent, random.nextInt(parent.size()), expression(1 + random.nextInt(DEEPEST_START), false));
    }

    Node graft(Node parent, int index, Node branch) {
        Node child = parent.with(index, branch);
        return child.size() <= settings.maxNodes() ? child : parent;
    }

    private Node select(List<Rated> parents) {
        Rated best = parents.get(random.nextInt(parents.size()));
        for (int i = 1; i < settings.tournament(); i++) {
            Rated rival = parents.get(random.nextInt(parents.size()));
            best = rival.beats(best) ? rival : best;
        }
        return best.expression();
    }
}
