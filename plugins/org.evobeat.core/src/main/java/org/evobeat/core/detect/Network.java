package org.evobeat.core.detect;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.Resources;
import org.evobeat.core.io.Numbers;

/**
 * The detector's judge: one hidden layer of rectified units.
 *
 * @param units for each unit: a weight for each piece of evidence, its bias, and its weight in the output
 */
public record Network(float[][] units, float bias) implements Judge {
    public static final int INPUTS = Evidence.SIZE;

    private static final class Shipped {
        static final Network NETWORK = parse(Resources.text(Network.class, "qrs-network.txt"));

        private Shipped() {}
    }

    public static Network shipped() {
        return Shipped.NETWORK;
    }

    private static Network parse(String text) {
        float[][] rows = text.lines()
                .filter(line -> !line.startsWith("#"))
                .map(Network::parseRow)
                .toArray(float[][]::new);
        return new Network(Arrays.copyOf(rows, rows.length - 1), rows[rows.length - 1][0]);
    }

    private static float[] parseRow(String line) {
        String[] words = line.split(" ");
        float[] row = new float[words.length];
        for (int i = 0; i < row.length; i++) {
            row[i] = Float.parseFloat(words[i]);
        }
        return row;
    }

    /** A line for each unit, and a last one for the output's bias. */
    public String toText() {
        return Stream.concat(Stream.of(units), Stream.of(new float[] {bias}))
                .map(row -> IntStream.range(0, row.length)
                        .mapToObj(i -> Numbers.fixed(row[i], 4))
                        .collect(Collectors.joining(" ", "", "\n")))
                .collect(Collectors.joining());
    }

    @Override
    public float logOdds(float[] evidence, long sample) {
        float output = bias;
        for (float[] unit : units) {
            float activation = activation(unit, evidence);
            output += activation > 0 ? activation * unit[INPUTS + 1] : 0;
        }
        return output;
    }

    public static float activation(float[] unit, float[] evidence) {
        // Two sums, so that each addition need not wait for the one before.
        float even = unit[INPUTS];
        float odd = 0;
        for (int i = 0; i < INPUTS; i += 2) {
            even += unit[i] * evidence[i];
            odd += unit[i + 1] * evidence[i + 1];
        }
        return even + odd;
    }
}
