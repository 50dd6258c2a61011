package org.evobeat.core.select;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.evobeat.core.select.Standing.BETTER;
import static org.evobeat.core.select.Standing.GENERAL;
import static org.evobeat.core.select.Standing.WORSE;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Fixtures;
import org.evobeat.core.Monitor;
import org.evobeat.core.Parallel;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.table.TextTable;
import org.evobeat.core.training.TrainingSet;
import org.junit.jupiter.api.Test;

class SwarmSelectorTest {
    /** The class is the parity of three features, so that no one or two of them say anything. */
    private static final TrainingSet PARITY = parity();

    private static TrainingSet parity() {
        List<ColumnSpec> columns = new ArrayList<>(List.of(ColumnSpec.text("label"), ColumnSpec.text("colour")));
        IntStream.range(0, 9).forEach(i -> columns.add(ColumnSpec.number("x" + i)));
        TableBuilder table = new TableBuilder(new TableSpec(columns));
        Random random = new Random(1);
        for (int row = 0; row < 400; row++) {
            boolean red = random.nextBoolean();
            double[] x = random.doubles(7).toArray();
            String label = (red ^ (x[2] > 0.5) ^ (x[5] > 0.5)) ? "odd" : "even";
            Double sometimes = row % 3 == 0 ? null : x[0];
            table.add(label, red ? "red" : "blue", sometimes, x[1], 1e6 * x[2], x[3], x[4], x[5], x[6], 7, null);
        }
        return rows(table.build());
    }

    private static TrainingSet rows(Table table) {
        return TrainingSet.of(table, "label", Beats.featureColumns(table.spec(), "label", List.of()), Monitor.SILENT);
    }

    private static SwarmSelector.Selection select(int threads, long seed) {
        return Parallel.withThreads(
                threads, () -> SwarmSelector.select(PARITY, new SwarmSettings(3, 30, 30, 300, seed), Monitor.SILENT));
    }

    @Test
    void findsFeaturesThatCountOnlyTogetherWhateverTheirKindAndScale() {
        SwarmSelector.Selection selection = select(2, 1);
        assertThat(selection.features()).containsExactly("colour", "x2", "x5");
        assertThat(selection.error()).isLessThan(12);
        assertThat(selection.errorWithAll()).isGreaterThan(20);
    }

    @Test
    void theSearchDependsOnTheSeedAndNotOnTheThreads() {
        assertThat(TextTable.of(select(1, 5).search()))
                .isEqualTo(TextTable.of(select(4, 5).search()))
                .isNotEqualTo(TextTable.of(select(1, 6).search()));
    }

    @Test
    void theMeansOfTheTwoHalvesPartTheSwarm() {
        assertThat(Standing.of(new int[] {1, 9, 12, 18})).containsExactly(BETTER, GENERAL, GENERAL, WORSE);
        assertThat(Standing.of(new int[] {4, 4, 4})).containsOnly(GENERAL);
    }

    @Test
    void aWorseParticleFollowsTheSwarmAndABetterOneIgnoresIt() {
        Particle.Best first = new Particle.Best(new double[] {50, -50}, 0);
        Particle.Best second = new Particle.Best(new double[] {-50, 50}, 0);
        assertThat(choicesAfter(WORSE, first)).containsOnly(List.of(0));
        assertThat(choicesAfter(WORSE, second)).containsOnly(List.of(1));
        assertThat(choicesAfter(BETTER, first)).isEqualTo(choicesAfter(BETTER, second));
    }

    private static List<List<Integer>> choicesAfter(Standing standing, Particle.Best ofSwarm) {
        SplittableRandom random = new SplittableRandom(1);
        List<List<Integer>> choices = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            Particle particle = new Particle(2, random);
            IntStream.range(0, 10).forEach(step -> particle.move(standing, ofSwarm, random));
            choices.add(particle.choice(1));
        }
        return choices;
    }

    @Test
    void keepsAllOfTooFewFeaturesAndSaysSo() {
        Fixtures.Warnings warnings = new Fixtures.Warnings();
        assertThat(SwarmSelector.select(PARITY, new SwarmSettings(15, 3, 2, 100, 1), warnings)
                        .features())
                .hasSize(10);
        assertThat(warnings.all).singleElement().asString().contains("only 10 features");
    }

    @Test
    void refusesASampleOfOneClass() {
        TableBuilder table = new TableBuilder(TableSpec.of(ColumnSpec.text("label"), ColumnSpec.number("x")));
        IntStream.range(0, 5000).forEach(row -> table.add(row == 0 ? "rare" : "usual", row));
        assertThatThrownBy(() ->
                        SwarmSelector.select(rows(table.build()), new SwarmSettings(1, 3, 1, 10, 1), Monitor.SILENT))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("all of one class");
    }
}
