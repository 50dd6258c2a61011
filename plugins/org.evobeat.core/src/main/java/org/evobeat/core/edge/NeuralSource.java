package org.evobeat.core.edge;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.model.Feature;
import org.evobeat.core.neural.Encoding;
import org.evobeat.core.neural.Layer;
import org.evobeat.core.neural.Network;
import org.evobeat.core.neural.NeuralClassifier;
import org.evobeat.core.neural.PairVote;
import org.evobeat.core.neural.Shape;

/** A network, and any pairwise ones, as C tables. */
record NeuralSource(NeuralClassifier classifier, ModelNames names) implements ClassifierSource {
    NeuralSource(NeuralClassifier classifier, List<Feature> features, List<String> inputs) {
        this(classifier, new ModelNames(features, inputs, ModelNames.normalFirst(classifier.classes())));
    }

    @Override
    public List<String> modules() {
        return List.of("neural", "math");
    }

    @Override
    public String macros() {
        int widest = Stream.concat(
                        Stream.of(classifier.network()),
                        classifier.pairs().stream().map(PairVote.Pair::network))
                .flatMap(network -> network.shapes().stream())
                .mapToInt(Shape::outputs)
                .max()
                .orElseThrow();
        return new Definitions()
                .whole("INPUTS", classifier.encoding().inputs().size())
                .whole("WIDEST", widest)
                .whole("OUTPUTS", classifier.classes().size())
                .macros();
    }

    @Override
    public String definitions() {
        Definitions c = new Definitions()
                .table(
                        "evobeat_input",
                        "inputs",
                        classifier.encoding().inputs().stream().map(this::input).toList())
                .table(
                        "uint16_t",
                        "outputs",
                        classifier.classes().stream().map(names::label).toList());
        String main = add("main", classifier.network(), c);
        String vote = classifier.vote().map(own -> add(own, c)).orElse("0, 0, 0.0f, 0.0f");
        return c.tables() + "\nconst evobeat_classifier evobeat_model = {evobeat_inputs, evobeat_outputs, " + main
                + ", " + vote + "};\n";
    }

    private String input(Encoding.Input input) {
        return "{" + names.feature(input.feature()) + ", " + CText.number((float) input.value()) + ", "
                + CText.number(input.offset()) + ", " + CText.number(input.scale()) + ", " + CText.number(input.usual())
                + "}";
    }

    private String add(PairVote vote, Definitions c) {
        List<String> rows = new ArrayList<>();
        for (PairVote.Pair pair : vote.pairs()) {
            List<String> classes = classifier.classes();
            rows.add(CText.comment(classes.get(pair.first()) + " against " + classes.get(pair.second())) + " {"
                    + add("pair" + rows.size(), pair.network(), c) + ", " + pair.first() + ", " + pair.second() + ", "
                    + CText.number(pair.weight()) + "}");
        }
        c.table("evobeat_pair", "pairs", rows);
        return "evobeat_pairs, " + rows.size() + ", " + CText.number(vote.sureEnough()) + ", "
                + CText.number(vote.mainWeight());
    }

    /** Gives the initialiser of an {@code evobeat_neural_network}. */
    private static String add(String name, Network network, Definitions c) {
        List<String> rows = new ArrayList<>();
        for (Layer layer : network.layers()) {
            Shape shape = layer.shape();
            String weights = name + "_weights" + rows.size();
            c.floats(
                    weights,
                    Stream.concat(IntStream.range(0, shape.units()).mapToObj(layer::weights), Stream.of(layer.biases()))
                            .toList());
            rows.add(CText.comment(shape.toString()) + " {evobeat_" + weights + ", " + shape.inputs() + ", "
                    + shape.side() + ", " + shape.units() + ", " + shape.span() + ", " + shape.step() + ", "
                    + shape.pool()
                    + ", " + shape.pooledLength() + "}");
        }
        c.table("evobeat_layer", name + "_layers", rows);
        return "{evobeat_" + name + "_layers, " + rows.size() + "}";
    }
}
