package org.evobeat.core.genetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/** The weights of a formula's terms, by logistic regression with a slight ridge. Place 0 is the bias. Immutable. */
final class LogisticFit {
    /** Keeps the weights finite where the classes can be told apart without error. */
    private static final double RIDGE = 0.1;

    private static final int NEWTON_STEPS = 3;
    private static final int HALVINGS = 8;
    private static final double SETTLED = 1e-3;

    /** A term's values in standard deviations from their mean, which keeps the equations well conditioned. */
    record Term(Node expression, float[] standard, double mean, double deviation) {
        /** Absent for one that is constant, or that overflows. */
        static Optional<Term> of(Node expression, float[] values) {
            double sum = 0;
            for (float value : values) {
                sum += value;
            }
            double mean = sum / values.length;
            double squares = 0;
            for (float value : values) {
                squares += (value - mean) * (value - mean);
            }
            double deviation = Math.sqrt(squares / values.length);
            float[] standard = new float[values.length];
            for (int row = 0; row < values.length; row++) {
                standard[row] = (float) ((values[row] - mean) / deviation);
            }
            return deviation > 1e-3 * Math.abs(mean) && deviation > 1e-12
                    ? Optional.of(new Term(expression, standard, mean, deviation))
                    : Optional.empty();
        }
    }

    private final boolean[] own;
    private final List<Term> terms;
    private final double[] weights;
    private final double[] errors;
    private final double loss;

    private LogisticFit(boolean[] own, List<Term> terms, double[] weights) {
        this.own = own;
        this.terms = terms;
        this.weights = weights;
        double[] logOdds = new double[own.length];
        double sum = 0;
        for (int place = 0; place < weights.length; place++) {
            float[] values = terms.get(place).standard();
            for (int row = 0; row < logOdds.length; row++) {
                logOdds[row] += weights[place] * values[row];
            }
            sum += RIDGE * weights[place] * weights[place] / 2;
        }
        errors = new double[own.length];
        for (int row = 0; row < logOdds.length; row++) {
            double right = probability(own[row] ? logOdds[row] : -logOdds[row]);
            errors[row] = own[row] ? 1 - right : right - 1;
            sum -= StrictMath.log(right);
        }
        loss = sum;
    }

    /** With no terms. Takes whether each row is of the formula's own class. */
    static LogisticFit empty(boolean[] own) {
        float[] ones = new float[own.length];
        Arrays.fill(ones, 1);
        return new LogisticFit(own, List.of(new Term(new Node.Constant(1), ones, 0, 1)), new double[1]);
    }

    static double probability(double logOdds) {
        return 1 / (1 + StrictMath.exp(-logOdds));
    }

    /** The first place that holds no term. */
    int end() {
        return terms.size();
    }

    Node expression(int place) {
        return terms.get(place).expression();
    }

    double loss() {
        return loss;
    }

    int nodes() {
        return terms.stream().mapToInt(term -> term.expression().size()).sum();
    }

    /** The task of a term at this place, which may be the end. */
    Residuals residuals(float[][] inputs, int place) {
        float[] revised = new float[own.length];
        for (int row = 0; place < end() && row < revised.length; row++) {
            revised[row] = (float) (weights[place] * terms.get(place).standard()[row]);
        }
        return new Residuals(inputs, errors, revised);
    }

    /** Puts a term at a place, which may be the end, and fits all weights again. */
    LogisticFit with(int place, Term term) {
        List<Term> changed = new ArrayList<>(terms);
        double[] start = Arrays.copyOf(weights, Math.max(end(), place + 1));
        if (place == end()) {
            changed.add(term);
        } else {
            Term old = changed.set(place, term);
            double products = 0;
            for (int row = 0; row < own.length; row++) {
                products += old.standard()[row] * term.standard()[row];
            }
            start[place] *= products / own.length;
        }
        return new LogisticFit(own, changed, start).improved();
    }

    /** A few of Newton's steps. They share one Hessian, which is most of the work. */
    LogisticFit improved() {
        DecompositionSolver solver = new LUDecomposition(new Array2DRowRealMatrix(hessian(), false)).getSolver();
        LogisticFit fit = this;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            LogisticFit next =
                    fit.along(solver.solve(new ArrayRealVector(fit.descent())).toArray());
            if (fit.loss - next.loss < SETTLED * fit.loss) {
                return next;
            }
            fit = next;
        }
        return fit;
    }

    private LogisticFit along(double[] direction) {
        for (int halvings = 0; halvings < HALVINGS; halvings++) {
            double share = 1.0 / (1 << halvings);
            double[] moved = new double[weights.length];
            Arrays.setAll(moved, place -> weights[place] + share * direction[place]);
            LogisticFit fit = new LogisticFit(own, terms, moved);
            if (fit.loss < loss) {
                return fit;
            }
        }
        return this;
    }

    private double[] descent() {
        double[] descent = new double[weights.length];
        Arrays.setAll(descent, place -> dot(errors, terms.get(place).standard()) - RIDGE * weights[place]);
        return descent;
    }

    private double[][] hessian() {
        double[][] hessian = new double[end()][end()];
        double[] weighted = new double[own.length];
        for (int one = 0; one < end(); one++) {
            float[] values = terms.get(one).standard();
            for (int row = 0; row < weighted.length; row++) {
                weighted[row] = Math.abs(errors[row]) * (1 - Math.abs(errors[row])) * values[row];
            }
            for (int other = 0; other <= one; other++) {
                hessian[one][other] = dot(weighted, terms.get(other).standard());
                hessian[other][one] = hessian[one][other];
            }
            hessian[one][one] += RIDGE;
        }
        return hessian;
    }

    private static double dot(double[] one, float[] other) {
        double sum = 0;
        for (int row = 0; row < one.length; row++) {
            sum += one[row] * other[row];
        }
        return sum;
    }

    /** In the terms' own units. */
    Formula formula(String label) {
        List<Formula.Term> weighted = new ArrayList<>();
        double bias = weights[0];
        for (int place = 1; place < end(); place++) {
            Term term = terms.get(place);
            float weight = Digits.keep(3, weights[place] / term.deviation()).floatValue();
            weighted.add(new Formula.Term(weight, term.expression()));
            bias -= weight * term.mean();
        }
        return new Formula(label, (float) (Math.rint(bias * 100) / 100) + 0f, weighted);
    }
}
