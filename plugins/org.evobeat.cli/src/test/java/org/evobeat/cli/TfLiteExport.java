package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.evobeat.core.load.ModelReader;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Prediction;
import org.evobeat.core.model.Row;
import org.evobeat.core.neural.Encoding;
import org.evobeat.core.neural.NeuralClassifier;
import org.evobeat.core.table.Table;
import org.evobeat.testing.TfLite;

/** Holds the {@code .tflite} files in a workflow's output folder to its {@code model.json}. */
final class TfLiteExport {
    private TfLiteExport() {}

    /** Takes labelled rows of numbers, none of them missing. */
    static void assertAgreesWithJava(Path out, Table beats) {
        Model model = ModelReader.read(out.resolve("model.json"));
        NeuralClassifier network = (NeuralClassifier) model.classifier();
        List<Encoding.Input> order = network.encoding().inputs();
        IntFunction<Row> rows = model.rows(beats);
        float[][] inputs = new float[beats.rowCount()][order.size()];
        for (int row = 0; row < inputs.length; row++) {
            for (int i = 0; i < order.size(); i++) {
                inputs[row][i] = rows.apply(row).value(order.get(i).feature());
            }
        }
        float[][] floats = TfLite.run(out.resolve("apollo3/tflite/model.tflite"), inputs);
        float[][] bytes = TfLite.run(out.resolve("apollo3/tflite/model-int8.tflite"), inputs);
        double farthest = 0;
        double inJava = 0;
        double inBytes = 0;
        for (int row = 0; row < inputs.length; row++) {
            Prediction java = network.predict(rows.apply(row));
            int best = 0;
            for (int i = 0; i < network.classes().size(); i++) {
                farthest = Math.max(
                        farthest,
                        Math.abs(floats[row][i]
                                - java.scores().get(network.classes().get(i))));
                best = bytes[row][i] > bytes[row][best] ? i : best;
            }
            String actual = beats.column("label").text(row);
            inJava += java.label().equals(actual) ? 100.0 / inputs.length : 0;
            inBytes += network.classes().get(best).equals(actual) ? 100.0 / inputs.length : 0;
        }
        System.out.println(network.summary() + ", on " + inputs.length + " rows: floats differ by up to " + farthest
                + "; accuracy " + inJava + " in Java and " + inBytes + " in eight bits");
        assertThat(farthest).isLessThan(1e-4);
        assertThat(inJava).isGreaterThan(80);
        assertThat(Math.abs(inBytes - inJava)).isLessThan(0.5);
    }
}
