package org.evobeat.knime;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArraySet;
import org.evobeat.core.Monitor;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;

/** Passes progress and cancellation through. It collects warnings, since a node shows only the last one it is given. */
final class NodeMonitor implements Monitor {
    private final ExecutionMonitor execution;
    private final Set<String> warnings = new CopyOnWriteArraySet<>();

    NodeMonitor(ExecutionMonitor execution) {
        this.execution = execution;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public void progress(double fraction, String message) {
        checkCancelled();
        execution.setProgress(fraction, message);
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public void checkCancelled() {
        try {
            execution.checkCanceled();
        } catch (CanceledExecutionException e) {
            throw new CancellationException(e.getMessage());
        }
    }
}
