package org.evobeat.core.edge;

import java.util.List;
import org.evobeat.core.BadInputException;
import org.evobeat.core.genetic.Trees;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.RuleClassifier;
import org.evobeat.core.neural.NeuralClassifier;

/** One kind of classifier as C: an {@code evobeat_model} for its runtime's {@code evobeat_classify}. */
interface ClassifierSource {
    /** Takes the names of all values in the device's row, which may be more than the model uses. */
    static ClassifierSource of(Model model, List<String> inputs) {
        if (model.classifier() instanceof RuleClassifier) {
            return new RulesSource(model, inputs);
        }
        if (model.classifier() instanceof NeuralClassifier network) {
            return new NeuralSource(network, model.features(), inputs);
        }
        if (model.classifier() instanceof Trees trees) {
            return new TreesSource(model, trees, inputs);
        }
        throw new BadInputException("A model from the " + model.provenance().learner() + " ("
                + model.classifier().summary()
                + ") cannot be written as C. Use one from a learner of EvoBeat's own");
    }

    ModelNames names();

    /** The runtime's modules that it needs. The first declares {@code evobeat_classifier}. */
    List<String> modules();

    /** The macros that the first module's header reads. */
    String macros();

    /** The tables, {@code evobeat_model} among them. */
    String definitions();
}
