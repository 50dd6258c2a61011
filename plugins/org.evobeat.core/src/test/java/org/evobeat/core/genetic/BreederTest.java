package org.evobeat.core.genetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BreederTest {
    private static Breeder breeder(int maxNodes, int tournament, int crossoverPercent) {
        return new Breeder(new TreeSettings(1, maxNodes, 300, 1, tournament, crossoverPercent, 0, 1), 3, new Random(1));
    }

    private static IntStream leafDepths(Node node) {
        return node.arguments().isEmpty()
                ? IntStream.of(0)
                : node.arguments().stream()
                        .flatMapToInt(BreederTest::leafDepths)
                        .map(depth -> depth + 1);
    }

    private static List<Breeder.Rated> equallyFit(List<Node> population) {
        return population.stream().map(node -> new Breeder.Rated(node, 0)).toList();
    }

    @Test
    void theFirstPopulationIsRampedHalfAndHalf() {
        List<Node> population = breeder(40, 1, 0).firstPopulation();
        for (int i = 0; i < population.size(); i += 2) {
            int depth = 1 + i / 2 % 3;
            assertThat(leafDepths(population.get(i))).containsOnly(depth);
            assertThat(leafDepths(population.get(i + 1))).allMatch(leaf -> leaf <= depth);
        }
        assertThat(population).anyMatch(node -> leafDepths(node).distinct().count() > 1);
    }

    @Test
    void aTenthIsReproducedAndCrossoverOnlySwapsBranches() {
        Breeder breeder = breeder(Node.MAX_SIZE, 1, 100);
        Node one = Operator.SIN.of(Operator.SIN.of(new Node.Variable(0)));
        Node other = Operator.COS.of(Operator.COS.of(new Node.Variable(1)));
        List<Node> next = breeder.nextPopulation(equallyFit(
                IntStream.range(0, 100).mapToObj(i -> i % 2 == 0 ? one : other).toList()));
        assertThat(next).hasSize(100);
        assertThat(next.subList(0, 10)).containsOnly(one, other);
        assertThat(next).anyMatch(node -> node.size() != 3);
        for (int i = 10; i < 100; i += 2) {
            assertThat(next.get(i).size() + next.get(i + 1).size()).isEqualTo(6);
        }
    }

    @Test
    void fitnessComesFirstAndThenSize() {
        Node small = new Node.Variable(0);
        Node large = Operator.SIN.of(small);
        assertThat(new Breeder.Rated(large, 2).beats(new Breeder.Rated(small, 1)))
                .isTrue();
        Breeder breeder = breeder(40, 7, 50);
        List<Node> parents = breeder.firstPopulation();
        assertThat(breeder.nextPopulation(equallyFit(parents)).subList(0, 30)).allMatch(node -> node.size() <= 4);
        assertThat(parents).anyMatch(node -> node.size() > 10);
    }

    @Test
    void offspringKeepToTheLimitAndTheirColumnsHoldEachRowsValue() {
        Random random = new Random(1);
        float[][] columns = new float[3][40];
        for (float[] column : columns) {
            IntStream.range(0, 40).forEach(row -> column[row] = random.nextInt(9) / 2f - 2);
        }
        Evaluator evaluator = new Evaluator(columns);
        Breeder breeder = breeder(12, 1, 50);
        for (Node node : breeder.nextPopulation(equallyFit(breeder.firstPopulation()))) {
            assertThat(node.nodes()).hasSize(node.size()).hasSizeLessThanOrEqualTo(12);
            float[] expected = new float[40];
            IntStream.range(0, 40)
                    .forEach(row -> expected[row] =
                            node.value(new float[] {columns[0][row], columns[1][row], columns[2][row]}));
            assertThat(evaluator.values(node)).isEqualTo(expected);
        }
    }
}
