package org.evobeat.core.learn;

import java.util.Map;

/** How hard the learner searches. It gives a value to each setting that is left at 0. */
public enum Preset {
    QUICK(40, 8, 6, 1000, 64, 2),
    STANDARD(60, 12, 8, 2000, 96, 8),
    THOROUGH(100, 20, 12, 2000, 128, 50);

    private static final double ROWS_AT_BREAKPOINT = 20;
    private static final double MAX_BREAKPOINT = 0.1;
    /** Chance alone lets a bound earn more in a larger table, so from this size on its price rises with the root. */
    private static final double ROWS_AT_PRICE_ONE = 6000;

    private final int population;
    private final int generations;
    private final int runs;
    private final int rowsInStratum;
    private final int attributesTried;
    private final int passes;

    Preset(int population, int generations, int runs, int rowsInStratum, int attributesTried, int passes) {
        this.population = population;
        this.generations = generations;
        this.runs = runs;
        this.rowsInStratum = rowsInStratum;
        this.attributesTried = attributesTried;
        this.passes = passes;
    }

    Map<Parameter, Double> values(int rows) {
        return Map.of(
                Parameter.POPULATION, (double) population,
                Parameter.GENERATIONS, (double) generations,
                Parameter.REPETITIONS, (double) runs,
                Parameter.STRATA, Math.max(1, Math.floor(rows / (double) rowsInStratum)),
                Parameter.BREAKPOINT, Math.max(0.001, leastBreakpoint(rows)),
                Parameter.BOUND_PRICE, Math.max(1, Math.sqrt(rows / ROWS_AT_PRICE_ONE)),
                Parameter.ATTRIBUTES_TRIED, (double) attributesTried,
                Parameter.PASSES, (double) passes);
    }

    /** Below this, a small table would reward a rule for a row or two. */
    static double leastBreakpoint(int rows) {
        return Math.min(MAX_BREAKPOINT, ROWS_AT_BREAKPOINT / rows);
    }
}
