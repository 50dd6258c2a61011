package org.evobeat.install.probe;

import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.evobeat.core.Monitor;
import org.evobeat.core.figure.Png;
import org.evobeat.core.load.ModelReader;
import org.evobeat.core.model.ModelFile;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.nodes.Steps;

/** Learns rules and a Weka model from simulated patients, as JSON, and draws their spectrum. It calls on each library that the core embeds. */
public final class LearningProbe implements Supplier<List<String>>, Context {
    @Override
    public List<String> get() {
        Step simulator = Steps.byId("EcgSimulator");
        Settings small = Settings.defaults(simulator.info()).with("patients", 5).with("seconds", 40);
        PortData data = simulator.execute(small, new Inputs(Map.of()), this).get(0);
        String spectrum = draw(data);
        for (String id : List.of("ButterworthFilter", "SddDetector", "BeatSegmenter")) {
            Step step = Steps.byId(id);
            data = step.execute(Settings.defaults(step.info()), new Inputs(Map.of(0, data)), this)
                    .get(0);
        }
        return List.of(learn("RuleLearner", data), learn("WekaLearner", data), spectrum);
    }

    private String draw(PortData recordings) {
        Step plot = Steps.byId("SpectrumPlot");
        PortData figure = plot.execute(
                        Settings.defaults(plot.info()).with("folder", ""), new Inputs(Map.of(0, recordings)), this)
                .get(0);
        return Base64.getEncoder()
                .encodeToString(
                        Png.of(((PortData.OfFigure) figure).figure(), monitor()).orElseThrow());
    }

    private String learn(String id, PortData beats) {
        Step learner = Steps.byId(id);
        PortData model = learner.execute(Settings.defaults(learner.info()), new Inputs(Map.of(0, beats)), this)
                .get(0);
        return ModelFile.toJson(ModelReader.fromJson(ModelFile.toJson(((PortData.OfModel) model).model())));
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
