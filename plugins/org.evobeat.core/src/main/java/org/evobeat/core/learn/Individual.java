package org.evobeat.core.learn;

/** A rule in a population. Its genes never change; its score is that of the last generation that met it. */
final class Individual {
    final long[] genes;
    final int label;
    /** The description length: the sum of its genes' narrowness, over the number of attributes. */
    final double theory;

    /** The error part of its fitness, from 0 to 2. */
    double error;

    int scoredInGeneration = -1;

    Individual(long[] genes, int label, Attribute[] attributes) {
        this.genes = genes;
        this.label = label;
        double narrowness = 0;
        for (long gene : genes) {
            narrowness += attributes[Gene.attribute(gene)].narrowness(gene);
        }
        theory = narrowness / attributes.length;
    }

    /** Lower is better. */
    double fitness(double theoryWeight) {
        return theoryWeight * theory + error;
    }
}
