package org.evobeat.core.detect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.evobeat.core.Monitor;
import org.evobeat.core.detect.Qrs.Method;
import org.evobeat.core.evaluate.Ec57;
import org.evobeat.core.evaluate.TestMarks;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Signal;
import org.evobeat.core.wfdb.WfdbRecord;
import org.evobeat.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RmsAndAdaptiveTest {
    private static final double[] BEATS =
            IntStream.range(0, 40).mapToDouble(i -> 0.4 + 0.8 * i).toArray();

    /** R waves of a millivolt with T waves and some noise, times a gain that depends on the second. */
    private static float[] signal(double rate, DoubleUnaryOperator gain) {
        Random random = new Random(1);
        float[] signal = new float[(int) (32 * rate)];
        for (int i = 0; i < signal.length; i++) {
            double r = (i / rate % 0.8 - 0.4) / 0.012;
            double t = (i / rate % 0.8 - 0.68) / 0.04;
            double clean = Math.exp(-r * r / 2) + 0.25 * Math.exp(-t * t / 2);
            signal[i] = (float) (gain.applyAsDouble(i / rate) * (clean + 0.005 * random.nextGaussian()));
        }
        return signal;
    }

    private static void assertFinds(Method method, float[] signal, double rate, double... seconds) {
        long[] found = new Qrs(method).detect(Signal.of(signal), rate).beats();
        assertThat(found).hasSameSizeAs(seconds);
        for (int i = 0; i < found.length; i++) {
            assertThat(found[i] / rate).isBetween(seconds[i] - 0.011, seconds[i] + 0.011);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RMS", "ADAPTIVE"})
    void marksEveryPeakAtAnyRateAndEitherPolarityOnAWanderingBaseline(Method method) {
        for (double rate : new double[] {100, 128, 257.3, 360, 1000, 2000}) {
            for (double gain : new double[] {1, -1}) {
                float[] signal = signal(rate, second -> gain);
                for (int i = 0; i < signal.length; i++) {
                    signal[i] += (float) (5 + 0.5 * Math.sin(i / rate));
                }
                assertFinds(method, signal, rate, BEATS);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"ADAPTIVE,0.001", "ADAPTIVE,1000", "RMS,0.4", "RMS,3"})
    void findsRescaledBeats(Method method, double gain) {
        assertFinds(method, signal(360, second -> gain), 360, BEATS);
    }

    @Test
    void theRootOfTheRmsIsAboveTheBeatsOfASmallSignal() {
        assertFinds(Method.RMS, signal(360, second -> 0.1), 360);
    }

    @ParameterizedTest
    @EnumSource(names = {"RMS", "ADAPTIVE"})
    void carriesOnAfterAGapWithAStepAndAfterAFlatStretch(Method method) {
        double[] outside =
                Arrays.stream(BEATS).filter(at -> at < 8 || at > 20.8).toArray();
        float[] gappy = signal(360, second -> second >= 8 && second < 20.8 ? Double.NaN : 1);
        for (int i = 20 * 360; i < gappy.length; i++) {
            gappy[i] += 3;
        }
        gappy[0] = Float.NaN;
        gappy[144] = Float.NaN;
        gappy[1000] = Float.POSITIVE_INFINITY;
        assertFinds(method, gappy, 360, outside);
        assertFinds(method, signal(360, second -> second >= 8 && second < 20.8 ? 0 : 1), 360, outside);
    }

    @ParameterizedTest
    @EnumSource(names = {"RMS", "ADAPTIVE"})
    void findsNothingInAFlatOrMissingSignalAndTheOneBeatOfAShortOne(Method method) {
        for (float level : new float[] {0, 2.5f, Float.NaN}) {
            for (int length : new int[] {0, 10, 5000}) {
                float[] flat = new float[length];
                Arrays.fill(flat, level);
                assertFinds(method, flat, 360);
            }
        }
        assertFinds(method, Arrays.copyOf(signal(360, second -> 1), 280), 360, 0.4);
    }

    @ParameterizedTest
    @EnumSource(names = {"RMS", "ADAPTIVE"})
    void worksOnARawRecordWithVentricularBeats(Method method) {
        Recording recording =
                WfdbRecord.open(Needs.data("mitdb").resolve("119")).recording("", "atr", Monitor.SILENT);
        assertThat(new Ec57(0, false)
                        .compare(recording, TestMarks.detected(new Qrs(method).apply(recording)))
                        .detection()
                        .f1())
                .isGreaterThan(99.5);
    }
}
