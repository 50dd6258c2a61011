package org.evobeat.core.detect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.evobeat.core.Fixtures;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Signal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SddTest {
    private static final Recording PATIENT =
            Fixtures.BAND.apply(Fixtures.patients(1).get(0));

    @ParameterizedTest
    @EnumSource(Sdd.Scope.class)
    void marksEverySimulatedBeatOnItsPeak(Sdd.Scope scope) {
        long[] reference = PATIENT.referenceBeats().stream()
                .filter(mark -> mark.symbol().equals("N"))
                .mapToLong(Mark::sample)
                .toArray();
        long[] found = new Sdd(scope, 3, 10, 0.075).detect(PATIENT.signal(), 360);
        assertThat(BeatMatcher.match(reference, found, 3)).isNotEmpty().doesNotContain(BeatMatcher.UNMATCHED);
        assertThat(found.length).isLessThanOrEqualTo(PATIENT.referenceBeats().size());
    }

    @Test
    void ignoresScaleAndPolarity() {
        float[] other = PATIENT.millivolts().clone();
        for (int i = 0; i < other.length; i++) {
            other[i] *= -0.125f;
        }
        assertThat(Sdd.standard().detect(Signal.of(other), 360))
                .isEqualTo(Sdd.standard().detect(PATIENT.signal(), 360));
    }

    @ParameterizedTest
    @CsvSource({"0,1", "2,1", "5000,1.3", "5000,NaN"})
    void findsNothingInNothing(int length, float level) {
        float[] flat = new float[length];
        Arrays.fill(flat, level);
        assertThat(Sdd.standard().detect(Fixtures.BAND.apply(Signal.of(flat), 360), 360))
                .isEmpty();
    }

    @Test
    void matchesEachReferenceBeatOnceNearestFirst() {
        assertThat(BeatMatcher.match(new long[] {60, 105, 400}, new long[] {100, 300}, 54))
                .containsExactly(-1, 0, -1);
    }

    @Test
    void theHeapGivesTheValueOfARank() {
        LargestValues largest = new LargestValues(10);
        new Random(1).ints(0, 100).distinct().limit(100).forEach(largest::offer);
        assertThat(largest.drain(4)).isEqualTo(96f);
        assertThat(largest.drain(4)).isInfinite();
    }
}
