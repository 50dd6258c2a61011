package org.evobeat.cli;

import java.io.PrintWriter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.evobeat.core.Monitor;

/** Prints warnings at once, and progress only for work that takes a while. */
final class ConsoleMonitor implements Monitor {
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(3);

    private final PrintWriter err;
    private final String prefix;
    private final Set<String> warned = new LinkedHashSet<>();
    private long lastPrinted = System.nanoTime();

    ConsoleMonitor(PrintWriter err, String prefix) {
        this.err = err;
        this.prefix = prefix;
    }

    @Override
    public synchronized void progress(double fraction, String message) {
        if (System.nanoTime() - lastPrinted > QUIET_NANOS) {
            err.println("  " + Math.round(100 * fraction) + "% " + message);
            lastPrinted = System.nanoTime();
        }
    }

    @Override
    public synchronized void warn(String message) {
        // Each lead of a record repeats what is wrong with its header.
        if (warned.add(message)) {
            err.println("warning: " + prefix + message);
        }
    }

    synchronized List<String> warnings() {
        return List.copyOf(warned);
    }
}
