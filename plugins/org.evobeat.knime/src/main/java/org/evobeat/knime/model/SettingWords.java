package org.evobeat.knime.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Step;
import org.evobeat.steps.nodes.Steps;

/** The settings that a model has stored, in the words and the order of their node's dialog. */
final class SettingWords {
    private SettingWords() {}

    /** Those that the dialog does not have come last, under their keys. */
    static List<String> of(String node, Map<String, String> stored) {
        Map<String, String> left = new LinkedHashMap<>(stored);
        List<String> lines = new ArrayList<>();
        for (Setting<?> setting : declared(node)) {
            String value = left.remove(setting.key());
            if (value != null) {
                lines.add(setting.title() + ": " + words(setting, value));
            }
        }
        left.forEach((key, value) -> lines.add(key + ": " + value));
        return lines;
    }

    private static List<Setting<?>> declared(String node) {
        return Steps.all().stream()
                .map(Step::info)
                .filter(step -> step.name().equals(node))
                .flatMap(step -> step.settings().stream())
                .toList();
    }

    private static String words(Setting<?> setting, String value) {
        if (!setting.unset().isEmpty() && value.equals(setting.range().isPresent() ? "0" : "")) {
            return setting.unset();
        }
        return setting.choices().stream()
                .filter(choice -> choice.value().name().equals(value))
                .map(Setting.Choice::title)
                .findFirst()
                .orElse(value);
    }
}
