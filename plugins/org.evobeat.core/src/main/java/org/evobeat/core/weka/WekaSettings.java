package org.evobeat.core.weka;

import java.util.Map;
import org.evobeat.core.io.Numbers;

/** An algorithm with its main options. It names none of Weka's classes, so checking a workflow does not load them. */
public sealed interface WekaSettings {
    Algorithm algorithm();

    /** For a model's provenance. */
    Map<String, String> describe();

    /** RIPPER: a rule list that is grown, pruned and then revised. */
    record Ripper(int minRows, int optimizations, int seed) implements WekaSettings {
        @Override
        public Algorithm algorithm() {
            return Algorithm.JRIP;
        }

        @Override
        public Map<String, String> describe() {
            return Map.of(
                    "minRows",
                    Integer.toString(minRows),
                    "optimizations",
                    Integer.toString(optimizations),
                    "seed",
                    Integer.toString(seed));
        }
    }

    /** C4.5: one pruned tree. */
    record Tree(int minRows, double pruningConfidence) implements WekaSettings {
        @Override
        public Algorithm algorithm() {
            return Algorithm.J48;
        }

        @Override
        public Map<String, String> describe() {
            return Map.of("minRows", Integer.toString(minRows), "pruningConfidence", Numbers.plain(pruningConfidence));
        }
    }

    /** A depth of 0 is no limit, and 0 features at each split stands for log2 of their number, plus one. */
    record Forest(int trees, int maxDepth, int featuresPerSplit, int seed) implements WekaSettings {
        @Override
        public Algorithm algorithm() {
            return Algorithm.RANDOM_FOREST;
        }

        @Override
        public Map<String, String> describe() {
            return Map.of(
                    "trees",
                    Integer.toString(trees),
                    "maxDepth",
                    Integer.toString(maxDepth),
                    "featuresPerSplit",
                    Integer.toString(featuresPerSplit),
                    "seed",
                    Integer.toString(seed));
        }
    }

    /** With 0 iterations it goes on until it converges. */
    record Regression(double ridge, int maxIterations) implements WekaSettings {
        @Override
        public Algorithm algorithm() {
            return Algorithm.LOGISTIC;
        }

        @Override
        public Map<String, String> describe() {
            return Map.of("ridge", Numbers.plain(ridge), "maxIterations", Integer.toString(maxIterations));
        }
    }
}
