package org.evobeat.core.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Fixtures;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.Recording;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.Test;

class SpectrumTest {
    private static final float[] ECG = Fixtures.patients(1).get(0).millivolts();
    private static final String WELCH = """
            import sys, numpy, scipy.signal
            signal = numpy.loadtxt(sys.stdin)
            for case in sys.argv[1:]:
                rate, window = case.split()
                for values in scipy.signal.welch(signal, float(rate), nperseg=int(window)):
                    print(*map(float, values))
            """;

    private final Fixtures.Warnings warnings = new Fixtures.Warnings();

    private static Recording record(String name, double rate, float[] signal) {
        return Recording.raw(new Recording.Source(name, name, "II"), rate, signal, List.of());
    }

    private Spectrum of(float[] signal, double seconds) {
        return Spectrum.of(List.of(record("r", 360, signal)), seconds, warnings);
    }

    /** The FFT has other code for powers of two, for small factors and for large primes. */
    @Test
    void agreesWithScipy() {
        List<String> cases = List.of("360 3600", "128 1024", "250 375", "257.5 1031", "1000 422", "360 4", "360 21600");
        List<String> command = new ArrayList<>(List.of(Needs.pythonWith("scipy"), "-c", WELCH));
        command.addAll(cases);
        String input = IntStream.range(0, ECG.length)
                .mapToObj(i -> Numbers.plain(ECG[i]))
                .collect(Collectors.joining("\n"));
        List<double[]> scipy = Program.run(Needs.root(), input, command.toArray(String[]::new))
                .output()
                .lines()
                .map(line -> Arrays.stream(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();

        for (int index = 0; index < cases.size(); index++) {
            double rate = Double.parseDouble(cases.get(index).split(" ")[0]);
            int window = Integer.parseInt(cases.get(index).split(" ")[1]);
            Spectrum ours = Spectrum.of(List.of(record("r", rate, ECG)), window / rate, warnings);
            double[] decibels = Arrays.stream(scipy.get(2 * index + 1))
                    .map(power -> 10 * Math.log10(power))
                    .toArray();
            assertThat(ours.hertz()).containsExactly(scipy.get(2 * index), within(1e-9));
            assertThat(ours.decibels()).as(cases.get(index)).containsExactly(decibels, within(1e-6));
        }
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void noWindowSpansAGap() {
        float[] part = Arrays.copyOf(ECG, 2000);
        float[] twice = new float[4007];
        Arrays.fill(twice, Float.NaN);
        twice[2003] = 50;
        System.arraycopy(part, 0, twice, 0, 2000);
        System.arraycopy(part, 0, twice, 2007, 2000);

        assertThat(of(twice, 2).decibels()).containsExactly(of(part, 2).decibels(), within(1e-9));
    }

    @Test
    void eachRecordCountsTheSameAndOneWithNoRoomIsLeftOut() {
        float[] flat = new float[5 * ECG.length];
        Arrays.fill(flat, 0.3f);

        Spectrum mean = Spectrum.of(
                List.of(record("a", 360, ECG), record("flat", 360, flat), record("short", 360, new float[10])),
                2,
                warnings);

        assertThat(mean.records()).containsExactly("a", "flat");
        assertThat(mean.power())
                .containsExactly(Arrays.stream(of(ECG, 2).power())
                        .map(power -> power / 2)
                        .toArray());
        assertThat(warnings.all)
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("Record flat is flat"),
                        second -> assertThat(second).startsWith("Record short is left out"));
    }

    @Test
    void tenSamplesGetAShorterWindow() {
        assertThat(of(Arrays.copyOf(ECG, 10), 10).hertz()).containsExactly(0, 36, 72, 108, 144, 180);
        assertThat(warnings.all).singleElement().asString().contains("shortened to 10 samples");
    }

    @Test
    void refusesWhatHasNoSpectrum() {
        assertThatThrownBy(() -> of(new float[] {1, 2, Float.NaN, 3, 4, 5}, 10))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("record r has at most 3");
        assertThatThrownBy(() -> Spectrum.of(List.of(record("a", 360, ECG), record("b", 128, ECG)), 10, warnings))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("record b has 128 Hz", "Resampler");
    }
}
