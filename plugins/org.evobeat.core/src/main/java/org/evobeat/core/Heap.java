package org.evobeat.core;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Keeps work whose memory grows with a record from filling Java's heap. */
public final class Heap {
    /** The rest is for the other tables, and for the collector, which cannot give all of a heap to large arrays. */
    private static final int SPARE_MEGABYTES = (int) (megabytes() * 0.6);

    private static final Semaphore FREE = new Semaphore(SPARE_MEGABYTES, true);

    private Heap() {}

    /** The most that the heap may grow to. */
    public static int megabytes() {
        return (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() >> 20);
    }

    /**
     * Refuses what will not fit.
     *
     * @param subject what needs the memory, to start a sentence
     * @param remedy how to do without it, to start another
     */
    public static void require(long bytes, String subject, String remedy) {
        if (bytes >> 20 > SPARE_MEGABYTES) {
            throw new BadInputException(subject + " needs " + (bytes >> 20) + " MB, and Java can spare "
                    + SPARE_MEGABYTES + " MB. " + remedy + ", or give Java more with -Xmx, in JAVA_OPTS or knime.ini");
        }
    }

    /** Runs work that needs this much for a while. If only some such jobs fit at once, the others wait. */
    public static <T> T borrow(long bytes, String subject, String remedy, Supplier<T> work) {
        require(bytes, subject, remedy);
        int megabytes = (int) (bytes >> 20);
        FREE.acquireUninterruptibly(megabytes);
        try {
            return work.get();
        } finally {
            FREE.release(megabytes);
        }
    }
}
