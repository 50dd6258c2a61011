package org.evobeat.core.neural;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Json;
import org.evobeat.core.model.Feature;
import org.evobeat.core.model.Model;

/** A {@link NeuralClassifier} in {@code model.json}. Weights are little-endian floats in Base64, which is exact and short. */
public final class NeuralJson {
    private NeuralJson() {}

    static void write(NeuralClassifier classifier, JsonGenerator out) throws IOException {
        Json.writeTexts(out, "classes", classifier.classes());
        out.writeNumberField("signalInputs", classifier.encoding().signal());
        out.writeArrayFieldStart("inputs");
        for (Encoding.Input input : classifier.encoding().inputs()) {
            out.writeStartObject();
            out.writeNumberField("feature", input.feature());
            if (input.value() >= 0) {
                out.writeNumberField("value", input.value());
            }
            Json.writeFloat(out, "offset", input.offset());
            Json.writeFloat(out, "scale", input.scale());
            Json.writeFloat(out, "usual", input.usual());
            out.writeEndObject();
        }
        out.writeEndArray();
        write(classifier.network(), out);
        if (classifier.vote().isPresent()) {
            write(classifier.vote().get(), out);
        }
    }

    private static void write(PairVote vote, JsonGenerator out) throws IOException {
        out.writeObjectFieldStart("vote");
        Json.writeFloat(out, "sureEnough", vote.sureEnough());
        Json.writeFloat(out, "mainWeight", vote.mainWeight());
        out.writeArrayFieldStart("pairs");
        for (PairVote.Pair pair : vote.pairs()) {
            out.writeStartObject();
            out.writeNumberField("first", pair.first());
            out.writeNumberField("second", pair.second());
            Json.writeFloat(out, "weight", pair.weight());
            write(pair.network(), out);
            out.writeEndObject();
        }
        out.writeEndArray();
        out.writeEndObject();
    }

    private static void write(Network network, JsonGenerator out) throws IOException {
        out.writeArrayFieldStart("layers");
        for (Layer layer : network.layers()) {
            Shape shape = layer.shape();
            out.writeStartObject();
            out.writeNumberField("length", shape.length());
            out.writeNumberField("channels", shape.channels());
            out.writeNumberField("side", shape.side());
            out.writeNumberField("units", shape.units());
            out.writeNumberField("width", shape.width());
            out.writeNumberField("stride", shape.stride());
            out.writeNumberField("pool", shape.pool());
            ByteBuffer bytes =
                    ByteBuffer.allocate(shape.weights() * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            FloatBuffer floats = bytes.asFloatBuffer();
            Arrays.stream(layer.parameters()).forEach(floats::put);
            out.writeStringField("weights", Base64.getEncoder().encodeToString(bytes.array()));
            out.writeEndObject();
        }
        out.writeEndArray();
        out.writeArrayFieldStart("ranges");
        for (Network.Range range : network.ranges()) {
            out.writeStartObject();
            Json.writeFloat(out, "low", range.low());
            Json.writeFloat(out, "high", range.high());
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    public static NeuralClassifier read(Json json, List<Feature> features) {
        List<String> classes = json.get("classes").names(Model.MAX_CLASSES);
        List<Encoding.Input> inputs = json.get("inputs").list(input -> input(input, features));
        Encoding encoding = new Encoding(inputs, index(json.get("signalInputs"), inputs.size() + 1));
        return new NeuralClassifier(
                encoding,
                classes,
                network(json, encoding, classes.size()),
                json.has("vote") ? Optional.of(vote(json.get("vote"), encoding, classes.size())) : Optional.empty());
    }

    private static Encoding.Input input(Json json, List<Feature> features) {
        int feature = index(json.get("feature"), features.size());
        Feature own = features.get(feature);
        float scale = json.get("scale").floatNumber();
        json.get("scale").require(scale > 0, "above 0");
        return new Encoding.Input(
                feature,
                own.nominal() ? index(json.get("value"), own.values().size()) : -1,
                json.get("offset").floatNumber(),
                scale,
                json.get("usual").floatNumber());
    }

    private static PairVote vote(Json json, Encoding encoding, int classes) {
        float mainWeight = json.get("mainWeight").floatNumber();
        json.get("mainWeight").require(mainWeight > 0, "above 0");
        List<PairVote.Pair> pairs = json.get("pairs").list(pair -> {
            pair.get("weight").require(pair.get("weight").floatNumber() >= 0, "0 or more");
            return new PairVote.Pair(
                    index(pair.get("first"), classes),
                    index(pair.get("second"), classes),
                    pair.get("weight").floatNumber(),
                    network(pair, encoding, PairVote.OUTPUTS));
        });
        json.get("pairs")
                .require(
                        !pairs.isEmpty() && pairs.size() <= PairVote.MAX_PAIRS,
                        "a list of 1 to " + PairVote.MAX_PAIRS + " pairs");
        return new PairVote(json.get("sureEnough").floatNumber(), mainWeight, pairs);
    }

    private static Network network(Json json, Encoding encoding, int outputs) {
        List<Layer> layers = json.get("layers").list(NeuralJson::layer);
        json.get("layers")
                .require(
                        !layers.isEmpty() && layers.size() <= Architecture.MAX_LAYERS && fit(layers, encoding, outputs),
                        "layers that lead from " + encoding.inputs().size() + " inputs to " + outputs + " outputs");
        List<Network.Range> ranges = json.get("ranges").list(range -> {
            Network.Range read = new Network.Range(
                    range.get("low").floatNumber(), range.get("high").floatNumber());
            range.require(read.low() <= 0 && read.high() >= 0, "a range that holds 0");
            return read;
        });
        json.get("ranges").require(ranges.size() == layers.size() + 1, "one longer than the layers");
        return new Network(layers, ranges);
    }

    private static boolean fit(List<Layer> layers, Encoding encoding, int outputs) {
        Shape last = layers.get(layers.size() - 1).shape();
        return last.isDense()
                && last.units() == outputs
                && IntStream.range(0, layers.size()).allMatch(at -> {
                    Shape shape = layers.get(at).shape();
                    Shape before = layers.get(Math.max(0, at - 1)).shape();
                    return shape.inputs() == (at == 0 ? encoding.inputs().size() : before.outputs())
                            && (shape.isDense() || shape.side() == (at == 0 ? encoding.side() : before.side()));
                });
    }

    private static Layer layer(Json json) {
        int[] sizes = Stream.of("length", "channels", "side", "units", "width", "stride", "pool")
                .mapToInt(name -> json.get(name).integer())
                .toArray();
        Shape shape;
        byte[] bytes;
        String text = json.get("weights").text();
        try {
            shape = new Shape(sizes[0], sizes[1], sizes[2], sizes[3], sizes[4], sizes[5], sizes[6]);
            bytes = Base64.getDecoder().decode(text);
        } catch (BadInputException | IllegalArgumentException e) {
            throw new BadInputException("a layer is damaged: " + e.getMessage(), e);
        }
        FloatBuffer floats =
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
        json.get("weights")
                .require(
                        bytes.length == shape.weights() * Float.BYTES
                                && IntStream.range(0, floats.limit()).allMatch(at -> Float.isFinite(floats.get(at))),
                        shape.weights() + " finite numbers");
        float[][] parameters = Layer.zeros(shape);
        Arrays.stream(parameters).forEach(floats::get);
        return new Layer(shape, parameters);
    }

    private static int index(Json json, int count) {
        json.require(json.integer() >= 0 && json.integer() < count, "from 0 to " + (count - 1));
        return json.integer();
    }
}
