package org.evobeat.steps.nodes;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.evobeat.core.edge.DeviceProject;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The Edge Exporter. */
public final class EdgeExporterStep implements Step {
    private static final Setting<String> NAME = Setting.text("name", "Project name", "apollo3")
            .described("The name of the project's folder, inside the output folder.");

    @Override
    public StepInfo info() {
        return new StepInfo(
                "EdgeExporter",
                "Edge Exporter",
                StepInfo.Group.DEPLOY,
                "Writes a model and its signal path as C for the Apollo3.",
                """
                Writes C99 with no heap for the filter, the detector, the segmenter and the rules, with a Makefile and a README. It gives exactly the beats and labels that the workflow does. In the folder, "make host" builds it for your computer and "make cortex-m4" for the Apollo3's core.

                A step that needs the whole record is refused, with the setting to change. If the model does not know its signal path, only the rules are written, and a warning says why.""",
                List.of(Common.MODEL_IN),
                List.of(),
                List.of(Common.OUTPUT_FOLDER, NAME));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        return Common.writerOf(settings, NAME);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        Path folder = Common.outputFolder(settings, context).resolve(Common.fileName(settings, NAME));
        DeviceProject.of(inputs.model(0), 360, context.monitor()).write(folder);
        context.publish("device project", folder.toString());
        return List.of();
    }
}
