package org.evobeat.core.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.Fixtures;
import org.evobeat.core.Monitor;
import org.evobeat.core.detect.Network;
import org.evobeat.core.detect.Qrs;
import org.evobeat.core.detect.QrsDetector;
import org.evobeat.core.evaluate.Reasons;
import org.evobeat.core.feature.RelativeFeatures;
import org.evobeat.core.feature.Segment;
import org.evobeat.core.feature.Segmenter;
import org.evobeat.core.model.Condition;
import org.evobeat.core.model.Feature;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Provenance;
import org.evobeat.core.model.Row;
import org.evobeat.core.model.Rule;
import org.evobeat.core.model.RuleList;
import org.evobeat.core.path.Lineage;
import org.evobeat.core.record.Recording;
import org.evobeat.core.signal.RunningMedian;
import org.evobeat.core.simulate.Simulator;
import org.evobeat.core.table.Table;
import org.junit.jupiter.api.Test;

class BeatDescriberTest {
    private static final RelativeFeatures FEATURES = new RelativeFeatures(Segment.Anchor.REFERENCE);
    private static final Recording PATIENT = new Simulator(120, 180, 0.005, 3).patient(1);

    private static Table features(Recording recording) {
        return new Segmenter(FEATURES, 0.15, true)
                .cut(List.of(recording), Monitor.SILENT)
                .beats();
    }

    private static double median(Table beats, String label, String feature) {
        float[] values = beats.where(
                        row -> row > 20 && label.equals(beats.column("label").text(row)))
                .column(feature)
                .floats()
                .clone();
        Arrays.sort(values);
        return values[values.length / 2];
    }

    private static Recording withSignal(float[] signal) {
        return Recording.raw(PATIENT.source(), 180, signal, PATIENT.original().reference());
    }

    @Test
    void measuresEachBeatAgainstThePatientsUsualOne() {
        Table beats = features(PATIENT);
        assertThat(median(beats, "N", "RR before / usual RR")).isCloseTo(1, within(0.05));
        assertThat(median(beats, "A", "RR before / usual RR")).isCloseTo(0.68, within(0.05));
        assertThat(median(beats, "V", "RR before + after / 2 usual RR")).isCloseTo(1, within(0.06));
        assertThat(median(beats, "V", "QRS width / usual")).isGreaterThan(1.5);
        assertThat(median(beats, "A", "QRS match with usual")).isGreaterThan(0.97);
        assertThat(median(beats, "A", "P match with usual")).isLessThan(0.5);
    }

    @Test
    void amplitudeAndPolarityDropOut() {
        float[] other = PATIENT.millivolts().clone();
        for (int i = 0; i < other.length; i++) {
            other[i] *= -8;
        }
        assertThat(Fixtures.texts(features(withSignal(other)), "fingerprint"))
                .isEqualTo(Fixtures.texts(features(PATIENT), "fingerprint"));
    }

    @Test
    void noIntervalSpansAGapOrAnEnd() {
        float[] signal = PATIENT.millivolts().clone();
        int gap = (int) PATIENT.referenceBeats().get(30).sample() + 40;
        Arrays.fill(signal, gap, gap + 20, Float.NaN);
        Table beats = features(withSignal(signal));
        assertThat(IntStream.range(0, beats.rowCount()).filter(beats.column("RR before (s)")::isMissing))
                .containsExactly(0, 31);
        assertThat(IntStream.range(0, beats.rowCount()).filter(beats.column("RR after / usual RR")::isMissing))
                .containsExactly(30, beats.rowCount() - 1);
    }

    @Test
    void streamsTheSameRowsWithinHalfASecondOfTheNextBeat() {
        Recording detected = new Qrs(Qrs.Method.EVOBEAT).apply(PATIENT);
        long[] marks = detected.detected().orElseThrow();
        List<Row> whole = Fixtures.rows(FEATURES, detected, marks);
        AtomicLong now = new AtomicLong();
        List<Long> readyAt = new ArrayList<>();
        BeatDescriber describer = new BeatDescriber(180, (mark, features) -> {
            Row expected = whole.get(readyAt.size());
            IntStream.range(0, features.length)
                    .forEach(i -> assertThat(Float.valueOf(features[i])).isEqualTo(Float.valueOf(expected.value(i))));
            readyAt.add(now.get());
        });
        QrsDetector detector = new QrsDetector(180, Network.shipped(), new QrsDetector.Listener() {
            @Override
            public void beat(long sample) {
                describer.beat(sample);
            }

            @Override
            public void noise(long sample, boolean starts) {}
        });
        for (float sample : PATIENT.millivolts()) {
            describer.push(sample);
            detector.push(sample);
            now.incrementAndGet();
        }
        long resamplerDelay = 4;
        assertThat(readyAt).hasSizeGreaterThan(marks.length - 3);
        assertThat(IntStream.range(4, readyAt.size())
                        .mapToLong(i -> readyAt.get(i) - marks[i + 1] + resamplerDelay)
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo(90);
    }

    @Test
    void theRunningMedianIsThatOfTheLastValues() {
        RunningMedian median = new RunningMedian(5);
        int[] values = new Random(1).ints(200, 0, 12).toArray();
        for (int i = 0; i < values.length; i++) {
            median.add(values[i]);
            int[] last =
                    Arrays.stream(values, Math.max(0, i - 4), i + 1).sorted().toArray();
            assertThat(median.median()).isEqualTo(last[last.length / 2]);
        }
    }

    @Test
    void aReasonGivesTheBeatsOwnValuesForTheTellingConditions() {
        List<Feature> features = Stream.of("QRS width / usual", "RR before / usual RR", "noise / QRS height")
                .map(Feature::numeric)
                .toList();
        Rule rule = new Rule(
                List.of(
                        new Condition.Interval(0, 1.3f, 9),
                        new Condition.Interval(1, 0, 0.9f),
                        new Condition.Interval(2, -1, 0.5f)),
                "V",
                9,
                9);
        RuleList list = new RuleList("", List.of(rule, new Rule(List.of(), "N", 1, 1)));
        Model model = new Model(
                list,
                features,
                new Lineage.Unknown("it is a test"),
                new Provenance("0", "hand", Map.of(), 0, List.of(), ""));
        Row row = feature -> new float[] {1.6f, 0.72f, 0.1f}[feature];
        assertThat(new Reasons(model).of(list.predict(row), row))
                .isEqualTo("came 28% early, and is 1.6 times as wide as this patient's usual beat");
        assertThat(BeatFeature.values())
                .allSatisfy(feature -> assertThat(feature.inWords(0.5)).containsAnyOf("0", "1"));
    }
}
