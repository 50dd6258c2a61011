package org.evobeat.core.model;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evobeat.core.io.Json;

/** The rules' part of {@code model.json}. It names features and values, so that people can read it. */
public final class RulesJson {
    public static final String RULE_LIST = "ruleList";
    public static final String CASCADE = "cascade";
    public static final String VOTE = "vote";
    private static final String VOTERS = "voters";

    private final List<Feature> features;
    private final Map<String, Integer> indices = new HashMap<>();

    RulesJson(List<Feature> features) {
        this.features = features;
        features.forEach(feature -> indices.put(feature.name(), indices.size()));
    }

    void write(RuleClassifier classifier, JsonGenerator out) throws IOException {
        if (classifier instanceof Cascade cascade) {
            out.writeStringField("normal", cascade.normal());
            out.writeObjectFieldStart("gate");
            writeRules(cascade.gate(), out);
            out.writeEndObject();
            out.writeArrayFieldStart("stages");
            for (Cascade.Stage stage : cascade.stages()) {
                out.writeStartObject();
                out.writeStringField("label", stage.label());
                writeRules(stage.rules(), out);
                out.writeEndObject();
            }
            out.writeEndArray();
        } else {
            writeRules((Rules) classifier, out);
        }
    }

    /** Reads a rule list, a vote or a cascade. */
    public static RuleClassifier read(Json json, List<Feature> features) {
        RulesJson reader = new RulesJson(features);
        return json.get("type").text().equals(CASCADE) ? reader.readCascade(json) : reader.readRules(json);
    }

    private Cascade readCascade(Json json) {
        return new Cascade(
                json.get("normal").name(),
                readRules(json.get("gate")),
                json.get("stages")
                        .list(stage -> new Cascade.Stage(stage.get("label").name(), readRules(stage))));
    }

    private void writeRules(Rules rules, JsonGenerator out) throws IOException {
        if (rules instanceof RuleList list) {
            writeList(list, out);
            return;
        }
        out.writeArrayFieldStart(VOTERS);
        for (RuleList list : rules.lists()) {
            out.writeStartObject();
            writeList(list, out);
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    private Rules readRules(Json json) {
        return json.has(VOTERS) ? new Vote(json.get(VOTERS).list(this::readList)) : readList(json);
    }

    private void writeList(RuleList list, JsonGenerator out) throws IOException {
        out.writeStringField("name", list.name());
        out.writeArrayFieldStart("rules");
        for (Rule rule : list.rules()) {
            out.writeStartObject();
            out.writeArrayFieldStart("if");
            for (Condition condition : rule.conditions()) {
                writeCondition(condition, out);
            }
            out.writeEndArray();
            out.writeStringField("then", rule.label());
            out.writeNumberField("covered", rule.covered());
            out.writeNumberField("correct", rule.correct());
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    private RuleList readList(Json json) {
        return new RuleList(json.get("name").name(), json.get("rules").list(this::readRule));
    }

    private Rule readRule(Json json) {
        int covered = json.get("covered").integer();
        int correct = json.get("correct").integer();
        json.get("correct").require(correct >= 0 && correct <= covered, "between 0 and the rows covered");
        return new Rule(
                json.get("if").list(this::readCondition), json.get("then").name(), covered, correct);
    }

    private void writeCondition(Condition condition, JsonGenerator out) throws IOException {
        Feature feature = features.get(condition.feature());
        out.writeStartObject();
        out.writeStringField("feature", feature.name());
        if (condition instanceof Condition.Interval interval) {
            writeBound("atLeast", interval.low(), out);
            writeBound("below", interval.high(), out);
        } else if (condition instanceof Condition.OneOf oneOf) {
            Json.writeTexts(
                    out,
                    "oneOf",
                    oneOf.values().stream().map(feature.values()::get).toList());
        }
        out.writeEndObject();
    }

    private static void writeBound(String field, float bound, JsonGenerator out) throws IOException {
        if (Float.isFinite(bound)) {
            Json.writeFloat(out, field, bound);
        }
    }

    private Condition readCondition(Json json) {
        int index = indices.getOrDefault(json.get("feature").text(), -1);
        json.get("feature").require(index >= 0, "one of the model's features");
        Feature feature = features.get(index);
        if (feature.nominal()) {
            List<Integer> values =
                    json.get("oneOf").list(value -> feature.values().indexOf(value.text()));
            json.get("oneOf").require(!values.contains(-1), "a list of the feature's values");
            return new Condition.OneOf(index, values);
        }
        return new Condition.Interval(
                index,
                readBound(json, "atLeast", Float.NEGATIVE_INFINITY),
                readBound(json, "below", Float.POSITIVE_INFINITY));
    }

    private static float readBound(Json json, String field, float absent) {
        return json.has(field) ? json.get(field).floatNumber() : absent;
    }
}
