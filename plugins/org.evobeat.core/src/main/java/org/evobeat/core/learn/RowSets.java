package org.evobeat.core.learn;

/** Sets of rows, with a bit for each position of a {@link RowIndex}. */
final class RowSets {
    private RowSets() {}

    static long[] both(long[] one, long[] other) {
        long[] rows = new long[one.length];
        intersect(one, other, rows);
        return rows;
    }

    static void intersect(long[] one, long[] other, long[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = one[i] & other[i];
        }
    }

    static long[] without(long[] one, long[] other) {
        long[] rows = new long[one.length];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = one[i] & ~other[i];
        }
        return rows;
    }

    /** Takes the bit of {@code inside} where {@code mask} is set, and that of {@code outside} elsewhere. */
    static long[] choose(long[] mask, long[] inside, long[] outside) {
        long[] rows = new long[mask.length];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = (mask[i] & inside[i]) | (~mask[i] & outside[i]);
        }
        return rows;
    }

    static int size(long[] rows) {
        int size = 0;
        for (long word : rows) {
            size += Long.bitCount(word);
        }
        return size;
    }

    static int[] positions(long[] rows) {
        int[] positions = new int[size(rows)];
        int next = 0;
        for (int i = 0; i < rows.length; i++) {
            for (long word = rows[i]; word != 0; word &= word - 1) {
                positions[next++] = i * Long.SIZE + Long.numberOfTrailingZeros(word);
            }
        }
        return positions;
    }
}
