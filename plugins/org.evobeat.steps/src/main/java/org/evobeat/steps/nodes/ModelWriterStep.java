package org.evobeat.steps.nodes;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.evobeat.core.model.ModelFile;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The Model Writer. */
public final class ModelWriterStep implements Step {
    private static final Setting<String> NAME =
            Setting.text("name", "File name", "model.json").described("The name of the file in the output folder.");

    @Override
    public StepInfo info() {
        return new StepInfo(
                "ModelWriter",
                "Model Writer",
                StepInfo.Group.READ_AND_WRITE,
                "Saves a model as a JSON file.",
                "The file holds the rules, the signal path, the learner's settings and seed, the names of the training patients, and a hash of the training data. The Model Reader and the export command read it.",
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
        Path file = Common.outputFolder(settings, context).resolve(Common.fileName(settings, NAME));
        ModelFile.write(inputs.model(0), file);
        context.publish("model file", file.toString());
        return List.of();
    }
}
