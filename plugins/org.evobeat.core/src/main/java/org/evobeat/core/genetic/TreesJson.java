package org.evobeat.core.genetic;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.evobeat.core.io.Json;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.model.Classifier;
import org.evobeat.core.model.Feature;
import org.evobeat.core.model.Model;

/** Trees in {@code model.json}. An expression is its nodes in prefix order, such as {@code "* x0 sin + x3 0.25"}. */
public final class TreesJson {
    private static final int MAX_NODES = 1_000_000;
    private static final String EXPRESSION =
            "an expression in prefix order, of up to " + Node.MAX_SIZE + " operators, numbers and inputs";

    private TreesJson() {}

    static void write(Trees trees, List<Feature> features, JsonGenerator out) throws IOException {
        out.writeArrayFieldStart("inputs");
        for (Input input : trees.inputs()) {
            Feature feature = features.get(input.feature());
            out.writeStartObject();
            out.writeStringField("feature", feature.name());
            if (input instanceof Input.Scaled scaled) {
                out.writeBooleanField("logarithmic", scaled.logarithmic());
                Json.writeFloat(out, "centre", scaled.centre());
                Json.writeFloat(out, "scale", scaled.scale());
            } else if (input instanceof Input.Is is) {
                out.writeStringField("is", feature.values().get(is.index()));
            }
            out.writeEndObject();
        }
        out.writeEndArray();
        out.writeArrayFieldStart("trees");
        for (Formula formula : trees.formulas()) {
            out.writeStartObject();
            out.writeStringField("class", formula.label());
            Json.writeFloat(out, "bias", formula.bias());
            out.writeArrayFieldStart("terms");
            for (Formula.Term term : formula.terms()) {
                out.writeStartObject();
                Json.writeFloat(out, "weight", term.weight());
                out.writeStringField(
                        "expression",
                        term.expression().nodes().map(TreesJson::token).collect(Collectors.joining(" ")));
                out.writeEndObject();
            }
            out.writeEndArray();
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    private static String token(Node node) {
        if (node instanceof Node.Call call) {
            return call.operator().symbol;
        }
        return node instanceof Node.Variable variable
                ? "x" + variable.input()
                : Numbers.plainFloat(((Node.Constant) node).number());
    }

    public static Classifier read(Json json, List<Feature> features) {
        Map<String, Integer> places = new HashMap<>();
        features.forEach(feature -> places.put(feature.name(), places.size()));
        List<Input> inputs = json.get("inputs").list(input -> readInput(input, places, features));
        json.get("trees")
                .require(countNodes(json.get("trees")) <= MAX_NODES, "of at most " + MAX_NODES + " nodes in all");
        List<Formula> formulas = json.get("trees")
                .list(tree -> new Formula(
                        tree.get("class").name(),
                        tree.get("bias").floatNumber(),
                        tree.get("terms")
                                .list(term -> new Formula.Term(
                                        term.get("weight").floatNumber(),
                                        readExpression(term.get("expression"), inputs.size())))));
        long classes = formulas.stream().map(Formula::label).distinct().count();
        json.get("trees")
                .require(
                        classes >= 2 && classes <= Model.MAX_CLASSES && classes == formulas.size(),
                        "for two or more different classes, and at most " + Model.MAX_CLASSES);
        return new Trees(inputs, formulas);
    }

    /** A node takes two bytes of the file and far more of memory, so they are counted before any is made. */
    private static long countNodes(Json trees) {
        return trees
                .list(tree ->
                        tree.get("terms").list(term -> term.get("expression").text()))
                .stream()
                .flatMap(List::stream)
                .mapToLong(expression ->
                        1 + expression.chars().filter(next -> next == ' ').count())
                .sum();
    }

    private static Input readInput(Json json, Map<String, Integer> places, List<Feature> features) {
        int feature = places.getOrDefault(json.get("feature").text(), -1);
        json.get("feature").require(feature >= 0, "one of the model's features");
        if (features.get(feature).nominal()) {
            int index = features.get(feature).values().indexOf(json.get("is").text());
            json.get("is").require(index >= 0, "one of its feature's values");
            return new Input.Is(feature, index);
        }
        float scale = json.get("scale").floatNumber();
        json.get("scale").require(scale > 0, "above 0");
        return new Input.Scaled(
                feature, json.get("logarithmic").flag(), json.get("centre").floatNumber(), scale);
    }

    private static Node readExpression(Json json, int inputs) {
        List<String> all = List.of(json.text().split(" ", Node.MAX_SIZE));
        Iterator<String> tokens = all.iterator();
        Node expression = readNode(tokens, inputs, json);
        json.require(!tokens.hasNext(), EXPRESSION);
        return expression;
    }

    private static Node readNode(Iterator<String> tokens, int inputs, Json place) {
        place.require(tokens.hasNext(), EXPRESSION);
        String token = tokens.next();
        for (Operator operator : Operator.values()) {
            if (operator.symbol.equals(token)) {
                List<Node> arguments = new ArrayList<>();
                while (arguments.size() < operator.arity) {
                    arguments.add(readNode(tokens, inputs, place));
                }
                return new Node.Call(operator, arguments);
            }
        }
        if (token.matches("x\\d{1,9}") && Integer.parseInt(token.substring(1)) < inputs) {
            return new Node.Variable(Integer.parseInt(token.substring(1)));
        }
        place.require(token.matches("-?\\d{1,38}(\\.\\d+)?"), EXPRESSION);
        return new Node.Constant(Float.parseFloat(token));
    }
}
