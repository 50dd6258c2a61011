package org.evobeat.core.load;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import org.evobeat.core.BadInputException;
import org.evobeat.core.genetic.Trees;
import org.evobeat.core.genetic.TreesJson;
import org.evobeat.core.io.Json;
import org.evobeat.core.io.TextFile;
import org.evobeat.core.model.Classifier;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.ModelFile;
import org.evobeat.core.model.RulesJson;
import org.evobeat.core.neural.NeuralClassifier;
import org.evobeat.core.neural.NeuralJson;
import org.evobeat.core.weka.WekaClassifier;

/** Reads {@code model.json}, whatever its classifier. */
public final class ModelReader {
    private static final Map<String, Classifier.Reader> READERS = Map.of(
            RulesJson.RULE_LIST,
            RulesJson::read,
            RulesJson.VOTE,
            RulesJson::read,
            RulesJson.CASCADE,
            RulesJson::read,
            NeuralClassifier.TYPE,
            NeuralJson::read,
            Trees.TYPE,
            TreesJson::read,
            // A method reference would load Weka for every model.
            WekaClassifier.TYPE,
            (json, features) -> WekaClassifier.read(json, features));

    private ModelReader() {}

    public static Model read(Path file) {
        byte[] bytes = TextFile.readBytes(file, Json.MAX_BYTES);
        try {
            return fromBytes(bytes);
        } catch (BadInputException e) {
            throw new BadInputException(file + " is not a model that can be used: " + e.getMessage(), e);
        }
    }

    /** Reads a model that is stored in an archive, where a small entry can unpack to any size. */
    public static Model read(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(Json.MAX_BYTES);
        if (in.read() >= 0) {
            throw new BadInputException("it is larger than the limit of " + (Json.MAX_BYTES >> 20) + " MB");
        }
        return fromBytes(bytes);
    }

    /** A guess at a code page could change the names of classes and features without a word. */
    static Model fromBytes(byte[] bytes) {
        return fromJson(TextFile.unicode(bytes)
                .orElseThrow(() -> new BadInputException("it is damaged, or was not saved as UTF-8")));
    }

    public static Model fromJson(String text) {
        return ModelFile.fromJson(text, READERS);
    }
}
