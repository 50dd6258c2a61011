package org.evobeat.core.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.evobeat.core.detect.Sdd;
import org.evobeat.core.record.Detections;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.junit.jupiter.api.Test;

class DetectionScoreTest {
    private static final Recording RAW = Recording.raw(
            new Recording.Source("r", "p", "II"),
            100,
            new float[1000],
            List.of(new Mark(50, "+"), new Mark(100, "N"), new Mark(200, "V"), new Mark(295, "N"), new Mark(400, "N")));

    @Test
    void countsTheFirstSecondsAndMatchesAcrossTheirEnd() {
        List<Recording> detected = List.of(RAW.withDetections(
                new Detections(new long[] {50, 101, 110, 305, 500}),
                Sdd.standard().toStep()));

        DetectionScore start = DetectionScore.of(detected, 0.15, 3);

        assertThat(start.outcomes()).isEqualTo(new Outcomes(2, 2, 1, 0));
        assertThat(start.outcomes("V")).isEqualTo(new Outcomes(0, 0, 1, 0));
        assertThat(DetectionScore.of(detected, 0.15, Double.POSITIVE_INFINITY).outcomes())
                .isEqualTo(new Outcomes(2, 3, 2, 0));
    }

    @Test
    void asksForADetector() {
        assertThatThrownBy(() -> DetectionScore.of(List.of(RAW), 0.15, 3)).hasMessageContaining("No detector");
    }
}
