package org.evobeat.core.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evobeat.core.Monitor;
import org.evobeat.core.feature.Fingerprint;
import org.evobeat.core.feature.RelativeFeatures;
import org.evobeat.core.feature.Segment;
import org.evobeat.core.feature.Segmenter;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Signal;
import org.evobeat.core.simulate.Simulator;
import org.evobeat.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ResamplingAndNoiseTest {
    private static float[] tone(double hertz, double rate) {
        float[] signal = new float[(int) (10 * rate)];
        for (int i = 0; i < signal.length; i++) {
            signal[i] = (float) Math.sin(2 * Math.PI * hertz * i / rate);
        }
        return signal;
    }

    @ParameterizedTest
    @CsvSource({"360,180", "128,180", "257,180", "2000,180", "100,360", "62.5,180"})
    void keepsASlowToneInPlace(double from, double to) {
        float[] resampled =
                Resampling.between(from, to).apply(Signal.of(tone(7, from))).toArray();
        float[] exact = tone(7, to);
        assertThat(resampled.length).isCloseTo(exact.length, within(4));
        assertThat(Arrays.copyOfRange(resampled, 30, exact.length - 30))
                .containsExactly(Arrays.copyOfRange(exact, 30, exact.length - 30), within(0.02f));
    }

    @Test
    void removesWhatTheNewRateCannotHoldAndKeepsAGapInPlace() {
        assertThat(Arrays.copyOfRange(
                        Resampling.between(1000, 180)
                                .apply(Signal.of(tone(150, 1000)))
                                .toArray(),
                        30,
                        1700))
                .containsExactly(new float[1670], within(0.02f));
        float[] signal = tone(7, 360);
        Arrays.fill(signal, 100, 106, Float.NaN);
        float[] resampled =
                Resampling.between(360, 180).apply(Signal.of(signal)).toArray();
        assertThat(IntStream.range(0, resampled.length).filter(i -> Float.isNaN(resampled[i])))
                .containsExactly(50, 51, 52);
    }

    @Test
    void recordsOfTwoRatesShareAPathAndKeepTheirOwnSampleNumbers() {
        List<Recording> raw =
                List.of(new Simulator(20, 500, 0.01, 1).patient(1), new Simulator(20, 128, 0.01, 1).patient(2));
        Table beats = new Segmenter(new RelativeFeatures(Segment.Anchor.REFERENCE), 0.15, true)
                .cut(raw.stream().map(record -> Resampling.apply(record, 180)).toList(), Monitor.SILENT)
                .beats();
        assertThat(Fingerprint.claimedPath(beats.spec()).orElseThrow().rate()).isEqualTo(180);
        assertThat(beats.column("sample").number(9))
                .isCloseTo(raw.get(0).referenceBeats().get(9).sample(), within(1.5));
    }

    @ParameterizedTest
    @EnumSource(NoiseMixer.Synthetic.class)
    void noiseHasTheChosenRatio(NoiseMixer.Synthetic kind) {
        float[] square = new float[36_000];
        IntStream.range(0, 100).forEach(beat -> square[beat * 360 + 9] = 2);
        Recording clean = Recording.raw(new Recording.Source("r", "p", "II"), 360, square, List.of(new Mark(9, "N")));
        Recording recorded = Recording.raw(clean.source(), 250, tone(11, 250), List.of());
        for (Recording noisy :
                List.of(new NoiseMixer(10, 1).add(clean, kind), new NoiseMixer(10, 1).add(clean, recorded))) {
            float[] added = noisy.millivolts().clone();
            IntStream.range(0, added.length).forEach(i -> added[i] -= square[i]);
            assertThat(NoiseMixer.power(Signal.of(added), 360)).isCloseTo(2 * 2 / 8.0 / 10, within(1e-4));
            assertThat(noisy.path()).isEqualTo(clean.path());
        }
    }
}
