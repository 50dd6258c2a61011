package org.evobeat.core.edge;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Csv;
import org.evobeat.core.model.Feature;
import org.evobeat.core.record.Aami;

/** What a model's labels and inputs are called in C. */
final class ModelNames {
    static final int MAX_LABELS = 0xFFFF;

    private final List<Feature> features;
    private final List<String> inputs;
    private final List<String> labels;
    private final Map<String, Integer> inputPlaces;
    private final Map<String, Integer> labelPlaces;

    /**
     * Names a model's parts.
     *
     * @param inputs all values in the device's row
     * @param labels in the order of their indices in C; the first is that of a normal beat
     */
    ModelNames(List<Feature> features, List<String> inputs, List<String> labels) {
        if (labels.size() > MAX_LABELS) {
            throw new BadInputException("A model in C can have " + MAX_LABELS + " labels, and this one has more");
        }
        this.features = features;
        this.inputs = inputs;
        this.labels = labels;
        inputPlaces = places(inputs);
        labelPlaces = places(labels);
    }

    private static Map<String, Integer> places(List<String> names) {
        return IntStream.range(0, names.size()).boxed().collect(Collectors.toMap(names::get, place -> place));
    }

    List<Feature> features() {
        return features;
    }

    List<String> labels() {
        return labels;
    }

    static List<String> normalFirst(List<String> classes) {
        return classes.stream()
                .sorted(Comparator.comparing(label -> !label.equals(Aami.N.name())))
                .toList();
    }

    /** Where one of the model's features stands in the device's row. */
    int place(int feature) {
        String name = features.get(feature).name();
        int input = inputPlaces.getOrDefault(name, -1);
        if (input < 0) {
            throw new BadInputException("The model reads \"" + name + "\", which its signal path does not make");
        }
        return input;
    }

    /** The constant for that place. */
    String feature(int feature) {
        return input(place(feature));
    }

    private String input(int input) {
        return CText.identifier("EVOBEAT_F", input, inputs.get(input));
    }

    String label(String label) {
        return CText.identifier("EVOBEAT_L", requireNonNull(labelPlaces.get(label)), label);
    }

    String declarations() {
        Map<String, List<String>> values =
                features.stream().filter(Feature::nominal).collect(Collectors.toMap(Feature::name, Feature::values));
        StringBuilder text = new StringBuilder("enum {\n");
        labels.forEach(label -> text.append("    ").append(label(label)).append(",\n"));
        text.append("    EVOBEAT_LABELS\n};\n\n#define EVOBEAT_NORMAL " + label(labels.get(0)) + "\n\nenum {\n");
        for (int input = 0; input < inputs.size(); input++) {
            List<String> own = values.get(inputs.get(input));
            text.append("    ")
                    .append(input(input))
                    .append(own == null ? ",\n" : ", " + CText.comment(String.join(", ", own)) + "\n");
        }
        return text + "};\n\nextern const char *const evobeat_labels[EVOBEAT_LABELS];\n";
    }

    /** The programs print labels as CSV, often to a terminal. */
    String definitions() {
        return "const char *const evobeat_labels[EVOBEAT_LABELS] = {"
                + labels.stream()
                        .map(label -> CText.string(Csv.withoutFormula(label.replaceAll("\\p{Cc}", "_"))))
                        .collect(Collectors.joining(", "))
                + "};\n";
    }
}
