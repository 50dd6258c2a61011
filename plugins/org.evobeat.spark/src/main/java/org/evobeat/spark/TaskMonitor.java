package org.evobeat.spark;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.apache.spark.TaskContext;
import org.evobeat.core.Monitor;
import org.jspecify.annotations.Nullable;

/** Keeps a task's first warnings, and ends its work once Spark has killed it. */
final class TaskMonitor implements Monitor {
    private static final int MAX_WARNINGS = 20;

    private final @Nullable TaskContext task = TaskContext.get();
    private final Set<String> warnings = new LinkedHashSet<>();

    @Override
    public void progress(double fraction, String message) {
        checkCancelled();
    }

    @Override
    public synchronized void warn(String message) {
        warnings.add(warnings.size() < MAX_WARNINGS ? message : "There are more warnings");
    }

    @Override
    public void checkCancelled() {
        if (task != null && task.isInterrupted()) {
            throw new CancellationException();
        }
    }

    synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }
}
