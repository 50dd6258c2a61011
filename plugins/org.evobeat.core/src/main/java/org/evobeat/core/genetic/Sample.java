package org.evobeat.core.genetic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rows drawn in proportion to a formula's error on them, on which candidate terms are judged. So a generation costs
 * the same on any table, and is spent where the formula is wrong.
 */
final class Sample {
    private static final int WORKERS = 8;

    /** A small table gives more draws than it has rows, so that their weights still tell. */
    private static final int SPARE_ROWS = 500;

    /** Rounding alone can make a constant expression vary this much, relative to its size. */
    private static final double FLAT = 1e-6;

    private final Residuals residuals;
    private final double mass;
    private final float[][] inputs;
    private final float[] targets;
    private final List<Evaluator> evaluators;

    Sample(Residuals residuals, int mostRows, Random random) {
        this.residuals = residuals;
        mass = residuals.mass();
        targets = new float[Math.min(mostRows, SPARE_ROWS + residuals.errors().length)];
        inputs = new float[residuals.inputs().length][targets.length];
        evaluators = Stream.generate(() -> new Evaluator(inputs)).limit(WORKERS).toList();
        redraw(random);
    }

    /** Systematic sampling: equal strides through the summed errors, from a random start. */
    void redraw(Random random) {
        double[] errors = residuals.errors();
        int[] rows = new int[targets.length];
        double start = random.nextDouble();
        double passed = Math.abs(errors[0]);
        double sum = 0;
        int row = 0;
        for (int i = 0; i < rows.length; i++) {
            double next = (start + i) * mass / rows.length;
            while (passed < next && row < errors.length - 1) {
                passed += Math.abs(errors[++row]);
            }
            rows[i] = row;
            // Newton's working response, halved, with half of a row's error standing for its curvature.
            targets[i] = (errors[row] < 0 ? -1 : 1) + residuals.revised()[row] / 2;
            sum += targets[i];
        }
        for (int i = 0; i < rows.length; i++) {
            targets[i] -= (float) (sum / rows.length);
        }
        for (int input = 0; input < inputs.length; input++) {
            for (int i = 0; i < rows.length; i++) {
                inputs[input][i] = residuals.inputs()[input][rows[i]];
            }
        }
    }

    /** The gain that an unrelated term would have by chance. Smaller differences mean nothing. */
    double noise() {
        return mass / targets.length;
    }

    /** About how far the term, at its best weight and offset, would lower the log loss of all rows. */
    double gain(Node term) {
        return gain(evaluators.get(0).values(term));
    }

    /** Each different term is evaluated once. */
    double[] gains(List<Node> terms) {
        Map<Node, Integer> places = new LinkedHashMap<>();
        int[] placeOfTerm = terms.stream()
                .mapToInt(term -> places.computeIfAbsent(term, unseen -> places.size()))
                .toArray();
        List<Node> distinct = List.copyOf(places.keySet());
        double[] gains = new double[distinct.size()];
        IntStream.range(0, WORKERS).parallel().forEach(worker -> {
            for (int i = worker; i < gains.length; i += WORKERS) {
                gains[i] = gain(evaluators.get(worker).values(distinct.get(i)));
            }
        });
        return IntStream.of(placeOfTerm).mapToDouble(place -> gains[place]).toArray();
    }

    private double gain(float[] values) {
        double sum = 0;
        double squares = 0;
        double products = 0;
        for (int i = 0; i < values.length; i++) {
            double value = values[i];
            sum += value;
            squares += value * value;
            products += value * targets[i];
        }
        double spread = squares - sum * sum / values.length;
        return spread > FLAT * squares ? noise() * products * products / spread : 0;
    }
}
