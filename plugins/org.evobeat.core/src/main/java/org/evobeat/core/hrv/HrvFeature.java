package org.evobeat.core.hrv;

import java.util.List;
import java.util.stream.Stream;

/** The values of a window's row, in their order. */
public enum HrvFeature {
    MEAN_RR("meanRR"),
    RMSSD("RMSSD"),
    SDNN("SDNN"),
    SDSD("SDSD"),
    PNN50("pNN50"),
    PNN10("pNN10"),
    PNN5("pNN5"),
    LF_HF("LFHF"),
    APPROXIMATE_ENTROPY("ApEn"),
    SPECTRAL_ENTROPY("SpEn"),
    SD1("SD1"),
    SD2("SD2"),
    HIGUCHI("Higuchi"),
    HURST("Hurst"),
    LYAPUNOV("Lyapunov");

    private final String column;

    HrvFeature(String column) {
        this.column = column;
    }

    public String column() {
        return column;
    }

    public static List<String> columns() {
        return Stream.of(values()).map(HrvFeature::column).toList();
    }

    @SuppressWarnings("EnumOrdinal") // The order of the constants is the order of the row.
    int place() {
        return ordinal();
    }

    void set(float[] row, float value) {
        row[place()] = value;
    }
}
