package org.evobeat.core.genetic;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.Parallel;
import org.evobeat.core.model.Model;
import org.evobeat.core.training.TrainingSet;

/** Evolves a tree for each class. The same rows and settings give the same model on any number of threads. */
public final class TreeLearner {
    public static final String NODE = "Genetic Programming Learner";

    private TreeLearner() {}

    public static Model learn(TrainingSet rows, TreeSettings settings, Monitor monitor) {
        List<Input> inputs = Input.of(rows);
        if (inputs.isEmpty()) {
            throw new BadInputException("No feature has two different values, so there is nothing to learn from");
        }
        monitor.progress(0, "Evolving " + rows.classes().size() + " trees");
        List<Formula> formulas = Parallel.map(
                rows.classes(),
                label -> {
                    // Random gives the same numbers on every Java, but like ones at first for neighbouring seeds.
                    Random random = new Random(
                            new SplittableRandom(((long) settings.seed() << 32) + label.hashCode()).nextLong());
                    TrainingSet balanced = OneAgainstRest.rows(rows, label, settings.seed());
                    return new FormulaLearner(balanced, inputs, settings, random, monitor).learn(label);
                },
                label -> "Tree " + label,
                monitor);
        for (Formula formula : formulas) {
            if (formula.terms().isEmpty()) {
                monitor.warn("No term was found that tells class " + formula.label()
                        + " from the rest, so its tree is a constant");
            }
        }
        return rows.model(new Trees(inputs, formulas), NODE, settings.describe());
    }
}
