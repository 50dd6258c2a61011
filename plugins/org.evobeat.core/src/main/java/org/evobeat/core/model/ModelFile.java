package org.evobeat.core.model;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.AtomicFile;
import org.evobeat.core.io.Json;
import org.evobeat.core.path.Lineage;
import org.evobeat.core.path.SignalPath;

/** {@code model.json}. Every format version that was ever released must stay readable. */
public final class ModelFile {
    private static final String FORMAT = "evobeat-model";
    private static final int VERSION = 1;

    private ModelFile() {}

    public static void write(Model model, Path file) {
        AtomicFile.writeText(file, toJson(model));
    }

    public static String toJson(Model model) {
        return Json.write(true, out -> {
            out.writeStartObject();
            out.writeStringField("format", FORMAT);
            out.writeNumberField("formatVersion", VERSION);
            writeProvenance(model.provenance(), out);
            if (model.lineage() instanceof Lineage.Known known) {
                out.writeFieldName("signalPath");
                known.path().writeTo(out);
            } else if (model.lineage() instanceof Lineage.Unknown unknown) {
                out.writeStringField("noSignalPathBecause", unknown.reason());
            }
            writeFeatures(model.features(), out);
            out.writeObjectFieldStart("classifier");
            out.writeStringField("type", model.classifier().type());
            model.classifier().writeTo(out, model.features());
            out.writeEndObject();
            out.writeEndObject();
        });
    }

    /** Takes a reader for each type of classifier that it is to know. {@code ModelReader} has them all. */
    public static Model fromJson(String text, Map<String, Classifier.Reader> readers) {
        Json json = Json.parse(text);
        json.get("format").require(json.get("format").text().equals(FORMAT), FORMAT);
        int version = json.get("formatVersion").integer();
        if (version != VERSION) {
            throw new BadInputException(
                    "it has format version " + version + ", and this EvoBeat reads version " + VERSION);
        }
        List<Feature> features = readFeatures(json.get("features"));
        Lineage lineage = json.has("signalPath")
                ? new Lineage.Known(SignalPath.from(json.get("signalPath")))
                : new Lineage.Unknown(json.get("noSignalPathBecause").text());
        Json type = json.get("classifier").get("type");
        type.require(readers.containsKey(type.text()), "one of " + String.join(", ", new TreeSet<>(readers.keySet())));
        Classifier classifier = requireNonNull(readers.get(type.text())).read(json.get("classifier"), features);
        return new Model(classifier, features, lineage, readProvenance(json.get("provenance")));
    }

    private static void writeFeatures(List<Feature> features, JsonGenerator out) throws IOException {
        out.writeArrayFieldStart("features");
        for (Feature feature : features) {
            out.writeStartObject();
            out.writeStringField("name", feature.name());
            if (feature.nominal()) {
                Json.writeTexts(out, "values", feature.values());
            }
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    private static List<Feature> readFeatures(Json json) {
        List<Feature> features = json.list(ModelFile::readFeature);
        json.require(
                !features.isEmpty() && features.size() <= Model.MAX_FEATURES,
                "a list of 1 to " + Model.MAX_FEATURES + " features");
        Set<String> names = new HashSet<>();
        for (Feature feature : features) {
            if (!names.add(feature.name())) {
                throw new BadInputException("two features are named \"" + feature.name() + "\"");
            }
        }
        return features;
    }

    private static Feature readFeature(Json json) {
        String name = json.get("name").name();
        return json.has("values")
                ? Feature.nominal(name, json.get("values").names(Feature.MAX_VALUES))
                : Feature.numeric(name);
    }

    private static void writeProvenance(Provenance provenance, JsonGenerator out) throws IOException {
        out.writeObjectFieldStart("provenance");
        out.writeStringField("evobeatVersion", provenance.version());
        out.writeStringField("learner", provenance.learner());
        Json.writeTextMap(out, "settings", provenance.settings());
        out.writeNumberField("rows", provenance.rows());
        Json.writeTexts(out, "patients", provenance.patients());
        out.writeStringField("dataSha256", provenance.dataHash());
        out.writeEndObject();
    }

    private static Provenance readProvenance(Json json) {
        return new Provenance(
                json.get("evobeatVersion").text(),
                json.get("learner").text(),
                json.get("settings").textMap(),
                json.get("rows").integer(),
                json.get("patients").list(Json::text),
                json.get("dataSha256").text());
    }
}
