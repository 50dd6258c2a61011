package org.evobeat.core.signal;

/** The latest values of a stream, by their place in it. Before the stream starts, they are 0. */
public final class Ring {
    private final float[] values;
    private final int mask;

    /** Holds at least this many. */
    public Ring(int size) {
        values = new float[roomFor(size)];
        mask = values.length - 1;
    }

    /** The power of two that holds this many. */
    public static int roomFor(int size) {
        return Integer.highestOneBit(size - 1) * 2;
    }

    /** A count of samples as a float. It stops at 2^31, which is weeks, as a device cannot convert more. */
    public static float elapsed(long samples) {
        return (float) Math.min(samples, Integer.MAX_VALUE);
    }

    public void set(long place, float value) {
        values[(int) place & mask] = value;
    }

    public float get(long place) {
        return values[(int) place & mask];
    }
}
