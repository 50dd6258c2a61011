package org.evobeat.steps;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Numbers;

/** The values of a step's settings. Immutable, and checked when built. */
public final class Settings {
    private final StepInfo step;
    private final Map<String, Object> values;

    private Settings(StepInfo step, Map<String, Object> values) {
        this.step = step;
        this.values = values;
    }

    public static Settings defaults(StepInfo step) {
        return new Settings(step, Map.of());
    }

    @SuppressWarnings("unchecked") // with() stores only values of the setting's own type.
    public <T> T get(Setting<T> setting) {
        return (T) values.getOrDefault(setting.key(), setting.defaultValue());
    }

    public Setting<?> declaration(String key) {
        return step.settings().stream()
                .filter(setting -> setting.key().equalsIgnoreCase(key))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(step.name() + " has no setting \"" + key + "\". Its settings are "
                                + step.settings().stream().map(Setting::key).collect(Collectors.joining(", "))));
    }

    /** Sets a value from its own type or from text. A choice may also come as any enum's constant of the same name. */
    public Settings with(String key, Object value) {
        Setting<?> setting = declaration(key);
        Map<String, Object> changed = new HashMap<>(values);
        changed.put(setting.key(), convert(setting, value));
        return new Settings(step, changed);
    }

    private static Object convert(Setting<?> setting, Object value) {
        String text = value instanceof Enum<?> constant ? constant.name() : value.toString();
        return switch (setting.kind()) {
            case FLAG -> flag(setting, text.strip());
            case INTEGER -> integer(setting, text.strip());
            case NUMBER -> number(setting, text.strip());
            case CHOICE -> choice(setting, text.strip());
            case COLUMNS ->
                value instanceof List<?> names
                        ? names.stream().map(String::valueOf).toList()
                        : splitAtCommas(text);
            case TEXT, COLUMN, INPUT_FILE, INPUT_FOLDER, OUTPUT_FOLDER -> text;
        };
    }

    private static List<String> splitAtCommas(String text) {
        return Arrays.stream(text.split(","))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static Boolean flag(Setting<?> setting, String text) {
        if (!text.matches("(?i)true|false")) {
            throw refuse(setting, "true or false", text);
        }
        return Boolean.valueOf(text);
    }

    private static Integer integer(Setting<?> setting, String text) {
        double value = number(setting, text);
        if (value != Math.rint(value)) {
            throw refuse(setting, "a whole number", text);
        }
        return (int) value;
    }

    private static Double number(Setting<?> setting, String text) {
        Setting.Range range = setting.range().orElseThrow();
        double value =
                text.matches("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?") ? Double.parseDouble(text) : Double.NaN;
        if (!(value >= range.min() && value <= range.max())) {
            throw refuse(
                    setting, "a number from " + Numbers.plain(range.min()) + " to " + Numbers.plain(range.max()), text);
        }
        return value;
    }

    private static Enum<?> choice(Setting<?> setting, String text) {
        for (Setting.Choice choice : setting.choices()) {
            if (choice.value().name().equalsIgnoreCase(text.replace('-', '_'))
                    || choice.title().equalsIgnoreCase(text)) {
                return choice.value();
            }
        }
        throw refuse(
                setting,
                setting.choices().stream()
                        .map(choice -> choice.value().name())
                        .collect(Collectors.joining(", ", "one of ", "")),
                text);
    }

    private static BadInputException refuse(Setting<?> setting, String expected, String text) {
        return new BadInputException("The setting \"" + setting.title() + "\" (" + setting.key() + ") must be "
                + expected + ", but is \"" + text + "\"");
    }
}
