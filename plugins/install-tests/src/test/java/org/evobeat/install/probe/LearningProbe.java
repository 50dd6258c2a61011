package org.evobeat.install.probe;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.evobeat.core.Monitor;
import org.evobeat.core.load.ModelReader;
import org.evobeat.core.model.ModelFile;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.nodes.Steps;

/** Learns a model from simulated patients and gives its JSON. It calls on each library that the core embeds. */
public final class LearningProbe implements Supplier<String>, Context {
    @Override
    public String get() {
        Step simulator = Steps.byId("EcgSimulator");
        Settings small = Settings.defaults(simulator.info()).with("patients", 5).with("seconds", 40);
        PortData data = simulator.execute(small, new Inputs(Map.of()), this).get(0);
        for (String id : List.of("ButterworthFilter", "SddDetector", "BeatSegmenter", "RuleLearner")) {
            Step step = Steps.byId(id);
            data = step.execute(Settings.defaults(step.info()), new Inputs(Map.of(0, data)), this)
                    .get(0);
        }
        return ModelFile.toJson(ModelReader.fromJson(ModelFile.toJson(((PortData.OfModel) data).model())));
    }

    @Override
    public Monitor monitor() {
        return Monitor.SILENT;
    }

    @Override
    public Path resolve(String location) {
        return Path.of(location);
    }

    @Override
    public void publish(String name, double value) {}

    @Override
    public void publish(String name, String value) {}
}
