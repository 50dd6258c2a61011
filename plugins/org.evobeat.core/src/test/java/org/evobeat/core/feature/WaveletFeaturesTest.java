package org.evobeat.core.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.evobeat.core.Fixtures;
import org.evobeat.core.model.Row;
import org.evobeat.core.record.Recording;
import org.evobeat.core.signal.DenoisingReference;
import org.evobeat.core.signal.Wavelet;
import org.junit.jupiter.api.Test;

class WaveletFeaturesTest {
    private static final WaveletFeatures FEATURES =
            new WaveletFeatures(Segment.Anchor.DETECTED, 100, 170, Wavelet.DB4, 4);

    private static float[] row(float[] signal, long mark) {
        Recording recording = Recording.raw(new Recording.Source("r", "p", "II"), 360, signal, List.of());
        Row row = Fixtures.rows(FEATURES, recording, mark).get(0);
        float[] values = new float[FEATURES.featureNames().size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = row.value(i);
        }
        return values;
    }

    @Test
    void theStatisticsAgreeWithPyWaveletsAndNumpy() {
        Recording patient = Fixtures.patients(1).get(0);
        long mark = patient.referenceBeats().get(3).sample();
        float[] theirs = DenoisingReference.of(patient.millivolts(), "statistics " + (mark - 100) + " " + (mark + 170))
                .get(0);
        assertThat(row(patient.millivolts(), mark)).containsExactly(theirs, within(2e-5f));
        assertThat(FEATURES.featureNames())
                .hasSize(28)
                .startsWith("d2 mean", "d2 median", "d2 sd", "d2 variance", "d2 kurtosis", "d2 skewness", "d2 rms")
                .endsWith("a4 rms");
    }

    @Test
    void silenceGivesZerosAndAGapGivesMissingValues() {
        float[] signal = new float[10];
        assertThat(row(signal, 5)).containsOnly(0);
        signal[4] = Float.NaN;
        float[] missing = new float[28];
        Arrays.fill(missing, Float.NaN);
        assertThat(row(signal, 5)).containsExactly(missing);
    }
}
