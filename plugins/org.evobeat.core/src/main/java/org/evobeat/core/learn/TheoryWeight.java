package org.evobeat.core.learn;

/** The weight of a rule's length in its fitness: none at first, then a set share, then less whenever progress stalls. */
final class TheoryWeight {
    private static final int PATIENCE = 10;
    /** BioHEL's weight for when the best rule has no error to take a share of. */
    private static final double WEIGHT_WITHOUT_ERROR = 0.1;

    private final int start;
    private final double ratio;
    private final double relaxFactor;
    private double weight;
    private double bestFitness = Double.POSITIVE_INFINITY;
    private int stalled;

    TheoryWeight(RuleSettings settings) {
        start = Math.max(1, settings.count(Parameter.THEORY_START));
        ratio = settings.get(Parameter.THEORY_RATIO);
        relaxFactor = settings.get(Parameter.THEORY_RELAX);
    }

    double value() {
        return weight;
    }

    /** Sets the weight for a generation, given the best rule of the one before. */
    void advance(int generation, Individual best) {
        if (generation == start) {
            weight = best.error > 0 && best.theory > 0
                    ? ratio / (1 - ratio) * best.error / best.theory
                    : WEIGHT_WITHOUT_ERROR;
        } else if (best.fitness(weight) < bestFitness) {
            bestFitness = best.fitness(weight);
            stalled = 0;
            return;
        } else if (++stalled < PATIENCE) {
            return;
        } else {
            weight *= relaxFactor;
        }
        bestFitness = Double.POSITIVE_INFINITY;
        stalled = 0;
    }
}
