package org.evobeat.core.learn;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How much it costs to get each row wrong. */
final class RowWeights {
    private RowWeights() {}

    /**
     * A class's cost, shared out so that a patient with a thousand beats of it counts for more than one with ten, but
     * not for a hundred times more. Each class keeps its total.
     */
    static float[] of(int[] classOfRow, List<String> classes, int[] patientOfRow, RuleSettings settings) {
        double damping = settings.get(Parameter.PATIENT_BALANCE);
        int patients = Arrays.stream(patientOfRow).max().orElse(0) + 1;
        double[][] weights = new double[classes.size()][patients];
        for (int row = 0; row < classOfRow.length; row++) {
            weights[classOfRow[row]][patientOfRow[row]]++;
        }
        for (int label = 0; label < weights.length; label++) {
            double[] counts = weights[label];
            // Without the constant, a patient's one mislabelled beat would weigh as much as many sound ones.
            double[] shares = Arrays.stream(counts)
                    .map(count -> StrictMath.pow(count + 20, -damping))
                    .toArray();
            double total = IntStream.range(0, patients)
                    .mapToDouble(patient -> counts[patient] * shares[patient])
                    .sum();
            double scale =
                    settings.cost(classes.get(label)) * Arrays.stream(counts).sum() / total;
            weights[label] = Arrays.stream(shares).map(share -> share * scale).toArray();
        }
        float[] byRow = new float[classOfRow.length];
        for (int row = 0; row < byRow.length; row++) {
            byRow[row] = (float) weights[classOfRow[row]][patientOfRow[row]];
        }
        return byRow;
    }
}
