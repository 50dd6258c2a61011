package org.evobeat.core.learn;

import java.util.SplittableRandom;

/** Fisher and Yates's shuffle, for the primitive arrays that the JDK has none for. */
final class Shuffle {
    private Shuffle() {}

    static void inPlace(int[] values, SplittableRandom random) {
        for (int i = values.length - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            int value = values[i];
            values[i] = values[other];
            values[other] = value;
        }
    }
}
