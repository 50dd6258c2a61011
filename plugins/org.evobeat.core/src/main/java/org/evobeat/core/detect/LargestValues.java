package org.evobeat.core.detect;

/** The largest values seen so far, in a heap of fixed size with the smallest of them on top. */
final class LargestValues {
    private final float[] heap;
    private int size;

    LargestValues(int capacity) {
        heap = new float[capacity];
    }

    void offer(float value) {
        if (size < heap.length) {
            int at = size++;
            while (at > 0 && heap[(at - 1) / 2] > value) {
                heap[at] = heap[(at - 1) / 2];
                at = (at - 1) / 2;
            }
            heap[at] = value;
        } else if (value > heap[0]) {
            replaceTop(value);
        }
    }

    /** Gives the value of this rank, where 1 is the largest, and forgets all values. */
    float drain(int rank) {
        while (size > rank) {
            size--;
            replaceTop(heap[size]);
        }
        float value = size == 0 ? Float.POSITIVE_INFINITY : heap[0];
        size = 0;
        return value;
    }

    private void replaceTop(float value) {
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && heap[child + 1] < heap[child]) {
                child++;
            }
            if (heap[child] >= value) {
                break;
            }
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = value;
    }
}
