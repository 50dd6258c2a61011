package org.evobeat.core.genetic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One class's tree: a weighted sum of evolved terms, which gives the log-odds of the class against the rest. */
public final class Formula {
    record Term(float weight, Node expression) {}

    private final String label;
    private final float bias;
    private final List<Term> terms;

    Formula(String label, float bias, List<Term> terms) {
        this.label = label;
        this.bias = bias;
        this.terms = List.copyOf(terms);
    }

    public String label() {
        return label;
    }

    float bias() {
        return bias;
    }

    List<Term> terms() {
        return terms;
    }

    float value(float[] inputs) {
        float sum = bias;
        for (Term term : terms) {
            sum += term.weight() * term.expression().value(inputs);
        }
        return sum;
    }

    /** The nodes of the whole tree, in which each term brings a weight, a product and a sum. */
    int size() {
        return 1 + terms.stream().mapToInt(term -> 3 + term.expression().size()).sum();
    }

    /** The place of the input at each leaf that has one. */
    public IntStream inputs() {
        return terms.stream()
                .flatMap(term -> term.expression().nodes())
                .filter(Node.Variable.class::isInstance)
                .mapToInt(node -> ((Node.Variable) node).input());
    }

    /** The bias, and then a line for each term. Together they are one expression. */
    public List<String> lines(Notation notation) {
        List<String> lines = new ArrayList<>(List.of(notation.number(bias)));
        terms.forEach(term -> lines.add(notation.term(term)));
        return lines;
    }
}
