package org.evobeat.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.evobeat.core.Fixtures;
import org.evobeat.core.detect.Sdd;
import org.evobeat.core.evaluate.DetectionRates;
import org.evobeat.core.feature.Segmenter;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Signal;
import org.evobeat.core.signal.Butterworth;
import org.evobeat.core.signal.Resampling;
import org.evobeat.core.simulate.Simulator;
import org.evobeat.core.table.Table;
import org.junit.jupiter.api.Test;

class SignalSectionsTest {
    private static final Butterworth FILTER = Fixtures.BAND;
    private static final Recording RAW = new Simulator(60, 360, 0.1, 1).patient(1);
    private static final Recording FILTERED = FILTER.apply(RAW);
    private static final Recording DETECTED = Sdd.standard().apply(FILTERED);

    private final Fixtures.Warnings warnings = new Fixtures.Warnings();

    private Table beats(Recording detected) {
        return new Segmenter(Fixtures.SEGMENT, 0.15, false)
                .cut(List.of(detected), warnings)
                .beats();
    }

    private Optional<SignalSections> sections(Recording recording) {
        return SignalSections.of(List.of(recording), beats(DETECTED), warnings);
    }

    @Test
    void rawRecordingsGiveTheFiguresOfTheNodesThemselves() {
        SignalSections sections = sections(RAW).orElseThrow();

        assertThat(sections.filtering(warnings).orElseThrow())
                .usingRecursiveComparison()
                .isEqualTo(FilterFigure.of(Butterworth.NODE, RAW, FILTERED));
        assertThat(sections.detector(warnings).orElseThrow().note())
                .isEqualTo(DetectorFigure.of(DETECTED).note());
        DetectionRates unfiltered = DetectionRates.of(Sdd.standard().apply(RAW));
        assertThat(unfiltered).isNotEqualTo(DetectionRates.of(DETECTED));
        assertThat(sections.radar(warnings).orElseThrow().entries())
                .containsExactly(
                        new DetectionRadar.Entry("After filtering", DetectionRates.of(DETECTED)),
                        new DetectionRadar.Entry("Without filtering", unfiltered));
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void filteredRecordingsShowNothingOfBefore() {
        for (Recording later : List.of(FILTERED, DETECTED)) {
            SignalSections sections = sections(later).orElseThrow();

            assertThat(sections.filtering(warnings)).isEmpty();
            assertThat(sections.detector(warnings)).isPresent();
            assertThat(sections.radar(warnings).orElseThrow().entries())
                    .extracting(DetectionRadar.Entry::rates)
                    .containsExactly(DetectionRates.of(DETECTED));
        }
    }

    @Test
    void aRawRecordingIsResampledAsTheBeatsWere() {
        Recording detected = Sdd.standard().apply(FILTER.apply(Resampling.apply(RAW, 250)));

        SignalSections sections =
                SignalSections.of(List.of(RAW), beats(detected), warnings).orElseThrow();

        assertThat(sections.radar(warnings).orElseThrow().entries().get(0).rates())
                .isEqualTo(DetectionRates.of(detected));
    }

    @Test
    void otherRecordsOrAnotherPathGiveAWarningAndNoFigures() {
        assertThat(sections(RAW.withSource(new Recording.Source("other", "other", "II"))))
                .isEmpty();
        assertThat(sections(Sdd.standard().apply(RAW))).isEmpty();
        assertThat(SignalSections.of(List.of(), beats(DETECTED), warnings)).isEmpty();

        assertThat(warnings.all).hasSize(3).allMatch(warning -> warning.contains("no figures of the signal"));
        assertThat(warnings.all.get(1)).contains("took another path");
    }

    @Test
    void onlyTheStartOfALongRecordTakesThePathAgain() {
        Recording longer =
                Recording.raw(RAW.source(), 360, new float[Signal.MAX_IN_MEMORY + 360], RAW.referenceBeats());

        assertThat(sections(longer).orElseThrow().radar(warnings).orElseThrow().scope())
                .isEqualTo("the first 5825 s of each record");
    }
}
