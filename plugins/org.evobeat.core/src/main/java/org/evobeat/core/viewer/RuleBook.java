package org.evobeat.core.viewer;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.evobeat.core.describe.BeatFeature;
import org.evobeat.core.io.Json;
import org.evobeat.core.model.Cascade;
import org.evobeat.core.model.Condition;
import org.evobeat.core.model.Feature;
import org.evobeat.core.model.Prediction.Firing;
import org.evobeat.core.model.Rule;

/** Numbers the rules that the page's beats refer to, so that each is in the page once. */
final class RuleBook {
    private final List<Feature> features;
    private final Optional<SamplePlaces> places;
    private final IdentityHashMap<Rule, Integer> numbers = new IdentityHashMap<>();
    private final List<Firing> rules = new ArrayList<>();

    RuleBook(List<Feature> features, Optional<SamplePlaces> places) {
        this.features = features;
        this.places = places;
    }

    int number(Firing firing) {
        return numbers.computeIfAbsent(firing.rule(), first -> {
            rules.add(firing);
            return rules.size() - 1;
        });
    }

    void writeTo(JsonGenerator out) throws IOException {
        out.writeArrayFieldStart("rules");
        for (Firing firing : rules) {
            Rule rule = firing.rule();
            out.writeStartObject();
            out.writeStringField("name", firing.name());
            out.writeStringField("label", rule.label().equals(Cascade.OTHER) ? "abnormal" : rule.label());
            out.writeNumberField("covered", rule.covered());
            out.writeNumberField("correct", rule.correct());
            out.writeArrayFieldStart("conditions");
            for (Condition condition : rule.conditions()) {
                write(condition, out);
            }
            out.writeEndArray();
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    private void write(Condition condition, JsonGenerator out) throws IOException {
        Feature feature = features.get(condition.feature());
        out.writeStartObject();
        out.writeStringField("text", condition.describe(feature));
        if (condition instanceof Condition.Interval interval) {
            writeIfFinite(out, "low", interval.low());
            writeIfFinite(out, "high", interval.high());
            writeIfFinite(
                    out,
                    "ordinary",
                    BeatFeature.named(feature.name())
                            .map(known -> (float) known.ordinary())
                            .orElse(Float.NaN));
            Optional<Integer> offset = places.flatMap(known -> known.offset(condition.feature()));
            if (offset.isPresent()) {
                out.writeNumberField("offset", offset.get());
            }
        }
        out.writeEndObject();
    }

    private static void writeIfFinite(JsonGenerator out, String field, float value) throws IOException {
        if (Float.isFinite(value)) {
            Json.writeFloat(out, field, value);
        }
    }
}
