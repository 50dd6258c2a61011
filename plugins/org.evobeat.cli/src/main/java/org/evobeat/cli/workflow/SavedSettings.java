package org.evobeat.cli.workflow;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evobeat.steps.ChosenLocation;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Settings;
import org.evobeat.steps.StepInfo;

/** Turns what KNIME saved for a node into its step's settings. What was not saved keeps its default. */
final class SavedSettings {
    private SavedSettings() {}

    static Settings read(StepInfo step, Optional<Config> model) {
        Settings settings = Settings.defaults(step);
        for (Setting<?> setting : step.settings()) {
            Optional<?> value = model.flatMap(saved -> value(setting, saved));
            settings = value.isPresent() ? settings.with(setting.key(), value.get()) : settings;
        }
        return settings;
    }

    private static Optional<?> value(Setting<?> setting, Config model) {
        return switch (setting.kind()) {
            case FLAG, INTEGER, NUMBER, TEXT, CHOICE, COLUMN -> model.text(setting.key());
            case COLUMNS -> model.child(setting.key()).map(SavedSettings::array);
            case INPUT_FILE, INPUT_FOLDER, OUTPUT_FOLDER ->
                model.child(setting.key())
                        .flatMap(selection -> selection.child("path"))
                        .map(SavedSettings::location);
        };
    }

    private static List<String> array(Config array) {
        return IntStream.range(0, array.integer("array-size"))
                .mapToObj(index -> array.requireText(Integer.toString(index)))
                .toList();
    }

    /** A place that only KNIME can reach is refused if it is used, so that {@code --data} or {@code --out} can replace it. */
    private static String location(Config saved) {
        ChosenLocation chosen = new ChosenLocation(
                saved.text("file_system_type").orElse(ChosenLocation.LOCAL),
                saved.text("file_system_specifier").orElse(null),
                saved.text("path").orElse(""));
        return chosen.location()
                .orElse(chosen.path().contains("://") ? chosen.path() : chosen.fileSystem() + "://" + chosen.path());
    }
}
