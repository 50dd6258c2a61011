package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.evobeat.core.figure.Figure;
import org.evobeat.core.figure.LineChart;
import org.evobeat.core.figure.RadarChart;
import org.evobeat.core.figure.Series;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.simulate.Simulator;
import org.evobeat.steps.PortData;
import org.junit.jupiter.api.Test;

/** What the filters' and the detectors' image ports show. */
class SignalFiguresTest {
    private static final int RATE = 360;
    private static final Recording PATIENT = new Simulator(30, RATE, 0.015, 1).patient(1);

    private final Host host = new Host();

    private List<PortData> run(String id, Map<String, Object> settings, Recording recording) {
        return host.run(id, settings, PortData.of(Recordings.toTable(List.of(recording))));
    }

    private static Recording raw(double rate, float[] signal, List<Mark> reference) {
        return Recording.raw(PATIENT.source(), rate, signal, reference);
    }

    private static Recording first(List<PortData> outputs) {
        return Recordings.from(Host.table(outputs.get(0))).get(0);
    }

    private static Series series(PortData port, int chart, String name) {
        return ((LineChart) Host.figure(port).charts().get(chart))
                .series().stream()
                        .filter(one -> one.name().equals(name))
                        .findFirst()
                        .orElseThrow();
    }

    private static void assertShows(Series trace, Recording recording) {
        float[] signal = recording.millivolts();
        assertThat(trace.y())
                .isNotEmpty()
                .containsExactly(DoubleStream.of(trace.x())
                        .map(seconds -> signal[(int) Math.round(seconds * recording.rate())])
                        .toArray());
    }

    @Test
    void aFilterShowsItsInputOverItsOutputOnOneScale() {
        List<PortData> outputs = run("ButterworthFilter", Map.of(), PATIENT);

        assertShows(series(outputs.get(1), 0, "Before"), PATIENT);
        assertShows(series(outputs.get(1), 1, "Before"), PATIENT);
        assertShows(series(outputs.get(1), 2, "After"), first(outputs));
        assertShows(series(outputs.get(1), 3, "After"), first(outputs));
        assertThat(Host.figure(outputs.get(1)).charts().stream()
                        .map(chart -> ((LineChart) chart).y())
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aFastSignalIsThinnedWithoutLosingAPeak() {
        float[] signal = new float[200_000];
        signal[54_321] = 3;
        signal[54_322] = -2;

        Series before = series(
                run("ButterworthFilter", Map.of(), raw(10_000, signal, List.of()))
                        .get(1),
                0,
                "Before");

        assertThat(before.y()).hasSizeLessThan(5000).contains(3, -2);
    }

    @Test
    void aRecordThatOpensWithAGapIsShownFromWhereItEnds() {
        float[] signal = PATIENT.millivolts().clone();
        Arrays.fill(signal, 0, 15 * RATE, Float.NaN);

        List<PortData> outputs = run("SddDetector", Map.of(), raw(RATE, signal, PATIENT.referenceBeats()));

        assertThat(series(outputs.get(1), 0, "Signal").x()).startsWith(15);
        assertThat(series(outputs.get(1), 1, "Threshold").x()).containsExactly(15, 20, 20, 25);
    }

    @Test
    void theSddFigureRingsTheDetectorsOwnBeatsAtPeaksThatReachItsThreshold() {
        for (String scope : List.of("BLOCKS", "WHOLE_RECORD")) {
            List<PortData> outputs = run("SddDetector", Map.of("scope", scope), PATIENT);
            PortData figure = outputs.get(1);

            assertThat(series(figure, 0, "Detected beat").x())
                    .hasSizeGreaterThan(5)
                    .containsExactly(LongStream.of(first(outputs).detected().orElseThrow())
                            .mapToDouble(sample -> sample / (double) RATE)
                            .filter(seconds -> seconds < 10)
                            .toArray());
            assertThat(series(figure, 0, "Reference beat").labels())
                    .isEqualTo(PATIENT.referenceBeats().stream()
                            .filter(mark -> mark.sample() < 10 * RATE)
                            .map(Mark::symbol)
                            .toList());
            assertThat(DoubleStream.of(series(figure, 1, "Detected beat").y())
                            .min()
                            .orElseThrow())
                    .isGreaterThanOrEqualTo(series(figure, 1, "Threshold").y()[0]);
        }
    }

    @Test
    void theThresholdKeepsThreePercentOfTheSquaredDoubleDifferences() {
        PortData figure = run("SddDetector", Map.of(), PATIENT).get(1);
        float[] signal = PATIENT.millivolts();
        double[] sdd = series(figure, 1, "SDD").y();
        double threshold = series(figure, 1, "Threshold").y()[0];

        assertThat(sdd[100]).isCloseTo(Math.pow(signal[101] - 2.0 * signal[100] + signal[99], 2), within(1e-7));
        assertThat(DoubleStream.of(sdd).filter(value -> value >= threshold).count())
                .isCloseTo(10L * RATE * 3 / 100, within(1L));
    }

    @Test
    void theRadarGivesEachKindsShareAndStartsAtZeroWhenOneIsLow() {
        // A spike each second. Of the four V marks, three lie between the spikes.
        float[] signal = new float[20 * RATE];
        IntStream.range(1, 20).forEach(second -> signal[second * RATE] = 1);
        List<Mark> reference = IntStream.rangeClosed(1, 10)
                .mapToObj(second -> new Mark(second * RATE + (second > 7 ? RATE / 2 : 0), second > 6 ? "V" : "N"))
                .toList();

        Figure figure = Host.figure(
                run("SddDetector", Map.of(), raw(RATE, signal, reference)).get(2));

        RadarChart radar = (RadarChart) figure.charts().get(0);
        assertThat(radar.spokes())
                .containsExactly(
                        new RadarChart.Spoke("N (6)", "normal"),
                        new RadarChart.Spoke("V (4)", "ventricular premature"));
        assertThat(radar.outlines().get(0).percents()).containsExactly(100, 25);
        assertThat(radar.outlines().get(0).name())
                .as("19 spikes, of which 7 are beats")
                .endsWith("(12 false)");
        assertThat(radar.centre()).isZero();
    }

    @Test
    void flatMissingAndTinyRecordsWithNoReferenceStillGiveFigures() {
        float[] missing = new float[RATE];
        Arrays.fill(missing, Float.NaN);
        for (float[] signal : List.of(new float[RATE], missing, new float[] {1})) {
            Recording odd = raw(RATE, signal, List.of());
            host.paint(run("ButterworthFilter", Map.of(), odd).get(1));
            host.paint(run("SddDetector", Map.of(), odd).get(1));
            Figure radar = Host.figure(run("QrsDetector", Map.of(), odd).get(2));

            assertThat(radar.charts()).isEmpty();
            assertThat(radar.note()).contains("no reference beats");
        }
    }
}
