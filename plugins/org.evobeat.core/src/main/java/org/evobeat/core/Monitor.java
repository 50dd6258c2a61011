package org.evobeat.core;

import java.util.function.BiConsumer;

/** Where long work reports to. Any thread may call it. */
public interface Monitor {
    Monitor SILENT = new Monitor() {
        @Override
        public void progress(double fraction, String message) {}

        @Override
        public void warn(String message) {}
    };

    /** Reports how far the work is, from 0 to 1. Like {@link #checkCancelled}, it may end the work. */
    void progress(double fraction, String message);

    void warn(String message);

    /** Throws {@link java.util.concurrent.CancellationException} once the user has cancelled. */
    default void checkCancelled() {}

    /** A monitor for the part of this work that lies between two fractions. */
    default Monitor part(double from, double to) {
        return withProgress((fraction, message) -> progress(from + fraction * (to - from), message));
    }

    /** A monitor for work that runs beside the work that reports the progress. */
    default Monitor withoutProgress() {
        return withProgress((fraction, message) -> checkCancelled());
    }

    /** A monitor for one of this many jobs that run side by side. Only a lone job can say how far the work is. */
    default Monitor forOneOf(int jobs) {
        return jobs == 1 ? this : withoutProgress();
    }

    private Monitor withProgress(BiConsumer<Double, String> sink) {
        Monitor whole = this;
        return new Monitor() {
            @Override
            public void progress(double fraction, String message) {
                sink.accept(fraction, message);
            }

            @Override
            public void warn(String message) {
                whole.warn(message);
            }

            @Override
            public void checkCancelled() {
                whole.checkCancelled();
            }
        };
    }
}
