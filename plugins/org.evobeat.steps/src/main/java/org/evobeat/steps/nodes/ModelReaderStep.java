package org.evobeat.steps.nodes;

import java.util.List;
import java.util.Map;
import org.evobeat.core.classify.ShippedModel;
import org.evobeat.core.load.ModelReader;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The Model Reader. */
public final class ModelReaderStep implements Step {
    private static final Setting<String> FILE = Setting.text(Setting.Kind.INPUT_FILE, "file", "Model file", "")
            .described(
                    "A model.json from the Model Writer or from the learn command. Leave it empty for the shipped rules for the AAMI classes, which take Beat Features of the QRS Detector's beats at 180 Hz.")
            .unsetMeans("the shipped model");

    @Override
    public StepInfo info() {
        return new StepInfo(
                "ModelReader",
                "Model Reader",
                StepInfo.Group.READ_AND_WRITE,
                "Reads a saved model, or the one that comes with EvoBeat.",
                "Reads a model's JSON file, with its signal path and its history. The file holds only data, so reading one runs no code.",
                List.of(),
                List.of(Port.model("Model", "The model, for the Beat Predictor or the Edge Exporter.")),
                List.of(FILE));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {

        return Map.of();
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        return List.of(PortData.of(
                settings.get(FILE).isBlank()
                        ? ShippedModel.load()
                        : ModelReader.read(context.resolve(settings.get(FILE)))));
    }
}
