package org.evobeat.core.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.evobeat.core.Fixtures;
import org.evobeat.core.Monitor;
import org.evobeat.core.Parallel;
import org.evobeat.core.evaluate.CrossValidation;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Rule;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;
import org.junit.jupiter.api.Test;

class AcrossPatientsTest {
    /** Everyone is ill above 80. One patient alone is also ill below 10, and from 60 to 80 one row in three is ill. */
    private static Table patients() {
        TableBuilder table = new TableBuilder(
                TableSpec.of(ColumnSpec.text("patient"), ColumnSpec.number("x"), ColumnSpec.text("label")));
        for (int patient = 0; patient < 6; patient++) {
            for (int row = patient == 0 ? 0 : 30; row < 300; row++) {
                int x = row / 3;
                table.add("p" + patient, x, x >= 80 || x < 10 || (x >= 60 && row % 3 == 0) ? "ill" : "well");
            }
        }
        return table.build();
    }

    private static Model learn(Table rows, RuleSettings settings) {
        return Fixtures.learner(rows, settings).learnList().model();
    }

    private static List<String> labelsAt(RuleSettings settings, float... values) {
        Model model = learn(patients(), settings);
        return IntStream.range(0, values.length)
                .mapToObj(i -> model.classifier().predict(feature -> values[i]).label())
                .toList();
    }

    @Test
    void aClassCostMovesTheDoubtfulRows() {
        assertThat(labelsAt(RuleSettings.of(Preset.STANDARD), 5, 40, 70, 90))
                .containsExactly("ill", "well", "well", "ill");
        assertThat(labelsAt(RuleSettings.of(Preset.STANDARD).withCosts("ill = 4"), 40, 70))
                .containsExactly("well", "ill");
        assertThatThrownBy(() -> RuleSettings.of(Preset.STANDARD).withCosts("ill:4"))
                .hasMessageContaining("\"ill:4\"");
    }

    @Test
    void aRuleThatHoldsForOnePatientOnlyIsLeftOut() {
        assertThat(labelsAt(RuleSettings.of(Preset.STANDARD).with(Parameter.PATIENTS_LEFT_OUT, 1), 5, 90))
                .containsExactly("well", "ill");
    }

    @Test
    void aCommitteesListRepeatsAndCountsRealRows() {
        RuleSettings committee = RuleSettings.of(Preset.STANDARD).with(Parameter.COMMITTEE, 25);
        Model model = learn(patients(), committee);
        assertThat(labelsAt(committee, 40, 90)).containsExactly("well", "ill");
        assertThat(model.classifier().lists().get(0).rules().stream()
                        .mapToInt(Rule::covered)
                        .sum())
                .isEqualTo(patients().rowCount());
        assertThat(Parallel.withThreads(1, () -> learn(patients(), committee))).isEqualTo(model);
    }

    @Test
    void theBudgetKeepsTheMostUsefulRule() {
        assertThat(labelsAt(RuleSettings.of(Preset.STANDARD).with(Parameter.MAX_RULES, 1), 5, 90))
                .containsExactly("well", "ill");
    }

    @Test
    void crossValidationNeverShowsAModelItsOwnPatients() {
        Table predicted = CrossValidation.byPatient(
                patients(), 3, (rows, monitor) -> learn(rows, RuleSettings.of(Preset.STANDARD)), Monitor.SILENT);
        assertThat(Fixtures.texts(predicted, "patient in training")).containsOnly("no");
        assertThat(predicted.column("predicted").text(0))
                .as("what only its own patient could teach")
                .isEqualTo("well");
        assertThat(predicted.column("predicted").text(predicted.rowCount() - 1)).isEqualTo("ill");
    }
}
