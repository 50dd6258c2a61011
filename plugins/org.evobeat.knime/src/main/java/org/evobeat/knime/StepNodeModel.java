package org.evobeat.knime;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.table.TableSpec;
import org.evobeat.knime.port.NodePorts;
import org.evobeat.knime.settings.LocalPaths;
import org.evobeat.knime.settings.SavedSettings;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Step;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

/** Runs a step for KNIME. */
public final class StepNodeModel extends NodeModel {
    /** The share of the progress bar for reading the inputs, and again for writing the outputs. */
    private static final double CONVERSION_SHARE = 0.15;

    private final Step step;
    private final ViewFile view = new ViewFile();
    private SavedSettings settings;

    StepNodeModel(Step step) {
        super(NodePorts.types(step.info().inputs()), NodePorts.types(step.info().outputs()));
        this.step = step;
        this.settings = SavedSettings.defaults(step.info());
    }

    @Override
    protected PortObjectSpec[] configure(PortObjectSpec[] inputs) throws InvalidSettingsException {
        NodePorts ports = new NodePorts(step.info());
        try {
            Map<Integer, TableSpec> outputs = step.configure(settings.values(), ports.readSpecs(inputs));
            return ports.writeSpecs(outputs);
        } catch (BadInputException e) {
            throw new InvalidSettingsException(e.getMessage(), e);
        }
    }

    @Override
    protected PortObject[] execute(PortObject[] inputs, ExecutionContext execution)
            throws CanceledExecutionException, IOException, KNIMEException {
        NodeMonitor monitor = new NodeMonitor(execution);
        try {
            PortObject[] outputs = run(inputs, execution, monitor);
            if (!monitor.warnings().isEmpty()) {
                setWarningMessage(String.join("\n", monitor.warnings()));
            }
            return outputs;
        } catch (IOException | RuntimeException e) {
            // Cancelling interrupts the thread, so it can come back as any failure.
            execution.checkCanceled();
            // The error takes the warnings' place on the node, but they may explain it.
            monitor.warnings().forEach(getLogger()::warn);
            if (e instanceof BadInputException) {
                throw new KNIMEException(e.getMessage(), e);
            }
            throw e;
        }
    }

    private PortObject[] run(PortObject[] objects, ExecutionContext execution, Monitor monitor)
            throws CanceledExecutionException, IOException {
        double start = step.info().inputs().isEmpty() ? 0 : CONVERSION_SHARE;
        double end = step.info().outputs().isEmpty() ? 1 : 1 - CONVERSION_SHARE;
        NodePorts ports = new NodePorts(step.info());
        Inputs inputs = ports.read(objects, monitor.part(0, start));
        Optional<Path> viewFile = step.info().view().isPresent() ? Optional.of(view.create()) : Optional.empty();
        Context context = new NodeContext(monitor.part(start, end), viewFile);
        List<PortData> outputs = step.execute(settings.values(), inputs, context);
        try {
            return ports.write(outputs, execution, monitor.part(end, 1));
        } finally {
            // The signals are in their cells' file stores now.
            Recordings.release(PortData.tables(outputs), List.of());
        }
    }

    @Override
    protected void saveSettingsTo(NodeSettingsWO saved) {
        settings.save(saved);
    }

    @Override
    protected void validateSettings(NodeSettingsRO saved) throws InvalidSettingsException {
        SavedSettings.load(step.info(), saved);
    }

    @Override
    protected void loadValidatedSettingsFrom(NodeSettingsRO saved) throws InvalidSettingsException {
        settings = SavedSettings.load(step.info(), saved);
    }

    ViewFile view() {
        return view;
    }

    // A step keeps nothing between runs but its view.

    @Override
    protected void reset() {
        view.clear();
    }

    @Override
    protected void onDispose() {
        view.clear();
    }

    @Override
    protected void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {
        view.save(folder.toPath());
    }

    @Override
    protected void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {
        view.load(folder.toPath());
    }

    private final class NodeContext implements Context {
        private final Monitor monitor;
        private final Optional<Path> viewFile;

        NodeContext(Monitor monitor, Optional<Path> viewFile) {
            this.monitor = monitor;
            this.viewFile = viewFile;
        }

        @Override
        public Optional<Path> viewFile() {
            return viewFile;
        }

        @Override
        public Monitor monitor() {
            return monitor;
        }

        @Override
        public Path resolve(String location) {
            return LocalPaths.resolve(location);
        }

        @Override
        public void publish(String name, double value) {
            pushFlowVariableDouble(name, value);
        }

        @Override
        public void publish(String name, String value) {
            pushFlowVariableString(name, value);
        }
    }
}
