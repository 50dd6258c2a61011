package org.evobeat.knime.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evobeat.core.record.Detections;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.junit.jupiter.api.Test;

class TraceTest {
    private static final double RATE = 1000;

    @Test
    void aSpikeOfOneSampleKeepsItsHeightAndItsPlace() {
        float[] signal = new float[10_000];
        signal[1003] = 1.5f;
        signal[1005] = -0.5f;
        signal[7000] = 9;

        Trace trace = Trace.of(recording(signal));

        int peak = points(trace).filter(at -> trace.height(at) == 1).findFirst().orElseThrow();
        assertThat(trace.second(peak)).isCloseTo(1.003, within(0.013));
        assertThat(trace.height(peak + 1)).isZero();
        assertThat(trace.millivolts()).isEqualTo(2);
    }

    @Test
    void aGapStaysAGapAndAFlatLineLiesInTheMiddle() {
        float[] signal = new float[5000];
        Arrays.fill(signal, 3);
        Arrays.fill(signal, 2000, 3000, Float.NaN);
        signal[10] = Float.POSITIVE_INFINITY;

        Trace trace = Trace.of(recording(signal));

        assertThat(points(trace).filter(at -> Double.isNaN(trace.height(at))).mapToDouble(trace::second))
                .hasSizeGreaterThan(140)
                .allMatch(second -> second >= 2 && second < 3);
        assertThat(trace.height(0)).isEqualTo(0.5);
        assertThat(trace.millivolts()).isZero();
    }

    @Test
    void aSignalWithNoSamplesHasNoHeight() {
        assertThat(Trace.of(recording(new float[0])).millivolts()).isNaN();
        assertThat(Trace.of(recording(new float[] {Float.NaN})).millivolts()).isNaN();
    }

    @Test
    void itKeepsTheBeatsInViewAndIsSmallHoweverLongTheSignal() throws IOException {
        float[] signal = new float[600_000];
        Arrays.fill(signal, 100, 200, 1);
        Trace trace = Trace.of(recording(signal, new Mark(0, "+"), new Mark(500, "V"), new Mark(5000, "N"))
                .withGivenDetections(new Detections(new long[] {250, 6000})));

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        trace.write(new DataOutputStream(bytes));
        Trace read = Trace.read(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));

        assertThat(read.reference()).containsExactly(new Trace.Beat(0.5f, "V"));
        assertThat(read.detected()).containsExactly(new Trace.Beat(0.25f, ""));
        assertThat(read).usingRecursiveComparison().isEqualTo(trace);
        assertThat(bytes.size()).isLessThan(1000);
    }

    private static IntStream points(Trace trace) {
        return IntStream.range(0, trace.points());
    }

    private static Recording recording(float[] signal, Mark... reference) {
        return Recording.raw(new Recording.Source("record", "patient", "II"), RATE, signal, List.of(reference));
    }
}
