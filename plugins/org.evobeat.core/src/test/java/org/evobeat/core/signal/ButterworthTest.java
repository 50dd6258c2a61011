package org.evobeat.core.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Fixtures;
import org.evobeat.core.Resources;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.Signal;
import org.evobeat.core.signal.Butterworth.Kind;
import org.evobeat.core.signal.Butterworth.Phase;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ButterworthTest {
    private static final float[] ECG = Fixtures.patients(1).get(0).millivolts();

    @ParameterizedTest
    @CsvSource({
        "BAND_PASS,2,0.5,45,360",
        "BAND_PASS,5,0.5,45,360",
        "BAND_PASS,3,5,15,128",
        "LOW_PASS,10,0,100,360",
        "LOW_PASS,3,0,40,250",
        "HIGH_PASS,1,0.5,0,360",
        "HIGH_PASS,8,0.05,0,2000",
        "NOTCH,2,58,62,360",
        "NOTCH,3,48,52,500"
    })
    void agreesWithScipy(Kind kind, int order, double low, double high, double rate) {
        String input = IntStream.range(0, ECG.length)
                .mapToObj(i -> Numbers.plain(ECG[i]))
                .collect(Collectors.joining("\n"));
        List<double[]> scipy = Program.run(
                        Needs.root(),
                        input,
                        Needs.pythonWith("scipy"),
                        "-c",
                        Resources.text(ButterworthTest.class, "scipy_reference.py"),
                        kind.name(),
                        "" + order,
                        "" + low,
                        "" + high,
                        "" + rate)
                .output()
                .lines()
                .map(line -> Arrays.stream(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();

        Butterworth causal = new Butterworth(kind, order, low, high, Phase.CAUSAL);
        double[] coefficients = causal.sections(rate).stream()
                .flatMapToDouble(s -> DoubleStream.of(s.b0(), s.b1(), s.b2(), s.a1(), s.a2()))
                .toArray();
        assertThat(coefficients).containsExactly(scipy.get(0), within(1e-10));
        assertThat(largestError(causal.apply(Signal.of(ECG), rate).toArray(), scipy.get(1)))
                .isLessThan(2e-5);
        assertThat(largestError(
                        new Butterworth(kind, order, low, high, Phase.ZERO_PHASE)
                                .apply(Signal.of(ECG), rate)
                                .toArray(),
                        scipy.get(2)))
                .isLessThan(1e-6);
    }

    private static double largestError(float[] ours, double[] theirs) {
        return IntStream.range(0, theirs.length)
                .mapToDouble(i -> Math.abs(ours[i] - theirs[i]))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @EnumSource(Phase.class)
    void missingSamplesDoNotSpread(Phase phase) {
        float[] signal = ECG.clone();
        signal[0] = Float.NaN;
        signal[5000] = Float.NaN;
        float[] filtered = new Butterworth(Kind.BAND_PASS, 2, 0.5, 45, phase)
                .apply(Signal.of(signal), 360)
                .toArray();
        assertThat(IntStream.range(0, filtered.length).filter(i -> !Float.isFinite(filtered[i])))
                .containsExactly(0, 5000);
    }

    @ParameterizedTest
    @CsvSource({
        "0,45,low cut-off must be above 0",
        "0.5,180,'high cut-off, 180 Hz, must be below half'",
        "50,45,must be below the high cut-off"
    })
    void refusesAnImpossibleCutOffByName(double low, double high, String message) {
        assertThatThrownBy(() -> new Butterworth(Kind.BAND_PASS, 2, low, high, Phase.CAUSAL).sections(360))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
