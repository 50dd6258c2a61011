package org.evobeat.core.viewer;

import org.evobeat.core.record.Signal;
import org.jspecify.annotations.Nullable;

/** Writes a signal with its least and greatest values at two coarser levels, so that any zoom reads few values. */
final class Pyramid {
    /** How many values of one level make a value of the next. */
    static final int FACTOR = 64;

    private final Track lows;
    private final Track highs;
    private final @Nullable Pyramid coarser;
    private float low = Float.POSITIVE_INFINITY;
    private float high = Float.NEGATIVE_INFINITY;
    private int count;

    private Pyramid(Blocks blocks, String id, @Nullable Pyramid coarser) {
        lows = new Track(blocks, id + "-low");
        highs = new Track(blocks, id + "-high");
        this.coarser = coarser;
    }

    /** Writes this many samples from the signal's start. */
    static void write(Signal signal, long length, Blocks blocks, String id) {
        Track samples = new Track(blocks, id + "-0");
        Pyramid levels = new Pyramid(blocks, id + "-1", new Pyramid(blocks, id + "-2", null));
        long left = length;
        for (float[] block : signal.blocks()) {
            for (int index = 0; index < Math.min(left, block.length); index++) {
                samples.add(block[index]);
                levels.add(block[index], block[index]);
            }
            left -= block.length;
            if (left <= 0) {
                break;
            }
        }
        samples.flush();
        levels.flush();
    }

    /** A stretch with no known sample keeps its infinite bounds, which a track takes as missing. */
    private void add(float least, float greatest) {
        low = least < low ? least : low;
        high = greatest > high ? greatest : high;
        if (++count == FACTOR) {
            endStretch();
        }
    }

    private void endStretch() {
        lows.add(low);
        highs.add(high);
        if (coarser != null) {
            coarser.add(low, high);
        }
        low = Float.POSITIVE_INFINITY;
        high = Float.NEGATIVE_INFINITY;
        count = 0;
    }

    private void flush() {
        if (count > 0) {
            endStretch();
        }
        lows.flush();
        highs.flush();
        if (coarser != null) {
            coarser.flush();
        }
    }
}
