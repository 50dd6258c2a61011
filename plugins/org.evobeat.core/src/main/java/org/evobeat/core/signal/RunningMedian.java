package org.evobeat.core.signal;

import java.util.Arrays;

/** The median of the last few values, kept by sorting each into place. */
public final class RunningMedian {
    private final float[] byAge;
    private final float[] sorted;
    private int size;
    private int next;

    public RunningMedian(int capacity) {
        byAge = new float[capacity];
        sorted = new float[capacity];
    }

    /** NaN while there are no values. */
    public float median() {
        return size == 0 ? Float.NaN : sorted[size / 2];
    }

    /** As if no other value had ever come. */
    void fill(float value) {
        Arrays.fill(byAge, value);
        Arrays.fill(sorted, value);
        size = sorted.length;
    }

    public void add(float value) {
        int at = 0;
        if (size < sorted.length) {
            at = size++;
        } else {
            for (int span = size; span > 1; span -= span / 2) {
                at += sorted[at + span / 2 - 1] < byAge[next] ? span / 2 : 0;
            }
        }
        for (; at > 0 && sorted[at - 1] > value; at--) {
            sorted[at] = sorted[at - 1];
        }
        for (; at + 1 < size && sorted[at + 1] < value; at++) {
            sorted[at] = sorted[at + 1];
        }
        sorted[at] = value;
        byAge[next] = value;
        next = next + 1 == byAge.length ? 0 : next + 1;
    }
}
