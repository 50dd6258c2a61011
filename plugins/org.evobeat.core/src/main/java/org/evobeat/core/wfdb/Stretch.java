package org.evobeat.core.wfdb;

import java.util.Arrays;

/** A part of a lead that is being read. */
interface Stretch {
    /** Puts one or more physical values into an array that has room from {@code at} on, or gives 0 at its end. */
    int read(double[] into, int at);

    default void close() {}

    /** Samples that no file holds. */
    final class Gap implements Stretch {
        private long left;

        Gap(long length) {
            left = Math.max(0, length);
        }

        @Override
        public int read(double[] into, int at) {
            int count = (int) Math.min(left, into.length - at);
            Arrays.fill(into, at, at + count, Double.NaN);
            left -= count;
            return count;
        }
    }
}
