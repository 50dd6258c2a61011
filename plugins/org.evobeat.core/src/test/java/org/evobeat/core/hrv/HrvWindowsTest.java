package org.evobeat.core.hrv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.evobeat.core.Fixtures;
import org.evobeat.core.Monitor;
import org.evobeat.core.Resources;
import org.evobeat.core.feature.HrvFeatures;
import org.evobeat.core.feature.Segment;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Signal;
import org.evobeat.core.signal.Resampling;
import org.evobeat.core.wfdb.WfdbFolder;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HrvWindowsTest {
    private static List<float[]> rows(int intervals, Transform transform, float[] signal, long[] marks) {
        return rows(new HrvPlan(intervals, 360), transform, signal, marks);
    }

    private static List<float[]> rows(HrvPlan plan, Transform transform, float[] signal, long[] marks) {
        List<float[]> rows = new ArrayList<>();
        new HrvWindows(plan, transform).describe(Signal.of(signal), marks, rows::add);
        return rows;
    }

    private static long[] marks(Recording recording) {
        return recording.referenceBeats().stream().mapToLong(Mark::sample).toArray();
    }

    private static float value(float[] row, HrvFeature feature) {
        return row[feature.place()];
    }

    @ParameterizedTest
    @CsvSource({"208, 360, 8, FFT", "100, 360, 8, STREAMING", "232, 257, 9, STREAMING", "201, 360, 70, FFT"})
    void agreesWithNumPyAndSciPy(String record, double rate, int intervals, Transform transform) {
        Recording recording = Resampling.apply(
                Fixtures.BAND.apply(WfdbFolder.read(Needs.data("mitdb"), List.of(record), "", "atr", Monitor.SILENT)
                        .get(0)),
                rate);
        long[] marks = Arrays.copyOf(marks(recording), intervals + 30);
        float[] signal = Arrays.copyOf(recording.millivolts(), (int) marks[marks.length - 1] + 1);
        String input = LongStream.of(marks).mapToObj(Long::toString).collect(Collectors.joining(" ")) + "\n"
                + IntStream.range(0, signal.length)
                        .mapToObj(i -> Numbers.plain(signal[i]))
                        .collect(Collectors.joining(" "));
        List<String> expected = Program.run(
                        Needs.root(),
                        input,
                        Needs.pythonWith("scipy"),
                        "-c",
                        Resources.text(getClass(), "numpy_reference.py"),
                        "" + rate,
                        "" + intervals)
                .output()
                .lines()
                .toList();

        List<float[]> rows = rows(new HrvPlan(intervals, rate), transform, signal, marks);
        assertThat(expected).hasSameSizeAs(rows);
        for (int beat = 0; beat < marks.length; beat++) {
            for (HrvFeature feature : HrvFeature.values()) {
                double reference = Double.parseDouble(expected.get(beat).split(" ")[feature.place()]);
                // Higuchi's own formula weighs the last few samples of a window a little differently.
                double tolerance = feature == HrvFeature.HIGUCHI ? 1e-3 : 1e-4;
                assertThat((double) value(rows.get(beat), feature))
                        .as("%s of beat %d", feature, beat)
                        .isCloseTo(reference, within(tolerance * Math.max(1, Math.abs(reference))));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 8, 64})
    void theStreamingSpectrumIsThatOfJTransforms(int intervals) {
        Recording patient = Fixtures.patients(1).get(0);
        List<float[]> fast = rows(intervals, Transform.FFT, patient.millivolts(), marks(patient));
        List<float[]> streaming = rows(intervals, Transform.STREAMING, patient.millivolts(), marks(patient));
        assertThat(fast).hasSizeGreaterThan(50);
        for (int beat = 0; beat < fast.size(); beat++) {
            for (HrvFeature feature : List.of(HrvFeature.LF_HF, HrvFeature.SPECTRAL_ENTROPY)) {
                assertThat(value(streaming.get(beat), feature) / value(fast.get(beat), feature))
                        .isCloseTo(1, within(1e-4f));
            }
        }
    }

    @Test
    void aLongWindowFindsThePowerOfEachBand() {
        long[] marks = new long[400];
        for (int beat = 1; beat < marks.length; beat++) {
            double angle = 2 * Math.PI * marks[beat - 1] / 360;
            marks[beat] = marks[beat - 1] + Math.round(180 + 20 * Math.sin(0.06 * angle) + 10 * Math.sin(0.17 * angle));
        }
        float[] row = rows(300, Transform.FFT, new float[80_000], marks).get(200);
        assertThat(value(row, HrvFeature.LF_HF)).isCloseTo(4, within(0.4f));
    }

    @Test
    void aWaveAndNoiseHaveTheComplexityThatTheoryGivesThem() {
        long[] marks = LongStream.range(0, 9).map(beat -> 300 * beat).toArray();
        float[] wave = new float[2500];
        float[] noise = new float[2500];
        Random random = new Random(1);
        for (int i = 0; i < wave.length; i++) {
            wave[i] = (float) Math.sin(2 * Math.PI * (i % 300) / 300);
            noise[i] = (float) random.nextGaussian();
        }
        float[] regular = rows(8, Transform.FFT, wave, marks).get(4);
        float[] irregular = rows(8, Transform.FFT, noise, marks).get(4);
        assertThat(value(regular, HrvFeature.HIGUCHI)).isCloseTo(1, within(0.01f));
        assertThat(value(regular, HrvFeature.HURST)).isCloseTo(1, within(0.05f));
        assertThat(value(regular, HrvFeature.LYAPUNOV)).isZero();
        assertThat(value(irregular, HrvFeature.HIGUCHI)).isCloseTo(2, within(0.02f));
        // Rescaled ranges of short blocks overshoot the 0.5 of long ones.
        assertThat(value(irregular, HrvFeature.HURST)).isBetween(0.5f, 0.67f);
        assertThat(value(irregular, HrvFeature.LYAPUNOV)).isGreaterThan(20);
        assertThat(value(regular, HrvFeature.LF_HF)).as("equal intervals").isNaN();
    }

    @Test
    void aGapOrALongSilenceEndsAWindowAsTheEndOfARecordDoes() {
        Recording patient = Fixtures.patients(1).get(0);
        long[] marks = marks(patient);
        float[] signal = patient.millivolts().clone();
        signal[(int) marks[19] + 50] = Float.NaN;
        List<float[]> before = rows(8, Transform.FFT, patient.millivolts(), Arrays.copyOf(marks, 20));
        List<float[]> after = rows(8, Transform.FFT, patient.millivolts(), Arrays.copyOfRange(marks, 20, marks.length));
        List<float[]> gapped = rows(8, Transform.FFT, signal, marks);
        assertThat(gapped.subList(0, 20)).containsExactlyElementsOf(before);
        assertThat(gapped.subList(20, marks.length)).containsExactlyElementsOf(after);

        long[] paused = LongStream.concat(Arrays.stream(marks, 0, 20), LongStream.of(marks[40]))
                .toArray();
        List<float[]> rows = rows(8, Transform.FFT, patient.millivolts(), paused);
        assertThat(rows.subList(0, 20)).containsExactlyElementsOf(before);
        assertThat(value(rows.get(20), HrvFeature.MEAN_RR)).isNaN();
        assertThat(rows(8, Transform.FFT, new float[0], new long[0])).isEmpty();
    }

    @Test
    void namesTheBandsThatAWindowIsTooShortFor() {
        float[] means = {Float.NaN, 700, 800, 5000};
        assertThat(HrvWindows.tooShort(8, means).orElseThrow()).contains("6.4 s", "LF band", "32 intervals", "HF band");
        assertThat(HrvWindows.tooShort(16, means).orElseThrow())
                .contains("LF band")
                .doesNotContain("HF band");
        assertThat(HrvWindows.tooShort(32, means)).isEmpty();
        assertThat(HrvWindows.tooShort(8, new float[] {Float.NaN}).orElseThrow())
                .contains("all values are missing");
    }

    @Test
    void aLongWindowNeedsTheFastTransform() {
        assertThatThrownBy(() -> new HrvFeatures(Segment.Anchor.DETECTED, 65, Transform.STREAMING))
                .hasMessageContaining("(spectrum) to FFT");
    }
}
