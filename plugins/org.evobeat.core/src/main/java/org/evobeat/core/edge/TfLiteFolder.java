package org.evobeat.core.edge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evobeat.core.Resources;
import org.evobeat.core.io.Csv;
import org.evobeat.core.model.Model;
import org.evobeat.core.neural.NeuralClassifier;
import org.evobeat.core.tflite.TfLiteFile;

/** What an exported network gets beside its C. */
final class TfLiteFolder {
    static final String FILES = "tflite/(model\\.tflite|model-int8\\.tflite|inputs\\.csv|outputs\\.csv|README\\.md)";

    private TfLiteFolder() {}

    /** By their paths; none for a model that is no network. */
    static Map<String, byte[]> files(Model model) {
        if (!(model.classifier() instanceof NeuralClassifier network)) {
            return Map.of();
        }
        return Map.of(
                "tflite/model.tflite", TfLiteFile.of(network, false),
                "tflite/model-int8.tflite", TfLiteFile.of(network, true),
                "tflite/inputs.csv",
                        column(
                                "input",
                                network.encoding().inputs().stream().map(input -> input.name(model.features()))),
                "tflite/outputs.csv", column("class", network.classes().stream()),
                "tflite/README.md",
                        Resources.text(TfLiteFolder.class, "README-tflite.md").getBytes(UTF_8));
    }

    private static byte[] column(String heading, Stream<String> cells) {
        return Stream.concat(Stream.of(heading), cells)
                .map(Csv::line)
                .collect(Collectors.joining())
                .getBytes(UTF_8);
    }
}
