package org.evobeat.steps.nodes;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evobeat.core.arff.ArffWriter;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The ARFF Writer. */
public final class ArffWriterStep implements Step {
    private static final Setting<String> NAME = Setting.text("name", "File name, with no ending", "beats")
            .described("One table goes to NAME.arff. Two go to NAME-train.arff and NAME-test.arff.");
    private static final Setting<String> NORMAL = Setting.text("normalClass", "Merge all classes but", "")
            .described(
                    "With a class here, such as N, every other class is written as X. Leave it empty to keep all classes.")
            .unsetMeans("keep every class");

    @Override
    public StepInfo info() {
        return new StepInfo(
                "ArffWriter",
                "ARFF Writer",
                StepInfo.Group.READ_AND_WRITE,
                "Writes tables for Weka, BioHEL and the learn command.",
                "Writes the feature columns and then the class, and none of the columns that say whose beat a row is. A training and a test file that are written together declare the same values in the same order, as Weka and BioHEL need.",
                List.of(
                        Port.table("Beats", "The rows to write; the training rows, if there are two tables."),
                        Port.table("Test beats", "Rows with the same columns.").asOptional()),
                List.of(),
                List.of(Common.OUTPUT_FOLDER, NAME, Common.CLASS_COLUMN, NORMAL, Common.IGNORED_COLUMNS));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {

        List<String> features = Common.features(settings, Common.first(inputs));
        inputs.values().forEach(spec -> features.forEach(spec::require));
        return Common.writerOf(settings, NAME);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        Path folder = Common.outputFolder(settings, context);
        String name = Common.fileName(settings, NAME);
        Optional<Table> test = inputs.optionalTable(1);
        Map<Path, Table> files = new LinkedHashMap<>();
        files.put(
                folder.resolve(name + (test.isPresent() ? "-train.arff" : ".arff")),
                inputs.table(0).requireRows("write"));
        test.ifPresent(table -> files.put(folder.resolve(name + "-test.arff"), table.requireRows("write")));
        new ArffWriter(
                        Common.features(settings, inputs.table(0).spec()),
                        settings.get(Common.CLASS_COLUMN),
                        settings.get(NORMAL).strip())
                .write(name, files, context.monitor());
        return List.of();
    }
}
