package org.evobeat.core.record;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * What a file says of one lead.
 *
 * @param length its samples, the missing ones included. A file may claim far more than memory holds
 */
public record Lead(String name, String units, double rate, long length) {
    private static final Map<String, Double> MILLIVOLTS_PER_UNIT = Map.of(
            "v", 1e3,
            "mv", 1.0,
            "milliv", 1.0,
            "uv", 1e-3,
            "\u00b5v", 1e-3,
            "\u03bcv", 1e-3,
            "microv", 1e-3,
            "nv", 1e-6,
            "nanov", 1e-6);

    /** Empty for units that are no voltage. */
    public OptionalDouble millivoltsPerUnit() {
        Double scale =
                MILLIVOLTS_PER_UNIT.get(units.strip().toLowerCase(Locale.ROOT).replaceFirst("olts?$", ""));
        return scale == null ? OptionalDouble.empty() : OptionalDouble.of(scale);
    }
}
