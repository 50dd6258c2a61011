package org.evobeat.core.signal;

/** The latest values of a stream, by their place in it. Before the stream starts, they are 0. */
public final class Ring {
    private final float[] values;
    private final int mask;

    /** Holds at least this many. */
    public Ring(int size) {
        values = new float[Integer.highestOneBit(size - 1) * 2];
        mask = values.length - 1;
    }

    public void set(long place, float value) {
        values[(int) place & mask] = value;
    }

    public float get(long place) {
        return values[(int) place & mask];
    }
}
