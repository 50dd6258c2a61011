package org.evobeat.core.genetic;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Writes expressions for people or for a compiler, with the brackets that keep the order of their operations. */
public final class Notation {
    private static final int CHOICE = 0;
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int ATOM = 3;

    private final Function<Float, String> numbers;
    private final IntFunction<String> inputs;
    private final String functionPrefix;

    /** With a prefix, division is a function too, as a compiler's own would not guard against 0. */
    public Notation(Function<Float, String> numbers, IntFunction<String> inputs, String functionPrefix) {
        this.numbers = numbers;
        this.inputs = inputs;
        this.functionPrefix = functionPrefix;
    }

    String number(float value) {
        return numbers.apply(value);
    }

    String term(Formula.Term term) {
        return (term.weight() < 0 ? "- " : "+ ") + number(Math.abs(term.weight())) + " * "
                + text(term.expression(), ATOM);
    }

    /** In brackets, unless it binds at least as tightly as its place needs. */
    private String text(Node node, int needed) {
        if (node instanceof Node.Constant constant) {
            return number(constant.number());
        }
        if (node instanceof Node.Variable variable) {
            return inputs.apply(variable.input());
        }
        Node.Call call = (Node.Call) node;
        List<Node> of = call.arguments();
        return switch (call.operator()) {
            case ADD, SUBTRACT -> infix(call, SUM, needed);
            case MULTIPLY -> infix(call, PRODUCT, needed);
            case DIVIDE ->
                functionPrefix.isEmpty()
                        ? infix(call, PRODUCT, needed)
                        : functionPrefix + "divide(" + text(of.get(0), SUM) + ", " + text(of.get(1), SUM) + ")";
            case SIN, COS -> functionPrefix + call.operator().symbol + "(" + text(of.get(0), CHOICE) + ")";
            case IF ->
                bracketed(
                        text(of.get(0), SUM) + " < 0 ? " + text(of.get(2), SUM) + " : " + text(of.get(1), SUM),
                        CHOICE,
                        needed);
        };
    }

    private String infix(Node.Call call, int binds, int needed) {
        String symbol = call.operator().symbol;
        Node right = call.arguments().get(1);
        if (binds == SUM && right instanceof Node.Constant constant && constant.number() < 0) {
            symbol = (call.operator() == Operator.ADD ? Operator.SUBTRACT : Operator.ADD).symbol;
            right = new Node.Constant(-constant.number());
        }
        return bracketed(
                text(call.arguments().get(0), binds) + " " + symbol + " " + text(right, binds + 1), binds, needed);
    }

    private static String bracketed(String text, int binds, int needed) {
        return binds < needed ? "(" + text + ")" : text;
    }
}
