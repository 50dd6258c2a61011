package org.evobeat.core.genetic;

/**
 * What a formula still gets wrong, as the task for its next term.
 *
 * @param inputs a column for each input
 * @param errors for each row, its class as 1 or 0, less the formula's probability
 * @param revised what the term that is to be replaced adds to each row's log-odds; zeros for a new term
 */
record Residuals(float[][] inputs, double[] errors, float[] revised) {
    double mass() {
        double mass = 0;
        for (double error : errors) {
            mass += Math.abs(error);
        }
        return mass;
    }
}
