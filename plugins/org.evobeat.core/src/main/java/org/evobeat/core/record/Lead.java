package org.evobeat.core.record;

import java.util.Locale;
import java.util.Map;

/**
 * One lead as its file has it.
 *
 * @param values physical values in {@code units}, with NaN where one is missing
 */
public record Lead(String name, String units, double rate, double[] values) {
    private static final Map<String, Double> MILLIVOLTS_PER_UNIT =
            Map.of("v", 1e3, "mv", 1.0, "uv", 1e-3, "\u00b5v", 1e-3, "\u03bcv", 1e-3, "nv", 1e-6);

    public boolean isVoltage() {
        return MILLIVOLTS_PER_UNIT.containsKey(units.toLowerCase(Locale.ROOT));
    }

    /** The values in millivolts, or as they are if they are no voltage. */
    public float[] millivolts() {
        double scale = MILLIVOLTS_PER_UNIT.getOrDefault(units.toLowerCase(Locale.ROOT), 1.0);
        float[] millivolts = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            millivolts[i] = (float) (values[i] * scale);
        }
        return millivolts;
    }
}
