package org.evobeat.core.evaluate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.evobeat.core.describe.BeatFeature;
import org.evobeat.core.model.Condition;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Prediction;
import org.evobeat.core.model.Row;
import org.evobeat.core.model.Rule;

/** Says in words why a beat got its label. */
public final class Reasons {
    private static final int MAX_PHRASES = 3;

    private Reasons() {}

    /**
     * Gives the beat's own values for the conditions that an ordinary beat would fail, since the other conditions only
     * fence off exceptions. A rule on other features than the beat features is given as it stands.
     */
    public static String of(Prediction prediction, Model model, Row row) {
        Rule rule = prediction.rule();
        if (rule.conditions().isEmpty()) {
            return "fits no rule for another class";
        }
        SortedMap<BeatFeature, Float> telling = new TreeMap<>();
        SortedMap<BeatFeature, Float> others = new TreeMap<>();
        for (Condition condition : rule.conditions()) {
            Optional<BeatFeature> feature =
                    BeatFeature.named(model.features().get(condition.feature()).name());
            if (feature.isEmpty()) {
                return "has " + rule.describe(model.features());
            }
            (condition.holds((float) feature.get().ordinary()) ? others : telling)
                    .put(feature.get(), row.value(condition.feature()));
        }
        // One phrase for each topic: several measures of earliness would say one thing several times.
        Map<BeatFeature.Topic, String> phrases = new TreeMap<>();
        (telling.isEmpty() ? others : telling)
                .forEach((feature, value) -> phrases.putIfAbsent(feature.topic(), feature.inWords(value)));
        List<String> chosen = phrases.values().stream().limit(MAX_PHRASES).toList();
        String last = chosen.get(chosen.size() - 1);
        return chosen.size() == 1 ? last : String.join(", ", chosen.subList(0, chosen.size() - 1)) + ", and " + last;
    }
}
