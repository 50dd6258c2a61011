package org.evobeat.steps.nodes;

import org.evobeat.core.signal.Wavelet;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Setting.Choice;

/** The choice of a wavelet, which two nodes offer with different defaults. */
final class WaveletSetting {
    private WaveletSetting() {}

    static Setting<Wavelet> withDefault(Wavelet wavelet) {
        return Setting.choice(
                        "wavelet",
                        "Wavelet",
                        wavelet,
                        new Choice(Wavelet.HAAR, "haar", "Sums and differences of 2 samples."),
                        new Choice(Wavelet.DB2, "db2", "Daubechies, 4 samples long."),
                        new Choice(Wavelet.DB4, "db4", "Daubechies, 8 samples long."),
                        new Choice(Wavelet.DB6, "db6", "Daubechies, 12 samples long."),
                        new Choice(Wavelet.DB8, "db8", "Daubechies, 16 samples long."),
                        new Choice(Wavelet.SYM4, "sym4", "Symlet, 8 samples long."),
                        new Choice(Wavelet.SYM6, "sym6", "Symlet, 12 samples long."),
                        new Choice(Wavelet.SYM8, "sym8", "Symlet, 16 samples long."),
                        new Choice(Wavelet.SYM10, "sym10", "Symlet, 20 samples long."))
                .described(
                        "Named as in PyWavelets. A longer wavelet parts the bands more sharply, and a symlet is nearly symmetric.");
    }
}
