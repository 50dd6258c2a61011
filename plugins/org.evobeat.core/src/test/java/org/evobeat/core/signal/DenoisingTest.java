package org.evobeat.core.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Fixtures;
import org.evobeat.core.record.Signal;
import org.evobeat.core.signal.BaselineRemover.Method;
import org.evobeat.core.signal.WaveletDenoiser.Shrinkage;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DenoisingTest {
    private static final double RATE = 360;
    private static final float[] ECG = Arrays.copyOf(Fixtures.patients(1).get(0).millivolts(), 45 * 360 + 1);
    private static final WaveletDenoiser DENOISER = new WaveletDenoiser(Wavelet.SYM10, 4, Shrinkage.SOFT, 1, 0.5);

    private static BaselineRemover remover(Method method, int order) {
        return new BaselineRemover(method, order, 20, 0.2, 0.6);
    }

    @Test
    void shrinkageAgreesWithPyWaveletsAndTheMediansWithScipy() {
        List<float[]> theirs =
                DenoisingReference.of(ECG, "denoised soft 1 9", "denoised hard 0.5 4", "without_medians 73 217");
        assertThat(DENOISER.apply(Signal.of(ECG), RATE).toArray()).containsExactly(theirs.get(0), within(2e-6f));
        assertThat(new WaveletDenoiser(Wavelet.SYM10, 4, Shrinkage.HARD, 0.5, 0)
                        .apply(Signal.of(ECG), RATE)
                        .toArray())
                .containsExactly(theirs.get(1), within(2e-6f));
        assertThat(remover(Method.MEDIAN, 0).apply(Signal.of(ECG), RATE).toArray())
                .containsExactly(theirs.get(2), within(2e-7f));
    }

    @Test
    void polynomialsAgreeWithNumpyAcrossAGapAndTheLastScrapJoinsItsNeighbour() {
        float[] signal = ECG.clone();
        Arrays.fill(signal, 3000, 3400, Float.NaN);
        List<float[]> theirs = DenoisingReference.of(signal, "without_polynomials 50", "without_polynomials 10 7200");
        assertThat(remover(Method.POLYNOMIAL, 50).apply(Signal.of(signal), RATE).toArray())
                .containsExactly(theirs.get(0), within(2e-7f));
        assertThat(remover(Method.POLYNOMIAL_CHUNKS, 10)
                        .apply(Signal.of(signal), RATE)
                        .toArray())
                .containsExactly(theirs.get(1), within(2e-7f));
    }

    static Stream<Named<UnaryOperator<float[]>>> methods() {
        return Stream.concat(
                Stream.of(Method.values())
                        .map(method -> Named.of(
                                method.name(),
                                signal -> remover(method, 100)
                                        .apply(Signal.of(signal), RATE)
                                        .toArray())),
                Stream.of(Named.of(
                        "wavelets",
                        signal -> DENOISER.apply(Signal.of(signal), RATE).toArray())));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void missingSamplesDoNotSpread(UnaryOperator<float[]> method) {
        float[] signal = ECG.clone();
        signal[0] = Float.NaN;
        signal[5000] = Float.POSITIVE_INFINITY;
        float[] clean = method.apply(signal);
        assertThat(IntStream.range(0, clean.length).filter(i -> !Float.isFinite(clean[i])))
                .containsExactly(0, 5000);
        assertThat(method.apply(new float[] {Float.NaN, Float.NaN})).containsExactly(Float.NaN, Float.NaN);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aFlatLineOfAnyLengthBecomesZero(UnaryOperator<float[]> method) {
        for (int length : new int[] {0, 1, 10, 101, 8000}) {
            float[] flat = new float[length];
            Arrays.fill(flat, 3);
            assertThat(method.apply(flat)).containsExactly(new float[length], within(1e-5f));
        }
    }

    @Test
    void aLongGapDoesNotHideTheNoise() {
        float[] gapped = Arrays.copyOf(ECG, 3 * ECG.length);
        Arrays.fill(gapped, ECG.length, gapped.length, Float.NaN);
        assertThat(roughness(DENOISER.apply(Signal.of(gapped), RATE).toArray())).isLessThan(0.5 * roughness(ECG));
    }

    private static double roughness(float[] signal) {
        return IntStream.range(1, ECG.length - 1)
                .mapToDouble(i -> Math.abs(signal[i - 1] - 2 * signal[i] + signal[i + 1]))
                .sum();
    }

    @Test
    void refusesImpossibleSettingsByName() {
        assertThatThrownBy(() -> new WaveletDenoiser(Wavelet.HAAR, 4, Shrinkage.SOFT, 1, 1e-9))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("baseline cut-off");
        assertThatThrownBy(() ->
                        remover(Method.MEDIAN, 0).apply(Signal.of(ECG), 1e9).toArray())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Resampler");
    }
}
