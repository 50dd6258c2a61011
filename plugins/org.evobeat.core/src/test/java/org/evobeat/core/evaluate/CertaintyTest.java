package org.evobeat.core.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.evobeat.core.Fixtures;
import org.evobeat.core.evaluate.Certainty.Level;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;
import org.junit.jupiter.api.Test;

class CertaintyTest {
    private static final Table ROWS = new TableBuilder(TableSpec.of(
                    ColumnSpec.text("label"), ColumnSpec.text("predicted"), ColumnSpec.number("confidence")))
            .add("N", "N", 0.99)
            .add("N", "N", 0.9)
            .add("N", "N", 0.6)
            .add("N", "V", 0.82)
            .add("V", "V", 1)
            .add("V", "V", 0.7)
            .add("V", "N", 0.85)
            .add("A", "V", 0.95)
            .build();

    private final Fixtures.Warnings warnings = new Fixtures.Warnings();

    private Scores scores(Table rows) {
        return Scores.of(rows, "label", "predicted", "N", Optional.empty(), warnings);
    }

    private Certainty certainty(Table rows) {
        return Certainty.of(scores(rows), "predicted", Optional.empty(), warnings);
    }

    @Test
    void theAreaIsTheShareOfPairsInTheRightOrder() {
        SplittableRandom random = new SplittableRandom(1);
        for (int values : List.of(2, 7, 100_000)) {
            double[] score = IntStream.range(0, 300)
                    .mapToDouble(row -> random.nextInt(values) + (row % 3 == 0 ? random.nextInt(values) : 0))
                    .toArray();
            double wins = 0;
            for (int positive = 0; positive < score.length; positive += 3) {
                for (int other = 0; other < score.length; other++) {
                    wins += other % 3 == 0 ? 0 : (Math.signum(score[positive] - score[other]) + 1) / 2;
                }
            }

            assertThat(Roc.of(300, row -> row % 3 == 0, row -> score[row])
                            .orElseThrow()
                            .area())
                    .isCloseTo(100 * wins / (100 * 200), within(1e-9));
        }
    }

    /** From the surest abnormal label down, the rows are V A N V | N V N N. */
    @Test
    void theConfidenceRanksWhereThereAreNoScores() {
        Roc roc = certainty(ROWS).abnormal().orElseThrow();

        assertThat(roc.falsePositiveRate()).containsExactly(0, 0, 0, 25, 25, 50, 50, 75, 100);
        assertThat(roc.sensitivity()).containsExactly(0, 25, 50, 50, 75, 75, 100, 100, 100);
        assertThat(roc.area()).isEqualTo(100 * 13 / 16.0);
    }

    @Test
    void aCurveNeedsBothSidesAndEveryScore() {
        assertThat(Roc.of(3, row -> true, row -> row)).isEmpty();
        assertThat(Roc.of(3, row -> row == 0, row -> row == 1 ? Double.NaN : 1)).isEmpty();
        assertThat(certainty(ROWS.keep(List.of("label", "predicted")))).isEqualTo(new Certainty(List.of(), List.of()));
    }

    @Test
    void aThresholdAcceptsTheConfidencesThatReachIt() {
        assertThat(certainty(ROWS).levels())
                .containsExactly(
                        new Level(0, 8, 0, 100, 62.5),
                        new Level(0.8, 6, 2, 75, 50),
                        new Level(0.85, 5, 3, 75, 60),
                        new Level(0.9, 4, 4, 50, 75),
                        new Level(0.95, 3, 5, 50, 200 / 3.0),
                        new Level(0.99, 2, 6, 25, 100));
    }

    @Test
    void aRejectedBeatIsWrongEverywhereButInTheAccuracyOfTheAccepted() {
        Table rows = Rejection.apply(ROWS, 0.9);
        Scores scores = scores(rows);

        assertThat(warnings.all)
                .containsExactly("4 of 8 beats (50.00%) were rejected for their low confidence, and count as wrong");
        assertThat(scores.confusion().accuracy()).isEqualTo(37.5);
        assertThat(scores.confusion().accuracyOfAccepted()).isEqualTo(75);
        assertThat(scores.confusion().classes()).containsExactly("N", "V", "A");
        assertThat(scores.confusion().of("V")).isEqualTo(new Outcomes(1, 1, 2, 4));
        assertThat(scores.abnormal(scores.confusion())).isEqualTo(new Outcomes(2, 2, 2, 2));
        assertThat(ScoreTables.confusion(scores).column("beats").floats())
                .containsExactly(2, 0, 0, 2, 0, 1, 0, 2, 0, 1, 0, 0);
        assertThat(certainty(rows).levels()).isEqualTo(certainty(ROWS).levels());
    }

    @Test
    void withNoBestGuessARejectedBeatStaysRejected() {
        Table rows = Rejection.apply(ROWS, 0.9).keep(ROWS.spec().names());

        assertThat(certainty(rows).levels().get(0)).isEqualTo(new Level(0, 4, 4, 50, 75));
    }

    @Test
    void ofTwoPredictorsEachHasItsOwnConfidence() {
        Table first = ROWS.keep(List.of("label", "predicted"));
        Table both = first.append(ROWS.keep(List.of("predicted", "confidence")));

        assertThat(certainty(both).levels()).isEmpty();
        assertThat(Certainty.of(scores(both), "predicted (#1)", Optional.empty(), warnings)
                        .levels())
                .isEqualTo(certainty(ROWS).levels());
    }
}
