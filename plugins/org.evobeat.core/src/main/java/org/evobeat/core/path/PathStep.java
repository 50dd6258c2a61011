package org.evobeat.core.path;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.evobeat.core.BadInputException;

/**
 * One step of a signal path. Its settings are plain text, so that a path can be stored, compared and shown without
 * knowing the steps in it.
 *
 * @param node the name of the node that took the step
 */
public record PathStep(String node, Map<String, String> settings) {
    public PathStep {
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }

    public String text(String key) {
        String value = settings.get(key);
        if (value == null) {
            throw new BadInputException("The signal path's " + node + " has no setting \"" + key + "\"");
        }
        return value;
    }

    public double number(String key) {
        return parse(key, Double::valueOf);
    }

    public int integer(String key) {
        return parse(key, Integer::valueOf);
    }

    public <E extends Enum<E>> E choice(String key, Class<E> type) {
        return parse(key, name -> Enum.valueOf(type, name));
    }

    private <T> T parse(String key, Function<String, T> parser) {
        try {
            return parser.apply(text(key));
        } catch (IllegalArgumentException e) {
            throw new BadInputException("The signal path's " + node + " cannot have " + key + " = " + text(key), e);
        }
    }

    @Override
    public String toString() {
        return settings.entrySet().stream()
                .map(setting -> setting.getKey() + " " + setting.getValue())
                .collect(Collectors.joining(", ", node + " (", ")"));
    }
}
