package org.evobeat.core.describe;

/** The median of the last few values, kept by sorting each into place. */
final class RunningMedian {
    private final float[] byAge;
    private final float[] sorted;
    private int size;
    private int next;

    RunningMedian(int capacity) {
        byAge = new float[capacity];
        sorted = new float[capacity];
    }

    /** NaN while there are no values. */
    float median() {
        return size == 0 ? Float.NaN : sorted[size / 2];
    }

    void add(float value) {
        int at = 0;
        if (size < sorted.length) {
            at = size++;
        } else {
            while (sorted[at] < byAge[next]) {
                at++;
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
