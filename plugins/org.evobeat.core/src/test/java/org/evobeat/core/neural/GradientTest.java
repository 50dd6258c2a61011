package org.evobeat.core.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradientTest {
    private static final int ROWS = 5;
    private static final int CLASSES = 3;
    private static final float STEP = 1e-3f;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'' | 0 | 0",
                "dense 7, dense 5 | 0 | 0",
                "dense 9, dense 6 | 1 | 0.3",
                "conv 3x4 | 0 | 0",
                "conv 4x5/2, pool 2, conv 3x2, pool 2, dense 6 | 2 | 0",
                "conv 4x3, pool 3, dense 8 | 2 | 0.3"
            })
    void agreesWithFiniteDifferences(String hidden, int side, double dropout) {
        SplittableRandom random = new SplittableRandom(1);
        List<Layer> layers = new Architecture(hidden)
                .shapes(25, side, CLASSES).stream()
                        .map(shape -> Layer.random(shape, random))
                        .toList();
        float[][] rows = new float[ROWS][25 + side];
        for (float[] row : rows) {
            for (int i = 0; i < row.length; i++) {
                row[i] = (float) random.nextDouble(-1, 1);
            }
        }
        Gradient gradient = new Gradient(layers, ROWS, dropout);
        double here = loss(gradient, rows);
        Gradient probe = new Gradient(layers, ROWS, dropout);
        int checked = 0;
        int all = 0;
        for (int at = 0; at < layers.size(); at++) {
            Layer layer = layers.get(at);
            for (int row = 0; row < layer.parameters().length; row++) {
                for (int i = 0; i < layer.parameters()[row].length; i++, all++) {
                    double up = (lossWith(layer, row, i, STEP, probe, rows) - here) / STEP;
                    double down = (here - lossWith(layer, row, i, -STEP, probe, rows)) / STEP;
                    // Where the two slopes differ, a rectifier or a pool has a kink between them.
                    if (Math.abs(up - down) < 0.01) {
                        assertThat((double) gradient.of(at)[row][i])
                                .as("layer %d, row %d, place %d", at, row, i)
                                .isCloseTo((up + down) / 2, within(0.006));
                        checked++;
                    }
                }
            }
        }
        assertThat(checked).isGreaterThan(all * 9 / 10);
    }

    private static double lossWith(Layer layer, int row, int place, float step, Gradient probe, float[][] rows) {
        float weight = layer.parameters()[row][place];
        layer.parameters()[row][place] = weight + step;
        layer.mirror(0, layer.shape().units());
        double loss = loss(probe, rows);
        layer.parameters()[row][place] = weight;
        layer.mirror(0, layer.shape().units());
        return loss;
    }

    /** The same seed drops the same values each time. */
    private static double loss(Gradient gradient, float[][] rows) {
        SplittableRandom random = new SplittableRandom(2);
        double loss = 0;
        for (int row = 0; row < rows.length; row++) {
            loss += gradient.add(rows[row], row % CLASSES, random);
        }
        gradient.finish();
        return loss;
    }

    @Test
    void theExponentialIsGoodToAFewUnitsInTheLastPlace() {
        for (float x = 0; x > -60; x -= 0.0137f) {
            assertThat(Softmax.exp(x) / Math.exp(x)).as("exp(%s)", x).isCloseTo(1, within(4e-7));
        }
    }
}
