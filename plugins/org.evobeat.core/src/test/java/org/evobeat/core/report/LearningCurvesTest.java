package org.evobeat.core.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.evobeat.core.BadInputException;
import org.evobeat.core.figure.Figure;
import org.evobeat.core.figure.LineChart;
import org.evobeat.core.figure.Series;
import org.evobeat.core.learn.RuleLearner;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;
import org.junit.jupiter.api.Test;

class LearningCurvesTest {
    private final TableBuilder networks = new TableBuilder(TableSpec.of(
            ColumnSpec.text("network"),
            ColumnSpec.integer("epoch"),
            ColumnSpec.number("training loss"),
            ColumnSpec.number("validation loss"),
            ColumnSpec.number("validation accuracy %")));

    private static List<Series> series(Figure figure) {
        return ((LineChart) figure.charts().get(0)).series();
    }

    @Test
    void marksTheEpochWithTheLeastValidationLoss() {
        networks.add("net", 1, 0.9, 0.8, 70).add("net", 2, 0.5, 0.25, 90).add("net", 3, 0.1, 0.5, 91);

        List<Series> drawn = series(LearningCurves.figures(networks.build()).get(0));

        assertThat(drawn).extracting(Series::name).containsExactly("Training rows", "Validation rows", "Best epoch: 2");
        assertThat(drawn.get(0).y()).containsExactly(0.9, 0.5, 0.1);
        assertThat(drawn.get(2).y()).containsExactly(0.25);
    }

    @Test
    void theFirstNetworkHasItsOwnFigureAndNoneNeedsValidationRows() {
        for (String name : List.of("main", "pair", "pair")) {
            networks.add(name, 1, 0.9, null, null).add(name, 2, 0.5, null, null);
        }

        List<Figure> figures = LearningCurves.figures(networks.build());

        assertThat(series(figures.get(0))).extracting(Series::name).containsExactly("Training rows");
        assertThat(series(figures.get(1))).extracting(Series::name).containsExactly("pair", "pair");
    }

    @Test
    void theVotersOfAStageShareAName() {
        TableBuilder rules = new TableBuilder(RuleLearner.CURVE);
        for (String name : List.of("Phase 1, voter 1", "Phase 1, voter 2", "Phase 2 V", "")) {
            rules.add(name, 0, 10, 50).add(name, 1, 4, 80);
        }

        assertThat(series(LearningCurves.figures(rules.build()).get(0)))
                .extracting(Series::name)
                .containsExactly("Phase 1", "Phase 1", "Phase 2 V", "Rule list");
    }

    @Test
    void anEmptyCurveHasNoFigureAndAnotherTableIsRefused() {
        assertThat(LearningCurves.figures(networks.build())).isEmpty();
        assertThatThrownBy(() -> LearningCurves.check(TableSpec.of(ColumnSpec.text("rule"))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("epoch", "rules");
    }
}
