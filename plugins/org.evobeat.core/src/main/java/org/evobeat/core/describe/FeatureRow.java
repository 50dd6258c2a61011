package org.evobeat.core.describe;

/** One beat's features, in the order of {@link BeatFeature}. */
final class FeatureRow {
    final float[] values = new float[BeatFeature.values().length];

    @SuppressWarnings("EnumOrdinal") // Models store the names; the order lives only in this array.
    void set(BeatFeature feature, float value) {
        values[feature.ordinal()] = value;
    }
}
