package org.evobeat.core.arff;

import java.util.concurrent.atomic.AtomicLong;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Numbers;

/** A table has a cell for each value that a sparse row leaves out, so a small file could ask for any amount of memory. */
final class SparseRoom {
    private static final long MAX_CELLS = 100_000_000;

    private final long limit = Math.min(MAX_CELLS, Runtime.getRuntime().maxMemory() / 4 / Float.BYTES);
    private final AtomicLong taken = new AtomicLong();

    void take(long cells) {
        if (taken.addAndGet(cells) > limit) {
            throw new BadInputException("its sparse rows leave out more than the limit of " + Numbers.grouped(limit)
                    + " values" + (limit < MAX_CELLS ? ", which take a quarter of Java's memory" : ""));
        }
    }
}
