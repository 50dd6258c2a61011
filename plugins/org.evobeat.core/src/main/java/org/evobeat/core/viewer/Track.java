package org.evobeat.core.viewer;

import java.nio.ByteBuffer;

/**
 * Writes a row of millivolts in chunks, for {@code signal.js}. A chunk is its step as a float, and then a varint for
 * each value: 0 if it is missing, else one more than the zigzag code of its change in steps.
 */
final class Track {
    static final int CHUNK = 1 << 15;

    /** MIT-BIH's own resolution, and a twentieth of a small square of the paper. */
    private static final double COARSEST_STEP = 0.005;

    /** A faint signal gets finer steps. */
    private static final int FEWEST_STEPS = 256;

    /** Keeps every code within an int, however large the values are. */
    private static final int MOST_STEPS = 1 << 27;

    private static final int LONGEST_VARINT = 5;

    private final Blocks blocks;
    private final String id;
    private final float[] values = new float[CHUNK];
    private int size;
    private int chunks;

    Track(Blocks blocks, String id) {
        this.blocks = blocks;
        this.id = id;
    }

    void add(float value) {
        values[size++] = value;
        if (size == CHUNK) {
            flush();
        }
    }

    void flush() {
        if (size == 0) {
            return;
        }
        float step = step();
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES + LONGEST_VARINT * size);
        bytes.putFloat(step);
        int last = 0;
        for (int index = 0; index < size; index++) {
            int code = 0;
            if (Float.isFinite(values[index])) {
                int change = (int) Math.rint(values[index] / (double) step) - last;
                last += change;
                code = ((change << 1) ^ (change >> 31)) + 1;
            }
            for (; code > 0x7f; code >>>= 7) {
                bytes.put((byte) (code | 0x80));
            }
            bytes.put((byte) code);
        }
        blocks.noise(id + "-" + chunks++, bytes.array(), bytes.position());
        size = 0;
    }

    private float step() {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < size; index++) {
            float value = values[index];
            if (Float.isFinite(value)) {
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
        }
        double wanted = high > low ? Math.min(COARSEST_STEP, (high - low) / FEWEST_STEPS) : COARSEST_STEP;
        return Math.max(Float.MIN_NORMAL, (float) Math.max(wanted, Math.max(-low, high) / MOST_STEPS));
    }
}
