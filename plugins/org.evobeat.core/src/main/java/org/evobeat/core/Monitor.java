package org.evobeat.core;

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
        Monitor whole = this;
        return new Monitor() {
            @Override
            public void progress(double fraction, String message) {
                whole.progress(from + fraction * (to - from), message);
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
