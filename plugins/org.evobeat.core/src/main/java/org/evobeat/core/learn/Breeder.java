package org.evobeat.core.learn;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.evobeat.core.learn.RuleSettings.Option;

/** BioHEL's operators: new rules, crossover, mutation, and dropping or adding an attribute. Ranges are counted in bins. */
final class Breeder {
    private static final double CLASS_MUTATION = 0.1;

    private final RowIndex index;
    private final Attribute[] attributes;
    private final Targets targets;
    private final RuleSettings settings;
    private final SplittableRandom random;
    private final long[] drawn;
    /** The logarithm of the chance that a new rule leaves an attribute out. */
    private final double logOfPassing;

    private final double crossover;
    private final double mutation;
    private final double generalize;
    private final double specialize;

    /**
     * What is left to learn.
     *
     * @param labels the classes that a rule may have
     * @param positions for each of those, its uncovered rows
     */
    record Targets(int[] labels, int[][] positions) {
        int rows() {
            return Arrays.stream(positions).mapToInt(rows -> rows.length).sum();
        }
    }

    Breeder(RowIndex index, Targets targets, RuleSettings settings, SplittableRandom random) {
        this.index = index;
        this.targets = targets;
        this.settings = settings;
        this.random = random;
        attributes = index.data().attributes();
        drawn = new long[attributes.length];
        logOfPassing = StrictMath.log(Math.max(0, 1 - settings.get(Parameter.INITIAL_ATTRIBUTES) / attributes.length));
        crossover = settings.get(Parameter.CROSSOVER);
        mutation = settings.get(Parameter.MUTATION);
        generalize = settings.get(Parameter.GENERALIZE);
        specialize = settings.get(Parameter.SPECIALIZE);
    }

    Individual create() {
        int target = drawTarget();
        int[] rows = targets.positions()[target];
        byte[] seed = index.binsAt(rows[random.nextInt(rows.length)]);
        boolean centred = settings.has(Option.SMART_INIT);
        int size = 0;
        for (int a = skip(); a < attributes.length; a += 1 + skip()) {
            // A test of a value that the seed lacks would shut the seed out.
            if (!(centred && seed[a] == Attribute.MISSING)) {
                drawn[size++] = newGene(a, centred ? seed[a] : -1);
            }
        }
        return new Individual(Arrays.copyOf(drawn, size), targets.labels()[target], attributes);
    }

    /** How many attributes are passed over before the next is taken. */
    private int skip() {
        return (int) Math.min(attributes.length, StrictMath.log(1 - random.nextDouble()) / logOfPassing);
    }

    private int drawTarget() {
        if (settings.has(Option.CLASS_WISE_INIT)) {
            return random.nextInt(targets.labels().length);
        }
        int target = 0;
        for (int row = random.nextInt(targets.rows()); row >= targets.positions()[target].length; target++) {
            row -= targets.positions()[target].length;
        }
        return target;
    }

    /** A random test, which passes the bin {@code centre} unless that is negative. */
    private long newGene(int attribute, int centre) {
        int bins = attributes[attribute].bins();
        if (attributes[attribute] instanceof NominalAttribute) {
            int values = 1 << (centre < 0 ? random.nextInt(bins) : centre);
            for (int bin = 0; bin < bins; bin++) {
                values |= random.nextDouble() < settings.get(Parameter.NOMINAL_SHARE) ? 1 << bin : 0;
            }
            return Gene.withTest(attribute, values);
        }
        int width = Math.max(1, (int) Math.round(bins * (0.25 + 0.5 * random.nextDouble())));
        int low =
                centre < 0 ? random.nextInt(bins - width + 1) : Math.max(0, Math.min(bins - width, centre - width / 2));
        return Gene.interval(attribute, low, low + width - 1);
    }

    /** Replaces each pair of parents by its offspring. A child that nothing changed is its parent. */
    void breed(Individual[] parents) {
        for (int i = 0; i < parents.length; i += 2) {
            if (i + 1 == parents.length) {
                parents[i] = mutate(parents[i], parents[i].genes, parents[i].label);
            } else {
                breedPair(parents, i);
            }
        }
    }

    private void breedPair(Individual[] parents, int at) {
        Individual one = parents[at];
        Individual other = parents[at + 1];
        if (random.nextDouble() >= crossover || one == other || one.genes.length == 0) {
            parents[at] = mutate(one, one.genes, one.label);
            parents[at + 1] = mutate(other, other.genes, other.label);
            return;
        }
        int cut = random.nextInt(one.genes.length);
        int attribute = Gene.attribute(one.genes[cut]);
        int otherCut = Gene.place(other.genes, attribute + 1);
        long[] first = splice(one.genes, cut + 1, other.genes, otherCut);
        long[] second = splice(other.genes, otherCut, one.genes, cut + 1);
        if (otherCut > 0 && Gene.attribute(other.genes[otherCut - 1]) == attribute) {
            // Both test this attribute, so the cut may also fall before or inside its test.
            int part = random.nextInt(3);
            first[cut] = blend(one.genes[cut], other.genes[otherCut - 1], part);
            second[otherCut - 1] = blend(other.genes[otherCut - 1], one.genes[cut], part);
        }
        boolean swapLabels = random.nextBoolean();
        parents[at] = mutate(one, first, swapLabels ? other.label : one.label);
        parents[at + 1] = mutate(other, second, swapLabels ? one.label : other.label);
    }

    private static long[] splice(long[] head, int headLength, long[] tail, int tailStart) {
        long[] genes = Arrays.copyOf(head, headLength + tail.length - tailStart);
        System.arraycopy(tail, tailStart, genes, headLength, tail.length - tailStart);
        return genes;
    }

    /** Takes none, the lower half or all of a test from the first gene, and the rest from the second. */
    private long blend(long own, long other, int halvesOwn) {
        if (halvesOwn != 1) {
            return halvesOwn == 0 ? other : own;
        }
        int attribute = Gene.attribute(own);
        if (attributes[attribute] instanceof NominalAttribute nominal) {
            int lowerHalf = (1 << (nominal.bins() / 2)) - 1;
            return Gene.withTest(attribute, (Gene.test(own) & lowerHalf) | (Gene.test(other) & ~lowerHalf));
        }
        return Gene.interval(attribute, Gene.low(own), Gene.high(other));
    }

    private Individual mutate(Individual parent, long[] inherited, int inheritedLabel) {
        long[] genes = inherited;
        int label = inheritedLabel;
        if (random.nextDouble() < mutation) {
            if (targets.labels().length > 1 && random.nextDouble() < CLASS_MUTATION) {
                label = otherLabel(label);
            } else if (genes.length > 0) {
                genes = genes.clone();
                int at = random.nextInt(genes.length);
                genes[at] = moveBound(genes[at]);
            }
        }
        if (genes.length > 0 && random.nextDouble() < generalize) {
            genes = Gene.without(genes, random.nextInt(genes.length));
        }
        if (genes.length < attributes.length && random.nextDouble() < specialize) {
            genes = Gene.with(genes, newGene(untestedAttribute(genes), -1));
        }
        return label == parent.label && Arrays.equals(genes, parent.genes)
                ? parent
                : new Individual(genes, label, attributes);
    }

    private int otherLabel(int label) {
        int drawn = targets.labels()[random.nextInt(targets.labels().length - 1)];
        return drawn == label ? targets.labels()[targets.labels().length - 1] : drawn;
    }

    private long moveBound(long gene) {
        int attribute = Gene.attribute(gene);
        int bins = attributes[attribute].bins();
        if (attributes[attribute] instanceof NominalAttribute) {
            return gene ^ (1L << random.nextInt(bins));
        }
        int step = (1 + random.nextInt(bins / 2)) * (random.nextBoolean() ? 1 : -1);
        boolean lower = random.nextBoolean();
        int moved = Math.max(0, Math.min(bins - 1, (lower ? Gene.low(gene) : Gene.high(gene)) + step));
        return Gene.interval(attribute, moved, lower ? Gene.high(gene) : Gene.low(gene));
    }

    private int untestedAttribute(long[] genes) {
        int attribute = random.nextInt(attributes.length - genes.length);
        for (long gene : genes) {
            attribute += Gene.attribute(gene) <= attribute ? 1 : 0;
        }
        return attribute;
    }
}
