package org.evobeat.install.driver;

import java.util.Map;
import java.util.TreeMap;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.config.base.AbstractConfigEntry;
import org.knime.core.node.config.base.ConfigBase;

/** KNIME's nested settings, reached by keys with slashes. */
final class SettingsTree {
    private SettingsTree() {}

    static Map<String, String> flatten(ConfigBase settings) {
        Map<String, String> flat = new TreeMap<>();
        for (String key : settings.keySet()) {
            AbstractConfigEntry entry = settings.getEntry(key);
            if (entry instanceof ConfigBase nested) {
                flatten(nested).forEach((inner, value) -> flat.put(key + "/" + inner, value));
            } else {
                flat.put(key, entry.getType() + ":" + entry.toStringValue());
            }
        }
        return flat;
    }

    static void put(NodeSettings settings, String key, Object value) throws InvalidSettingsException {
        String[] parts = key.split("/", 2);
        if (parts.length == 2) {
            if (!settings.containsKey(parts[0])) {
                settings.addNodeSettings(parts[0]);
            }
            put(settings.getNodeSettings(parts[0]), parts[1], value);
        } else if (value instanceof Boolean flag) {
            settings.addBoolean(key, flag);
        } else if (value instanceof Integer integer) {
            settings.addInt(key, integer);
        } else if (value instanceof Double number) {
            settings.addDouble(key, number);
        } else if (value instanceof String[] texts) {
            settings.addStringArray(key, texts);
        } else {
            settings.addString(key, (String) value);
        }
    }
}
