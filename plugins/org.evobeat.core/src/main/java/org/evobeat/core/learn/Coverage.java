package org.evobeat.core.learn;

import java.util.Arrays;

/**
 * BioHEL's reward for recall. It rises steeply up to the breakpoint and hardly at all beyond it, so that a rule first
 * covers enough rows and then becomes precise.
 *
 * @param breakpoints the recall that is enough, for each class
 */
record Coverage(double[] breakpoints, double ratio) {
    static Coverage of(RuleSettings settings, int[] classSizes) {
        double rows = Arrays.stream(classSizes).sum();
        return new Coverage(
                Arrays.stream(classSizes)
                        .mapToDouble(size -> Math.min(1, settings.get(Parameter.BREAKPOINT) * rows / size))
                        .toArray(),
                settings.get(Parameter.COVERAGE_RATIO));
    }

    boolean isEnough(int label, double recall) {
        return recall >= breakpoints[label] / 3;
    }

    double reward(int label, double recall) {
        double breakpoint = breakpoints[label];
        if (!isEnough(label, recall)) {
            return 0;
        }
        if (recall <= breakpoint) {
            return ratio * recall / breakpoint;
        }
        return ratio + (1 - ratio) * (Math.min(recall, 3 * breakpoint) - breakpoint) / (1 - breakpoint);
    }

    /** The error part of the fitness: what a rule lacks in precision plus what it lacks in coverage. */
    double error(int label, Tally tally, int rowsOfClass) {
        if (tally.correct() == 0) {
            return 2;
        }
        return tally.wrong() / (double) tally.matched() + 1 - reward(label, tally.correct() / (double) rowsOfClass);
    }
}
