package org.evobeat.core.select;

import org.evobeat.core.io.Numbers;

/**
 * The settings of the PSO Feature Selector.
 *
 * @param features how many to choose
 * @param rows how many rows a choice is judged on
 */
public record SwarmSettings(int features, int particles, int iterations, int rows, long seed) {
    public static final int MAX_FEATURES = 100_000;
    public static final int MIN_PARTICLES = 3;
    public static final int MAX_PARTICLES = 1000;
    public static final int MAX_ITERATIONS = 10_000;
    public static final int MIN_ROWS = 10;
    public static final int MAX_ROWS = 100_000;

    public SwarmSettings {
        Numbers.requireRange("number of features", features, 1, MAX_FEATURES);
        Numbers.requireRange("number of particles", particles, MIN_PARTICLES, MAX_PARTICLES);
        Numbers.requireRange("number of iterations", iterations, 1, MAX_ITERATIONS);
        Numbers.requireRange("number of rows", rows, MIN_ROWS, MAX_ROWS);
    }
}
