package org.evobeat.core.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.evobeat.core.Monitor;
import org.evobeat.core.model.Rule;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.training.TrainingSet;

class MatcherPropertyTest {
    @Property(seed = "1", tries = 60)
    void bitPlanesMatchWhatTheFinishedRuleMatchesRowByRow(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 700) int rows) {
        SplittableRandom random = new SplittableRandom(seed);
        TableBuilder table = new TableBuilder(TableSpec.of(
                ColumnSpec.number("wide"),
                ColumnSpec.number("few"),
                ColumnSpec.text("many"),
                ColumnSpec.text("label")));
        for (int row = 0; row < rows; row++) {
            Double wide = random.nextInt(50) == 0 ? Double.POSITIVE_INFINITY : random.nextGaussian();
            table.add(
                    random.nextInt(9) == 0 ? null : wide,
                    row % 4,
                    random.nextInt(9) == 0 ? null : "v" + random.nextInt(70),
                    "c" + row % 2);
        }
        Examples examples =
                Examples.of(TrainingSet.of(table.build(), "label", List.of("wide", "few", "many"), Monitor.SILENT));
        BinnedRows data = BinnedRows.of(examples, RuleSettings.of(Preset.STANDARD));
        RowIndex index = new RowIndex(data, IntStream.range(0, rows).toArray(), random);
        Breeder.Targets targets =
                new Breeder.Targets(new int[] {0, 1}, new int[][] {index.uncoveredOf(0), index.uncoveredOf(1)});
        Breeder breeder = new Breeder(
                index, targets, RuleSettings.of(Preset.STANDARD).with(Parameter.INITIAL_ATTRIBUTES, 2), random);
        Individual[] population = Stream.generate(breeder::create).limit(15).toArray(Individual[]::new);
        long[] matched = index.newRowSet();
        for (int generation = 0; generation < 5; generation++) {
            for (Individual individual : population) {
                Rule rule = new Rule(data.conditions(individual.genes), "c", 0, 0);
                index.match(individual.genes, index.all(), matched);
                assertThat(Arrays.stream(RowSets.positions(matched))
                                .mapToObj(index::binsAt)
                                .collect(Collectors.toSet()))
                        .isEqualTo(IntStream.range(0, rows)
                                .filter(row -> rule.matches(feature -> examples.columns()[feature][row]))
                                .mapToObj(row -> data.bins()[row])
                                .collect(Collectors.toSet()));
            }
            breeder.breed(population);
        }
    }
}
