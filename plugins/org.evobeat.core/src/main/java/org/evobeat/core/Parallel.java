package org.evobeat.core;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;

/** Work on all cores whose results, and whose first error, are those of a plain loop. */
public final class Parallel {
    private Parallel() {}

    public static <T, R> List<R> map(List<T> items, Function<T, R> work, Function<T, String> name, Monitor monitor) {
        AtomicInteger done = new AtomicInteger();
        return items.parallelStream()
                .map(item -> {
                    monitor.checkCancelled();
                    Supplier<R> outcome = attempt(() -> work.apply(item));
                    monitor.progress(done.incrementAndGet() / (double) items.size(), name.apply(item));
                    return outcome;
                })
                .toList()
                .stream()
                .map(Supplier::get)
                .toList();
    }

    /** Runs work whose parallel streams share this many threads; 0 stands for all cores. */
    public static <R> R withThreads(int threads, Supplier<R> work) {
        int size = threads == 0 ? Runtime.getRuntime().availableProcessors() : threads;
        ForkJoinPool pool = new ForkJoinPool(size);
        try {
            // A plain join could run the work on this thread, and so in the common pool.
            return CompletableFuture.supplyAsync(() -> attempt(work), pool)
                    .join()
                    .get();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e;
        } finally {
            pool.shutdownNow();
        }
    }

    /** Holds a failure back, since fork/join would wrap it and lose its message. */
    private static <R> Supplier<R> attempt(Supplier<R> work) {
        try {
            R result = work.get();
            return () -> result;
        } catch (RuntimeException e) {
            return () -> {
                throw e;
            };
        }
    }
}
