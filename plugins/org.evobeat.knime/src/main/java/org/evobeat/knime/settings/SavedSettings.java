package org.evobeat.knime.settings;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evobeat.core.BadInputException;
import org.evobeat.steps.ChosenLocation;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Settings;
import org.evobeat.steps.StepInfo;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;

/** A node's settings, in the saved form that its dialog and the command line read too. */
public final class SavedSettings {
    private static final String PATH = "path";
    private static final String PRESENT = "location_present";
    private static final String FILE_SYSTEM = "file_system_type";
    private static final String SPECIFIER = "file_system_specifier";

    private final StepInfo step;
    private final Settings values;
    /** By key. Several choices give the same string, and the user's own is the one to save. */
    private final Map<String, ChosenLocation> locations;

    private SavedSettings(StepInfo step, Settings values, Map<String, ChosenLocation> locations) {
        this.step = step;
        this.values = values;
        this.locations = locations;
    }

    public static SavedSettings defaults(StepInfo step) {
        return new SavedSettings(step, Settings.defaults(step), Map.of());
    }

    /** A setting that is not there keeps its default, so that older workflows load. */
    public static SavedSettings load(StepInfo step, NodeSettingsRO saved) throws InvalidSettingsException {
        Settings values = Settings.defaults(step);
        Map<String, ChosenLocation> locations = new HashMap<>();
        try {
            for (Setting<?> setting : step.settings()) {
                if (saved.containsKey(setting.key())) {
                    Object value = read(setting, saved);
                    if (value instanceof ChosenLocation chosen) {
                        locations.put(setting.key(), chosen);
                        value = chosen.location().orElseThrow(() -> LocalPaths.outOfReach(chosen.path()));
                    }
                    values = values.with(setting.key(), value);
                }
            }
        } catch (BadInputException e) {
            throw new InvalidSettingsException(e.getMessage(), e);
        }
        return new SavedSettings(step, values, locations);
    }

    public Settings values() {
        return values;
    }

    public void save(NodeSettingsWO saved) {
        for (Setting<?> setting : step.settings()) {
            String key = setting.key();
            Object value = values.get(setting);
            switch (setting.kind()) {
                case FLAG -> saved.addBoolean(key, (Boolean) value);
                case INTEGER -> saved.addInt(key, (Integer) value);
                case NUMBER -> saved.addDouble(key, (Double) value);
                case TEXT, COLUMN -> saved.addString(key, (String) value);
                case CHOICE -> saved.addString(key, ((Enum<?>) value).name());
                case COLUMNS ->
                    saved.addStringArray(
                            key, ((List<?>) value).stream().map(String::valueOf).toArray(String[]::new));
                case INPUT_FILE, INPUT_FOLDER, OUTPUT_FOLDER ->
                    writeLocation(
                            locations.getOrDefault(key, ChosenLocation.of((String) value)),
                            saved.addNodeSettings(key).addNodeSettings(PATH));
            }
        }
    }

    private static Object read(Setting<?> setting, NodeSettingsRO saved) throws InvalidSettingsException {
        String key = setting.key();
        return switch (setting.kind()) {
            case FLAG -> saved.getBoolean(key);
            case INTEGER -> saved.getInt(key);
            case NUMBER -> saved.getDouble(key);
            case TEXT, COLUMN, CHOICE -> requireNonNullElse(saved.getString(key), "");
            case COLUMNS -> List.of(requireNonNullElse(saved.getStringArray(key), new String[0]));
            case INPUT_FILE, INPUT_FOLDER, OUTPUT_FOLDER ->
                readLocation(saved.getNodeSettings(key).getNodeSettings(PATH));
        };
    }

    private static ChosenLocation readLocation(NodeSettingsRO saved) throws InvalidSettingsException {
        if (!saved.getBoolean(PRESENT)) {
            return ChosenLocation.of("");
        }
        return new ChosenLocation(
                saved.getString(FILE_SYSTEM), saved.getString(SPECIFIER, null), saved.getString(PATH));
    }

    private static void writeLocation(ChosenLocation chosen, NodeSettingsWO saved) {
        saved.addBoolean(PRESENT, true);
        saved.addString(FILE_SYSTEM, chosen.fileSystem());
        if (chosen.specifier() != null) {
            saved.addString(SPECIFIER, chosen.specifier());
        }
        saved.addString(PATH, chosen.path());
    }
}
