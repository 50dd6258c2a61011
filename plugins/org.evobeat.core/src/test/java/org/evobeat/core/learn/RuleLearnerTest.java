package org.evobeat.core.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.evobeat.core.Fixtures;
import org.evobeat.core.Monitor;
import org.evobeat.core.Parallel;
import org.evobeat.core.detect.Qrs;
import org.evobeat.core.evaluate.Predictor;
import org.evobeat.core.evaluate.Scores;
import org.evobeat.core.feature.Segmenter;
import org.evobeat.core.learn.RuleSettings.Option;
import org.evobeat.core.load.ModelReader;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.ModelFile;
import org.evobeat.core.model.RuleTable;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RuleLearnerTest {
    private static final RuleSettings STANDARD = RuleSettings.of(Preset.STANDARD);

    private static double accuracy(Model model, Table table) {
        Table predicted = table.append(Predictor.predict(model, table, Monitor.SILENT));
        return Scores.of(predicted, "label", "predicted", "N", Optional.empty(), Monitor.SILENT)
                .confusion()
                .accuracy();
    }

    /** The last few rows of the rare classes draw every free run of evolution to them. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void noCommonClassOfEightIsLeftUnlearned(int seed) {
        Table beats = new Segmenter(Fixtures.SEGMENT, 0.15, false)
                .cut(
                        Fixtures.patients(24).stream()
                                .map(new Qrs(Qrs.Method.EVOBEAT)::apply)
                                .toList(),
                        Monitor.SILENT)
                .beats();
        Model model = Fixtures.learner(beats, RuleSettings.of(Preset.QUICK).with(Parameter.SEED, seed))
                .learnList()
                .model();

        assertThat(accuracy(model, beats)).isGreaterThan(96);
    }

    private static Table planted(long seed) {
        Random random = new Random(seed);
        TableBuilder table = new TableBuilder(TableSpec.of(
                ColumnSpec.number("x"),
                ColumnSpec.number("y"),
                ColumnSpec.number("noise"),
                ColumnSpec.text("colour"),
                ColumnSpec.text("label")));
        for (int row = 0; row < 3000; row++) {
            int x = random.nextInt(100);
            Integer y = random.nextInt(10) == 0 ? null : random.nextInt(100);
            String colour = List.of("red", "green", "blue", "grey").get(random.nextInt(4));
            boolean second = x >= 70 && colour.startsWith("gre");
            table.add(
                    x,
                    y,
                    random.nextGaussian(),
                    colour,
                    x >= 20 && x < 50 && y != null && y >= 40 ? "first" : second ? "second" : "rest");
        }
        return table.build();
    }

    /** A ball, which no short list of boxes fits, with one label in twenty wrong. */
    private static Table ball(long seed) {
        Random random = new Random(seed);
        TableBuilder table = new TableBuilder(TableSpec.of(
                ColumnSpec.number("x"), ColumnSpec.number("y"), ColumnSpec.number("z"), ColumnSpec.text("label")));
        for (int row = 0; row < 4000; row++) {
            double[] point = random.doubles(3, -1, 1).toArray();
            boolean inside = DoubleStream.of(point).map(value -> value * value).sum() < 0.9;
            table.add(point[0], point[1], point[2], inside != (random.nextInt(20) == 0) ? "in" : "out");
        }
        return table.build();
    }

    @Test
    void anEnsembleBeatsOneListAndSurvivesItsFile() {
        Model single = Fixtures.learner(ball(1), RuleSettings.of(Preset.QUICK))
                .learnList()
                .model();
        Model vote = Fixtures.learner(ball(1), RuleSettings.of(Preset.QUICK).with(Parameter.ENSEMBLE, 9))
                .learnList()
                .model();
        assertThat(vote.classifier().lists()).hasSize(9);
        assertThat(accuracy(vote, ball(2))).isGreaterThan(accuracy(single, ball(2)) + 1);
        assertThat(ModelReader.fromJson(ModelFile.toJson(vote))).isEqualTo(vote);
    }

    @Test
    void moreEffortFitsMoreIntoABudget() {
        ToDoubleFunction<Preset> fit = preset -> {
            Model model = Fixtures.learner(ball(1), RuleSettings.of(preset).with(Parameter.MAX_RULES, 8))
                    .learnList()
                    .model();
            assertThat(model.classifier().ruleCount()).isEqualTo(8);
            return accuracy(model, ball(1));
        };
        assertThat(fit.applyAsDouble(Preset.THOROUGH)).isGreaterThan(fit.applyAsDouble(Preset.QUICK));
    }

    @Test
    void aPresetFollowsTheTablesSizeUnlessOverruled() {
        RuleSettings quick = RuleSettings.of(Preset.QUICK);
        assertThat(quick.suitedTo(200).describe())
                .containsEntry("strata", "1")
                .containsEntry("coverageBreakpoint", "0.1");
        assertThat(quick.suitedTo(50_000).describe())
                .containsEntry("strata", "50")
                .containsEntry("coverageBreakpoint", "0.001");
        assertThat(quick.with(Parameter.STRATA, 7).suitedTo(50_000).get(Parameter.STRATA))
                .isEqualTo(7);
        assertThat(quick.with(Option.POLISH, false).suitedTo(50_000).get(Parameter.POPULATION))
                .as("the paper's")
                .isEqualTo(200);
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void recoversPlantedRulesInWords(Preset preset) {
        Model model = Fixtures.learner(planted(1), RuleSettings.of(preset))
                .learnList()
                .model();
        assertThat(Fixtures.texts(RuleTable.of(model), "if"))
                .containsExactlyInAnyOrder(
                        "20 <= x < 50 and y >= 40", "x >= 70 and colour is green or grey", "otherwise");
    }

    @ParameterizedTest
    @EnumSource(RuleSettings.DefaultClass.class)
    void evolutionAloneLearnsUnderEachDefaultClass(RuleSettings.DefaultClass policy) {
        Model model = Fixtures.learner(
                        planted(1), STANDARD.with(Option.POLISH, false).with(policy))
                .learnList()
                .model();
        assertThat(accuracy(model, planted(2))).isGreaterThan(95);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void solvesTheElevenBitMultiplexer(boolean polish) {
        List<ColumnSpec> columns = new ArrayList<>(IntStream.range(0, 11)
                .mapToObj(bit -> ColumnSpec.text("bit" + bit))
                .toList());
        columns.add(ColumnSpec.text("label"));
        TableBuilder rows = new TableBuilder(new TableSpec(columns));
        IntStream.range(0, 2048)
                .forEach(value -> rows.add(IntStream.rangeClosed(0, 11)
                        .mapToObj(bit -> value >> (bit < 11 ? bit : 3 + (value & 7)) & 1)
                        .toArray()));
        Model model = Fixtures.learner(rows.build(), STANDARD.with(Option.POLISH, polish))
                .learnList()
                .model();
        assertThat(accuracy(model, rows.build())).isEqualTo(100);
    }

    @Test
    void theModelDependsOnTheSeedAndNotOnTheThreads() {
        Table beats = Fixtures.beats();
        BiFunction<Integer, Integer, Model> learn = (threads, seed) -> Parallel.withThreads(
                threads,
                () -> Fixtures.learner(beats, STANDARD.with(Parameter.SEED, seed))
                        .learnCascade(new CascadePlan("N", List.of()))
                        .model());
        assertThat(learn.apply(4, 1)).isEqualTo(learn.apply(1, 1));
        assertThat(learn.apply(1, 2).classifier())
                .isNotEqualTo(learn.apply(1, 1).classifier());
    }

    @Test
    void theCurveEndsAtTheModelsOwnTrainingAccuracy() {
        Table beats = Fixtures.beats();
        RuleLearner.Result result = Fixtures.learner(beats, STANDARD).learnList();
        assertThat(result.curve().rowCount())
                .isEqualTo(result.model().classifier().ruleCount() + 1);
        assertThat(result.curve()
                        .column("training accuracy %")
                        .number(result.curve().rowCount() - 1))
                .isCloseTo(accuracy(result.model(), beats), within(1e-9));
    }

    @Test
    void coverageFollowsTheBreakpoint() {
        Coverage coverage = Coverage.of(STANDARD.with(Parameter.BREAKPOINT, 0.05), new int[] {750, 250});
        assertThat(DoubleStream.of(0.06, 0.1, 0.2, 0.4, 0.9)
                        .map(recall -> coverage.reward(1, recall))
                        .toArray())
                .containsExactly(new double[] {0, 0.45, 0.9, 0.925, 0.95}, within(1e-12));
    }

    @Test
    void refusesAnEmptyTableAndASingleClass() {
        Table table = planted(1);
        assertThatThrownBy(() -> Fixtures.learner(table.where(row -> false), STANDARD))
                .hasMessageContaining("empty");
        assertThatThrownBy(() -> Fixtures.learner(
                        table.where(row -> "rest".equals(table.column("label").text(row))), STANDARD))
                .hasMessageContaining("single class rest");
    }

    @Test
    void stopsWhenCancelled() {
        Monitor cancelled = new Monitor() {
            @Override
            public void progress(double fraction, String message) {
                throw new CancellationException();
            }

            @Override
            public void warn(String message) {}
        };
        assertThatThrownBy(
                        () -> new RuleLearner(planted(1), "label", List.of("x", "y"), STANDARD, cancelled).learnList())
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void readsBioHelsConfigurationAndNamesABadLine(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.conf"),
                "# mine\r\nPOP  SIZE 50\r\ndefault class minor\r\nsmart init\r\nkr hyperrect\r\n");
        assertThat(BioHelConfig.read(file, STANDARD).describe())
                .containsAllEntriesOf(Map.of(
                        "populationSize",
                        "50",
                        "defaultClass",
                        "MINORITY",
                        "smartInit",
                        "true",
                        "classWiseInit",
                        "false"));
        Files.writeString(file, "pop size 50\nprob crossover 1.5\n");
        assertThatThrownBy(() -> BioHelConfig.read(file, STANDARD))
                .hasMessageContainingAll("a.conf, line 2", "prob crossover", "1.5");
        Files.writeString(file, "kr adi\n");
        assertThatThrownBy(() -> BioHelConfig.read(file, STANDARD)).hasMessageContaining("\"kr adi\" is not");
    }
}
