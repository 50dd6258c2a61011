package org.evobeat.core.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.evobeat.core.model.Condition;

/**
 * Gives each value of a nominal feature a bin. A gene has room for only so many, so a feature with more values is seen
 * as several attributes, each of which tells some values apart and lumps the rest into its last bin.
 */
record NominalAttribute(int feature, int firstValue, int ownValues, int allValues) implements Attribute {
    private static final int MAX_OWN_VALUES = Integer.SIZE - 2;

    static List<Attribute> of(int feature, int values) {
        List<Attribute> parts = new ArrayList<>();
        for (int first = 0; first < values; first += MAX_OWN_VALUES) {
            parts.add(new NominalAttribute(feature, first, Math.min(MAX_OWN_VALUES, values - first), values));
        }
        return parts;
    }

    @Override
    public int bins() {
        return ownValues < allValues ? ownValues + 1 : ownValues;
    }

    @Override
    public int bin(float value) {
        if (Float.isNaN(value)) {
            return MISSING;
        }
        int own = (int) value - firstValue;
        return own >= 0 && own < ownValues ? own : ownValues;
    }

    @Override
    public int anyBin() {
        return (int) ((1L << bins()) - 1);
    }

    @Override
    public double narrowness(long gene) {
        return 1 - Integer.bitCount(Gene.test(gene)) / (double) bins();
    }

    @Override
    public int bounds(long gene) {
        return Gene.test(gene) == anyBin() ? 0 : 1;
    }

    @Override
    public Condition condition(long gene) {
        return new Condition.OneOf(
                feature,
                IntStream.range(0, allValues)
                        .filter(value -> (Gene.test(gene) >> bin((float) value) & 1) == 1)
                        .boxed()
                        .toList());
    }
}
