package org.evobeat.core.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.file.Path;
import java.util.List;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.classify.Pipeline;
import org.evobeat.core.edge.DeviceProject;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.ModelFile;
import org.evobeat.core.model.Row;
import org.evobeat.core.record.Recording;
import org.evobeat.core.simulate.Simulator;
import org.evobeat.testing.FuzzTarget;

/** {@code model.json}. What loads must predict and be written again, and then classify and export or be refused. */
public final class ModelFuzz implements FuzzTarget {
    static final Recording RECORD = new Simulator(8, 180, 0.015, 1).patient(1);

    @Override
    public List<byte[]> seeds(Path scratch) {
        return SmallModels.ALL.stream().map(json -> json.getBytes(UTF_8)).toList();
    }

    @Override
    public void read(byte[] bytes, Path scratch) {
        Model model = ModelReader.fromBytes(bytes);
        for (float value : new float[] {0, Float.NaN, Float.MAX_VALUE}) {
            Row row = feature -> value;
            model.classifier().explain(model.classifier().predict(row), row, model.features());
        }
        model.classifier().describe(model.features());
        String json = ModelFile.toJson(model);
        assertThatCode(() -> ModelReader.fromJson(json)).doesNotThrowAnyException();
        worksOrIsRefused(() -> classify(model));
        worksOrIsRefused(() -> DeviceProject.of(model, 180, Monitor.SILENT));
    }

    static int classify(Model model) {
        return new Pipeline(model)
                .beats(RECORD).stream().map(Pipeline.Beat::reason).toList().size();
    }

    private static void worksOrIsRefused(Runnable use) {
        try {
            use.run();
        } catch (BadInputException e) {
            assertThat(e.getMessage()).isNotBlank();
        }
    }
}
