package org.evobeat.core.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Fixtures;
import org.evobeat.core.Monitor;
import org.evobeat.core.feature.Segment.Anchor;
import org.evobeat.core.feature.SegmentOptions.Length;
import org.evobeat.core.feature.SegmentOptions.Scaling;
import org.evobeat.core.feature.Segmenter.Labels;
import org.evobeat.core.model.Row;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.table.Table;
import org.junit.jupiter.api.Test;

class SegmentTest {
    private static final float NONE = Float.NaN;

    private static Segment padded(Length length, int before, int after, int places, Scaling scaling) {
        return new Segment(
                Anchor.DETECTED, before, after, new SegmentOptions(length, places, scaling, OptionalDouble.empty()));
    }

    private static Segment flagging(Anchor anchor, double deviations) {
        return new Segment(
                anchor, 0, 1, new SegmentOptions(Length.FIXED, 0, Scaling.NONE, OptionalDouble.of(deviations)));
    }

    private static Recording recording(double rate, float[] signal, List<Mark> marks) {
        return Recording.raw(new Recording.Source("r", "p", "II"), rate, signal, marks);
    }

    /** Each sample's value is its number. */
    private static Recording ramp(double rate, List<Mark> marks) {
        float[] signal = new float[2000];
        for (int i = 0; i < signal.length; i++) {
            signal[i] = (float) i;
        }
        return recording(rate, signal, marks);
    }

    private static float[][] rows(Segment segment, Recording recording, long... marks) {
        List<Row> rows = Fixtures.rows(segment, recording, marks);
        float[][] values = new float[marks.length][segment.featureNames().size()];
        for (int row = 0; row < values.length; row++) {
            for (int place = 0; place < values[row].length; place++) {
                values[row][place] = rows.get(row).value(place);
            }
        }
        return values;
    }

    @Test
    void aPlainSegmentsStepNamesNoOptionAndAnyOtherSurvivesThePath() {
        assertThat(Fixtures.SEGMENT.toStep())
                .isEqualTo(
                        new PathStep("Beat Segmenter", Map.of("beats", "DETECTED", "before", "135", "after", "135")));
        for (Segment segment : List.of(
                Fixtures.SEGMENT,
                flagging(Anchor.REFERENCE, 2.2),
                padded(Length.MEAN_RR, 0, 1, 301, Scaling.ZERO_TO_ONE),
                padded(Length.FIXED_PADDED, 50, 700, 300, Scaling.NONE))) {
            assertThat(Segment.from(segment.toStep())).isEqualTo(segment);
        }
        assertThatThrownBy(() -> padded(Length.MEAN_RR, 0, 1, 0, Scaling.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("not 0");
        assertThatThrownBy(() -> flagging(Anchor.DETECTED, Double.NaN)).isInstanceOf(BadInputException.class);
    }

    @Test
    void padsAShortBeatAndTruncatesALongOneOnBothSides() {
        Segment segment = padded(Length.FIXED_PADDED, 1, 2, 4, Scaling.NONE);
        assertThat(segment.featureNames()).startsWith("paddedPlace1").endsWith("paddedPlace4");
        assertThat(rows(segment, ramp(10, List.of()), 50)[0]).containsExactly(49, 50, 51, 0);
        assertThat(rows(padded(Length.FIXED_PADDED, 10, 30, 4, Scaling.NONE), ramp(10, List.of()), 50)[0])
                .containsExactly(49, 50, 51, 52);
    }

    @Test
    void aBeatIsAsLongAsTheMeanIntervalWhichStartsAtASecondAndSkipsGaps() {
        assertThat(rows(padded(Length.MEAN_RR, 0, 1, 6, Scaling.NONE), ramp(5, List.of()), 10, 12, 18, 100, 114))
                .isDeepEqualTo(new float[][] {
                    {8, 9, 10, 11, 12, 0},
                    {11, 12, 0, 0, 0, 0},
                    {16, 17, 18, 19, 0, 0},
                    {98, 99, 100, 101, 0, 0},
                    {111, 112, 113, 114, 115, 116}
                });
    }

    @Test
    void scalesBeforePaddingAndCopesWithFlatAndMissingSamples() {
        Recording recording = recording(10, new float[] {-3, 5, -1, 7, 7, 7, NONE, 2, 4, NONE, NONE, NONE}, List.of());
        assertThat(rows(padded(Length.FIXED_PADDED, 1, 2, 4, Scaling.ZERO_TO_ONE), recording, 1, 4, 7, 10))
                .isEqualTo(new float[][] {{0, 1, 0.25f, 0}, {0, 0, 0, 0}, {NONE, 0, 1, 0}, {NONE, NONE, NONE, 0}});
    }

    @Test
    void flagsAnIntervalUnderTheMeanLessSomeDeviationsOfThoseBeforeIt() {
        Random random = new Random(1);
        double[] intervals = random.doubles(400)
                .map(u -> Math.rint(300 - 150 * u * u * u * u))
                .toArray();
        long[] marks = new long[intervals.length + 1];
        Arrays.setAll(marks, i -> (long) StatUtils.sum(intervals, 0, i));
        for (double deviations : new double[] {1, 2.2}) {
            float[][] rows = rows(flagging(Anchor.DETECTED, deviations), ramp(360, List.of()), marks);
            assertThat(IntStream.range(0, intervals.length).filter(i -> rows[i + 1][1] == 1))
                    .hasSizeGreaterThan(10)
                    .isEqualTo(IntStream.range(8, intervals.length)
                            .filter(i -> intervals[i]
                                    < StatUtils.mean(intervals, 0, i)
                                            - deviations * Math.sqrt(StatUtils.populationVariance(intervals, 0, i)))
                            .boxed()
                            .toList());
        }
    }

    @Test
    void keepsTheListedSymbolsButTakesTheRhythmFromAllBeatsAndNothingElse() {
        List<Mark> marks = new ArrayList<>();
        IntStream.rangeClosed(1, 10).forEach(i -> marks.add(new Mark(100L * i, "N")));
        marks.addAll(List.of(
                new Mark(1020, "~"),
                new Mark(1100, "L"),
                new Mark(1160, "V"),
                new Mark(1170, "+"),
                new Mark(1300, "L")));
        Fixtures.Warnings warnings = new Fixtures.Warnings();
        Table beats = new Segmenter(
                        flagging(Anchor.REFERENCE, 2.2), 0.15, false, Labels.SYMBOLS, List.of("L", "V", "+", "~", "!"))
                .cut(List.of(ramp(100, marks), ramp(100, marks.subList(0, 3))), warnings)
                .beats();
        assertThat(Fixtures.texts(beats, "label")).containsExactly("~", "L", "V", "+", "L");
        assertThat(beats.spec().names()).endsWith("peak", "premature");
        assertThat(beats.column("peak").floats()).containsExactly(1020, 1100, 1160, 1170, 1300);
        assertThat(beats.column("premature").floats()).containsExactly(0, 0, 1, 1, 0);
        assertThat(warnings.all).singleElement().asString().endsWith(": !");
    }

    @Test
    void namesTheMarksInEachWay() {
        Recording recording =
                ramp(100, List.of(new Mark(1, "N"), new Mark(2, "L"), new Mark(3, "A"), new Mark(4, "+")));
        assertThat(Arrays.stream(Labels.values())
                        .map(labels -> new Segmenter(
                                        new Segment(Anchor.REFERENCE, 0, 1),
                                        0,
                                        false,
                                        labels,
                                        List.of("N", "L", "A", "+"))
                                .cut(List.of(recording), Monitor.SILENT))
                        .map(result -> String.join("", Fixtures.texts(result.beats(), "label"))))
                .containsExactly("NLA+", "NNS+", "NXXX");
    }
}
