package org.evobeat.core.learn;

import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Numbers;

/** The learner's numeric settings. The defaults of BioHEL's own are the two-phase paper's, where no {@link Preset} applies. */
public enum Parameter {
    POPULATION("populationSize", "pop size", 200, 4, 100_000, true),
    GENERATIONS("generations", "iterations", 50, 1, 100_000, true),
    REPETITIONS("repetitions", "repetitions of rule learning", 2, 1, 1000, true),
    STRATA("strata", "windowing ilas", 50, 1, 100_000, true),
    BREAKPOINT("coverageBreakpoint", "coverage breakpoint", 0.001, 1e-9, 1, false),
    COVERAGE_RATIO("coverageRatio", "coverage ratio", 0.9, 0, 1, false),
    TOURNAMENT("tournamentSize", "tournament size", 4, 1, 1000, true),
    CROSSOVER("crossoverProbability", "prob crossover", 0.6, 0, 1, false),
    MUTATION("mutationProbability", "prob individual mutation", 0.6, 0, 1, false),
    GENERALIZE("generalizeProbability", "prob generalize list", 0.1, 0, 1, false),
    SPECIALIZE("specializeProbability", "prob specialize list", 0.1, 0, 1, false),
    INITIAL_ATTRIBUTES("initialAttributes", "num expressed attributes init", 15, 1, 100_000, true),
    NOMINAL_SHARE("nominalValueProbability", "prob one", 0.75, 0, 1, false),
    THEORY_START("theoryStartGeneration", "mdl iteration", 10, 0, 100_000, true),
    THEORY_RATIO("theoryRatio", "mdl initial tl ratio", 0.25, 0, 0.99, false),
    THEORY_RELAX("theoryRelaxFactor", "mdl weight relax factor", 0.9, 0, 1, false),
    BOUND_PRICE("boundPrice", "bound price", 1, 1e-3, 1e6, false),
    BOUND_SHARE("boundShare", "bound share", 0, 0, 0.5, false),
    STRICTNESS("strictness", "strictness", 16, 1, 1024, false),
    ATTRIBUTES_TRIED("attributesTried", "attributes tried", 128, 1, 100_000, true),
    PASSES("passes", "passes", 2, 1, 1000, true),
    ENSEMBLE("ensembleSize", "ensemble size", 1, 1, 1000, true),
    MAX_RULES("maxRules", "max rules", 0, 0, 1_000_000, true),
    PATIENT_BALANCE("patientBalance", "patient balance", 0, 0, 1, false),
    PATIENTS_LEFT_OUT("patientsLeftOut", "patients left out", 0, 0, 100, true),
    COMMITTEE("committeeSize", "committee size", 0, 0, 1000, true),
    SEED("seed", "random seed", 1, 0, Integer.MAX_VALUE, true);

    private final String key;
    private final String phrase;
    private final double defaultValue;
    private final double min;
    private final double max;
    private final boolean whole;

    Parameter(String key, String phrase, double defaultValue, double min, double max, boolean whole) {
        this.key = key;
        this.phrase = phrase;
        this.defaultValue = defaultValue;
        this.min = min;
        this.max = max;
        this.whole = whole;
    }

    /** Its name in workflows and in a model's provenance. */
    public String key() {
        return key;
    }

    /** Its name in configuration files. */
    public String phrase() {
        return phrase;
    }

    public double defaultValue() {
        return defaultValue;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    /** Whether 0 leaves it to the preset. */
    public boolean followsPreset() {
        return Preset.QUICK.values(1).containsKey(this);
    }

    public boolean isWhole() {
        return whole;
    }

    double check(double value) {
        if (value == 0 && followsPreset()) {
            return 0;
        }
        if (!(value >= min && value <= max) || (whole && value != Math.rint(value))) {
            throw new BadInputException("\"" + phrase + "\" must be a " + (whole ? "whole " : "") + "number from "
                    + Numbers.plain(min) + " to " + Numbers.plain(max) + ", but is " + Numbers.plain(value));
        }
        return value;
    }
}
