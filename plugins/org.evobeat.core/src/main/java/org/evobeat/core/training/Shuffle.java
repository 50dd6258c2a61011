package org.evobeat.core.training;

import java.util.SplittableRandom;

/** Fisher and Yates's shuffle, for the primitive arrays that the JDK has none for. */
public final class Shuffle {
    private Shuffle() {}

    public static void inPlace(int[] values, SplittableRandom random) {
        for (int i = values.length - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            int value = values[i];
            values[i] = values[other];
            values[other] = value;
        }
    }
}
