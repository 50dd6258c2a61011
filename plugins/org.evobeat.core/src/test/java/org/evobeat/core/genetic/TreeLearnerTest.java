package org.evobeat.core.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Fixtures;
import org.evobeat.core.Monitor;
import org.evobeat.core.Parallel;
import org.evobeat.core.SmallTables;
import org.evobeat.core.evaluate.Predictor;
import org.evobeat.core.load.ModelReader;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.ModelFile;
import org.evobeat.core.model.Prediction;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.NumberColumn;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.table.TextColumn;
import org.evobeat.core.training.TrainingSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeLearnerTest {
    private static final Table LOANS = SmallTables.LOANS.table();

    private static Table table(String labels, float... values) {
        return new Table(
                TableSpec.of(ColumnSpec.number("x"), ColumnSpec.text("label")),
                List.of(NumberColumn.of(values), TextColumn.of(labels.split(""))));
    }

    private static List<String> predicted(Model model, Table table) {
        return Fixtures.texts(Predictor.predict(model, table, Monitor.SILENT), Predictor.PREDICTED);
    }

    @ParameterizedTest
    @CsvSource({"MONK_1, 95", "WAVEFORM, 76", "LOANS, 78", "CLUSTERS, 82"})
    void learnsTablesThatAreNotEcg(SmallTables problem, double floor) {
        assertThat(problem.crossValidated(3, SmallTrees::learn)).isGreaterThan(floor);
    }

    @Test
    void theSeedDecidesTheModelAndTheThreadsDoNot() {
        String one = ModelFile.toJson(Parallel.withThreads(1, () -> SmallTrees.learn(LOANS)));
        assertThat(ModelFile.toJson(Parallel.withThreads(5, () -> SmallTrees.learn(LOANS))))
                .isEqualTo(one);
        Model other = SmallTrees.learn(LOANS, new TreeSettings(8, 20, 40, 8, 5, 50, 1, 2), Monitor.SILENT);
        assertThat(other.classifier().describe(other.features()))
                .isNotEqualTo(ModelReader.fromJson(one).classifier().describe(other.features()));
    }

    @Test
    void aStoredModelGivesTheSameScores() {
        Model model = SmallTrees.learn(LOANS);
        Model read = ModelReader.fromJson(ModelFile.toJson(model));
        assertThat(ModelFile.toJson(read)).isEqualTo(ModelFile.toJson(model));
        for (int row = 0; row < LOANS.rowCount(); row++) {
            assertThat(read.classifier().predict(read.rows(LOANS).apply(row)))
                    .isEqualTo(model.classifier().predict(model.rows(LOANS).apply(row)));
        }
    }

    @Test
    void theFormulasAreShownAsTheyAreComputed() {
        Model model = ModelReader.fromJson(SmallTrees.STORED);
        assertThat(Fixtures.texts(((Trees) model.classifier()).table(model.features()), "formula"))
                .containsExactly(
                        "0.5 + 2 * (a / b) - 0.25 * (a + 1.5 < 0 ? a * (b * 0.3) : b)",
                        "-1 + 1.5 * sin(7.3 * (a + b) / (b * b)) + 0.7 * (a - (cos(b) - a))");
        Prediction byZero = model.classifier().predict(feature -> feature == 0 ? 1 : Float.NaN);
        assertThat(byZero.label()).isEqualTo("V");
        assertThat(byZero.confidence()).isCloseTo(1 / (1 + Math.exp(-2.5)), within(1e-9));
        assertThat(model.classifier()
                        .predict(feature -> feature == 0 ? -2 : 1)
                        .scores()
                        .get("V"))
                .isCloseTo(1 / (1 + Math.exp(3.35)), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/ x0 x1 | / x0 | expression",
                "/ x0 x1 | / x0 x1 x1 | expression",
                "/ x0 x1 | / x0 x2 | expression",
                "/ x0 x1 | tan x0 | expression",
                "\"scale\": 1 | \"scale\": 0 | scale",
                "\"feature\": \"a\" | \"feature\": \"c\" | feature",
                "\"bias\": 0.5 | \"bias\": 1e50 | bias",
                "\"V\" | \"N\" | different classes"
            })
    void aDamagedModelIsRefusedByItsField(String sound, String damaged, String named) {
        assertThatThrownBy(() -> ModelReader.fromJson(SmallTrees.STORED.replace(sound, damaged)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(named);
    }

    @Test
    void aVeryDeepExpressionIsRefused() {
        assertThatThrownBy(
                        () -> ModelReader.fromJson(SmallTrees.STORED.replace("/ x0 x1", "sin ".repeat(50_000) + "x0")))
                .hasMessageContaining("up to 200");
    }

    @Test
    void eachTreeLearnsFromAsManyRowsOfItsClassAsOfTheRest() {
        TrainingSet all =
                TrainingSet.of(table("aaaaabbc", 1, 2, 3, 4, 5, 6, 7, 8), "label", List.of("x"), Monitor.SILENT);
        for (String label : List.of("a", "b", "c")) {
            TrainingSet rows = OneAgainstRest.rows(all, label, 1);
            assertThat(Collections.frequency(Fixtures.texts(rows.table(), "label"), label))
                    .isEqualTo(rows.rowCount() / 2)
                    .isEqualTo(3 - "abc".indexOf(label));
            assertThat(rows.columns()[0]).isEqualTo(rows.table().column("x").floats());
        }
    }

    @Test
    void oddTablesGetAModelOrAReason() {
        Table extreme = table("aaabbb", Float.NEGATIVE_INFINITY, -3e38f, -1e38f, 1e38f, 3e38f, Float.POSITIVE_INFINITY);
        assertThat(predicted(SmallTrees.learn(extreme), extreme)).containsExactly("a", "a", "a", "b", "b", "b");
        Table two = table("ab", 1000.001f, 1000.002f);
        assertThat(predicted(SmallTrees.learn(two), two)).containsExactly("a", "b");
        assertThatThrownBy(() -> SmallTrees.learn(table("aab", 1, 1, Float.NaN)))
                .hasMessageContaining("nothing to learn from");
        Fixtures.Warnings warnings = new Fixtures.Warnings();
        SmallTrees.learn(table("abab", 1, 1, 2, 2), SmallTrees.QUICK, warnings);
        assertThat(warnings.all).hasSize(2).allMatch(warning -> warning.contains("is a constant"));
    }

    @Test
    void canBeCancelledInTheMiddleOfATerm() {
        Monitor impatient = new Monitor() {
            private int asked;

            @Override
            public void progress(double fraction, String message) {}

            @Override
            public void warn(String message) {}

            @Override
            public synchronized void checkCancelled() {
                if (++asked > 20) {
                    throw new CancellationException();
                }
            }
        };
        TreeSettings endless = new TreeSettings(1, 20, 40, Integer.MAX_VALUE, 5, 50, 0, 1);
        assertThatThrownBy(() -> SmallTrees.learn(LOANS, endless, impatient)).isInstanceOf(CancellationException.class);
    }

    @Test
    void eachTreeIsScoredAloneBesideAForestOfItsOwnRows() {
        Table train = LOANS.where(row -> row % 4 > 0);
        Table test = LOANS.where(row -> row % 4 == 0);
        Model model = SmallTrees.learn(train);
        TreeScores scorer = new TreeScores(model, test, "label");
        Table scores = scorer.table(Optional.of(train), 20, Monitor.SILENT);
        List<String> actual = Fixtures.texts(test, "label");
        for (int tree = 0; tree < 3; tree++) {
            String label = scores.column(TreeScores.CLASS).text(tree);
            int own = Collections.frequency(actual, label);
            double balanced = IntStream.range(0, actual.size())
                    .filter(row -> actual.get(row).equals(label)
                            == (model.classifier()
                                            .predict(model.rows(test).apply(row))
                                            .scores()
                                            .get(label)
                                    > 0.5))
                    .mapToDouble(row -> 50.0 / (actual.get(row).equals(label) ? own : actual.size() - own))
                    .sum();
            assertThat(scores.column(TreeScores.TREE).number(tree)).isCloseTo(balanced, within(1e-9));
            assertThat(scores.column(TreeScores.FOREST).number(tree)).isBetween(70.0, 99.0);
        }
        assertThat(scorer.table(Optional.empty(), 20, Monitor.SILENT)
                        .column(TreeScores.FOREST)
                        .isMissing(0))
                .isTrue();
        assertThatThrownBy(() -> scorer.table(Optional.of(LOANS), 20, Monitor.SILENT))
                .hasMessageContaining("not those that the model learned from");
    }
}
