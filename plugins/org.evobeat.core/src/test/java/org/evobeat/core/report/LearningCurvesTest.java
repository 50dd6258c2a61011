package org.evobeat.core.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.evobeat.core.BadInputException;
import org.evobeat.core.figure.Figure;
import org.evobeat.core.figure.LineChart;
import org.evobeat.core.figure.Series;
import org.evobeat.core.learn.RuleLearner;
import org.evobeat.core.neural.Learned;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;
import org.junit.jupiter.api.Test;

class LearningCurvesTest {
    private final TableBuilder networks = new TableBuilder(Learned.CURVE);

    private static List<Series> series(Figure figure) {
        return ((LineChart) figure.charts().get(0)).series();
    }

    @Test
    void marksTheEpochWithTheLeastValidationLoss() {
        networks.add("net", 1, 0.9, 0.8, 70).add("net", 2, 0.5, 0.25, 90).add("net", 3, 0.1, 0.5, 91);

        List<Series> drawn = series(LearningCurves.figure(networks.build()));

        assertThat(drawn).extracting(Series::name).containsExactly("Training rows", "Validation rows", "Best epoch: 2");
        assertThat(drawn.get(0).y()).containsExactly(0.9, 0.5, 0.1);
        assertThat(drawn.get(2).y()).containsExactly(0.25);
    }

    @Test
    void withNoValidationRowsTheTrainingLossIsDrawn() {
        networks.add("net", 1, 0.9, null, null).add("net", 2, 0.5, null, null);
        assertThat(series(LearningCurves.figure(networks.build())))
                .extracting(Series::name)
                .containsExactly("Training rows");

        networks.add("net", 1, 0.7, null, null);
        assertThat(series(LearningCurves.figure(networks.build())))
                .extracting(Series::y)
                .containsExactly(new double[] {0.9, 0.5}, new double[] {0.7});
    }

    @Test
    void severalNetworksShareAFigureWhichSaysWhatItLeavesOut() {
        networks.add("a", 1, 0.9, 0.8, 70).add("b", 1, 0.9, null, null).add("c", 1, 0.9, 0.6, 80);

        Figure figure = LearningCurves.figure(networks.build());

        assertThat(series(figure)).extracting(Series::name).containsExactly("a", "c", "Best epoch", "Best epoch");
        assertThat(figure.note()).startsWith("The validation loss of 2 of the 3 networks");
    }

    @Test
    void theVotersOfAStageShareAName() {
        TableBuilder rules = new TableBuilder(RuleLearner.CURVE);
        for (String name : List.of("Phase 1, voter 1", "Phase 1, voter 2", "Phase 2 V", "")) {
            rules.add(name, 0, 10, 50).add(name, 1, 4, 80);
        }

        assertThat(series(LearningCurves.figure(rules.build())))
                .extracting(Series::name)
                .containsExactly("Phase 1", "Phase 1", "Phase 2 V", "Rule list");
    }

    @Test
    void onlyALearnersCurveIsTaken() {
        LearningCurves.check(Learned.CURVE);
        LearningCurves.check(RuleLearner.CURVE);
        assertThatThrownBy(() -> LearningCurves.check(TableSpec.of(ColumnSpec.text("rule"))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("epoch", "rules");
    }
}
