package org.evobeat.core.learn;

import java.util.Arrays;

/**
 * One condition of an evolving rule, packed in a {@code long}: the attribute in the high half, so that genes sort by
 * it, and the test in the low half. A numeric test is a first and a last bin; a nominal test has a bit for each bin.
 */
final class Gene {
    private Gene() {}

    static long interval(int attribute, int oneEnd, int otherEnd) {
        return withTest(attribute, Math.min(oneEnd, otherEnd) | Math.max(oneEnd, otherEnd) << Byte.SIZE);
    }

    static long withTest(int attribute, int test) {
        return (long) attribute << Integer.SIZE | Integer.toUnsignedLong(test);
    }

    static int attribute(long gene) {
        return (int) (gene >>> Integer.SIZE);
    }

    static int test(long gene) {
        return (int) gene;
    }

    static int low(long gene) {
        return test(gene) & 0xFF;
    }

    static int high(long gene) {
        return test(gene) >>> Byte.SIZE;
    }

    /** The place of the first gene whose attribute is this one or a later one. */
    static int place(long[] genes, int attribute) {
        int at = 0;
        while (at < genes.length && attribute(genes[at]) < attribute) {
            at++;
        }
        return at;
    }

    static boolean tests(long[] genes, int attribute) {
        int at = place(genes, attribute);
        return at < genes.length && attribute(genes[at]) == attribute;
    }

    static long[] without(long[] genes, int index) {
        long[] fewer = Arrays.copyOf(genes, genes.length - 1);
        System.arraycopy(genes, index + 1, fewer, index, fewer.length - index);
        return fewer;
    }

    /** Adds a gene for an attribute that has none yet. */
    static long[] with(long[] genes, long gene) {
        int at = place(genes, attribute(gene));
        long[] more = Arrays.copyOf(genes, genes.length + 1);
        System.arraycopy(genes, at, more, at + 1, genes.length - at);
        more[at] = gene;
        return more;
    }
}
