package org.evobeat.core.evaluate;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evobeat.core.describe.BeatFeature;
import org.evobeat.core.describe.BeatFeature.Topic;
import org.evobeat.core.model.Condition;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Prediction;
import org.evobeat.core.model.Row;
import org.evobeat.core.model.Rule;
import org.evobeat.core.model.RuleClassifier;

/** Says in words why a beat got its label. */
public final class Reasons {
    private static final int MAX_PHRASES = 3;
    private static final float PLAINLY_EARLY = 0.92f;
    private static final float PLAINLY_WIDE = 1.15f;

    private final Model model;
    private final Map<BeatFeature, Integer> tested = new EnumMap<>(BeatFeature.class);

    public Reasons(Model model) {
        this.model = model;
        model.classifier()
                .testedFeatures()
                .forEach(index -> BeatFeature.named(model.features().get(index).name())
                        .ifPresent(feature -> tested.put(feature, index)));
    }

    /** Whether a reason says more than the rule that fired. For rules, it takes beat features, which have words. */
    public boolean hasWords() {
        return !tested.isEmpty() || !(model.classifier() instanceof RuleClassifier);
    }

    /**
     * Gives the beat's own values for the conditions that an ordinary beat would fail, since the other conditions only
     * fence off exceptions. Where no rule on beat features fired, the classifier explains itself.
     */
    public String of(Prediction prediction, Row row) {
        return prediction
                .firing()
                .flatMap(firing -> inBeatWords(firing.rule(), row))
                .orElseGet(() -> model.classifier().explain(prediction, row, model.features()));
    }

    private Optional<String> inBeatWords(Rule rule, Row row) {
        if (rule.conditions().isEmpty()) {
            return Optional.of("fits no rule for another class");
        }
        SortedMap<BeatFeature, Float> telling = new TreeMap<>();
        SortedMap<BeatFeature, Float> others = new TreeMap<>();
        for (Condition condition : rule.conditions()) {
            Optional<BeatFeature> feature =
                    BeatFeature.named(model.features().get(condition.feature()).name());
            if (feature.isEmpty()) {
                return Optional.empty();
            }
            (condition.holds((float) feature.get().ordinary()) ? others : telling)
                    .put(feature.get(), row.value(condition.feature()));
        }
        // One phrase for each topic: several measures of earliness would say one thing several times.
        Map<Topic, String> phrases = new TreeMap<>();
        (telling.isEmpty() ? others : telling)
                .forEach((feature, value) -> phrases.putIfAbsent(feature.topic(), feature.inWords(value)));
        Set<Topic> topics = Stream.of(telling, others)
                .flatMap(features -> features.keySet().stream())
                .map(BeatFeature::topic)
                .collect(Collectors.toSet());
        // Where the rule asks about timing or width at all, the plainest measure of it says the most.
        for (BeatFeature plain : List.of(BeatFeature.PREMATURITY, BeatFeature.WIDTH_RATIO)) {
            float value = tested.containsKey(plain) ? row.value(tested.get(plain)) : Float.NaN;
            if (topics.contains(plain.topic())
                    && (plain == BeatFeature.PREMATURITY ? value < PLAINLY_EARLY : value > PLAINLY_WIDE)) {
                phrases.put(plain.topic(), plain.inWords(value));
            }
        }
        return Optional.of(join(phrases.values().stream().limit(MAX_PHRASES).toList()));
    }

    private static String join(List<String> phrases) {
        String last = phrases.get(phrases.size() - 1);
        return phrases.size() == 1 ? last : String.join(", ", phrases.subList(0, phrases.size() - 1)) + ", and " + last;
    }
}
