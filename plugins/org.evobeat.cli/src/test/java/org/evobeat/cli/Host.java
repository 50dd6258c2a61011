package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.evobeat.core.Monitor;
import org.evobeat.core.figure.Figure;
import org.evobeat.core.figure.Png;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.nodes.Steps;

/** Runs single steps, holds each to the columns that it promised, and keeps what they warn of and publish. */
final class Host implements Context, Monitor {
    final List<String> warnings = new CopyOnWriteArrayList<>();
    final Map<String, Double> figures = new HashMap<>();

    static Table table(PortData data) {
        return ((PortData.OfTable) data).table();
    }

    static Figure figure(PortData data) {
        return ((PortData.OfFigure) data).figure();
    }

    /** Fails the test if the figure cannot be drawn. */
    void paint(PortData data) {
        assertThat(Png.of(figure(data), this)).as(warnings::toString).isPresent();
    }

    List<PortData> run(String id, Map<String, Object> changes, PortData... inputs) {
        Step step = Steps.byId(id);
        Settings settings = Settings.defaults(step.info());
        for (Map.Entry<String, Object> change : changes.entrySet()) {
            settings = settings.with(change.getKey(), change.getValue());
        }
        Map<Integer, PortData> connected = new HashMap<>();
        Map<Integer, TableSpec> specs = new HashMap<>();
        for (int port = 0; port < inputs.length; port++) {
            connected.put(port, inputs[port]);
            if (inputs[port] instanceof PortData.OfTable data) {
                specs.put(port, data.table().spec());
            }
        }
        Map<Integer, TableSpec> promised = step.configure(settings, specs);
        List<PortData> outputs = step.execute(settings, new Inputs(connected), this);
        assertThat(outputs).hasSameSizeAs(step.info().outputs());
        // KNIME makes every figure, whether or not anyone looks at it.
        outputs.stream().filter(PortData.OfFigure.class::isInstance).forEach(Host::figure);
        promised.forEach((port, spec) ->
                assertThat(table(outputs.get(port)).spec().names()).isEqualTo(spec.names()));
        return outputs;
    }

    @Override
    public Monitor monitor() {
        return this;
    }

    @Override
    public void progress(double fraction, String message) {}

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public Path resolve(String location) {
        return Path.of(location);
    }

    @Override
    public void publish(String name, double value) {
        figures.put(name, value);
    }

    @Override
    public void publish(String name, String value) {}
}
