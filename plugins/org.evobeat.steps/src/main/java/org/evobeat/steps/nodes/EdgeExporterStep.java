package org.evobeat.steps.nodes;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.evobeat.core.edge.DeviceProject;
import org.evobeat.core.edge.Footprint;
import org.evobeat.core.io.Folders;
import org.evobeat.core.signal.Resampling;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Setting.Choice;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The Edge Exporter. */
public final class EdgeExporterStep implements Step {
    enum Content {
        WHOLE_PATH,
        CLASSIFIER
    }

    private static final Setting<Content> CONTENT = Setting.choice(
                    "content",
                    "Export",
                    Content.WHOLE_PATH,
                    new Choice(
                            Content.WHOLE_PATH, "The whole path", "From millivolts to labelled beats, with firmware."),
                    new Choice(
                            Content.CLASSIFIER,
                            "The classifier alone",
                            "It labels rows of features that you compute. The model's path need not stream."))
            .described("How much of the model becomes C.");
    private static final Setting<String> NAME = Setting.text("name", "Project name", "apollo3")
            .described("The name of the project's folder, inside the output folder.");
    private static final Setting<Double> RATE = Setting.number(
                    "rate", "The device's sampling rate (Hz)", 360, Resampling.MIN_RATE, Resampling.MAX_RATE)
            .described("The rate at which the device samples. The C resamples to the model's own rate.")
            .when(CONTENT, Content.WHOLE_PATH);
    private static final Setting<Boolean> MEASURE = Setting.flag("measure", "Compile it, to measure its size", true)
            .described(
                    "Compiles the project, which takes a few seconds. It needs make and arm-none-eabi-gcc on the PATH, and QEMU to count instructions.");

    @Override
    public StepInfo info() {
        return new StepInfo(
                "EdgeExporter",
                "Edge Exporter",
                StepInfo.Group.DEPLOY,
                "Writes a model and its signal path as C for the Apollo3.",
                """
                Writes the model's whole signal path and its classifier as C99 with no heap, with firmware for the SparkFun Edge, an Arduino library and a README. A network is also written for TensorFlow Lite, in floats and in eight bits. The C gives exactly the beats and labels that the workflow does. In the folder, "make host" builds it for your computer and "make firmware" for the board. The firmware has run in emulators, and not on a board.

                A step that needs the whole record is refused, with the setting to change. If the model does not know its signal path, only the classifier is written, and a warning says why.""",
                List.of(Common.MODEL_IN),
                List.of(
                        Port.table(
                                "Footprint",
                                "Flash, RAM, stack, and instructions for each sample. Where a value is missing, its note says why.")),
                List.of(Common.OUTPUT_FOLDER, NAME, CONTENT, RATE, MEASURE));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        Common.required(settings, Common.OUTPUT_FOLDER);
        Common.fileName(settings, NAME);
        return Map.of(0, Footprint.SPEC);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        Path folder = Folders.inside(Common.outputFolder(settings, context), Common.fileName(settings, NAME));
        DeviceProject project = settings.get(CONTENT) == Content.CLASSIFIER
                ? DeviceProject.ofClassifier(inputs.model(0))
                : DeviceProject.of(inputs.model(0), settings.get(RATE), context.monitor());
        project.write(folder);
        context.publish("device project", folder.toString());
        Footprint footprint = settings.get(MEASURE)
                ? Footprint.measure(project, folder, context.monitor())
                : Footprint.unmeasured("the setting \"" + MEASURE.title() + "\" is off");
        context.publish("footprint", footprint.summary());
        return List.of(PortData.of(footprint.table()));
    }
}
