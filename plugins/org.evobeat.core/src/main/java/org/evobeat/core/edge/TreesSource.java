package org.evobeat.core.edge;

import java.util.List;
import java.util.stream.Collectors;
import org.evobeat.core.genetic.Formula;
import org.evobeat.core.genetic.Input;
import org.evobeat.core.genetic.Notation;
import org.evobeat.core.genetic.Trees;
import org.evobeat.core.model.Model;

/** Trees as C: a function for each, which reads as its formula does. */
final class TreesSource implements ClassifierSource {
    private final Trees trees;
    private final ModelNames names;
    private final List<Integer> used;

    TreesSource(Model model, Trees trees, List<String> inputs) {
        this.trees = trees;
        used = trees.usedInputs();
        names = new ModelNames(
                model.features(),
                inputs,
                ModelNames.normalFirst(
                        trees.formulas().stream().map(Formula::label).toList()));
    }

    @Override
    public ModelNames names() {
        return names;
    }

    @Override
    public List<String> modules() {
        return List.of("trees", "elementary", "math");
    }

    @Override
    public String macros() {
        return "#define EVOBEAT_INPUTS " + Math.max(1, used.size()) + "\n#define EVOBEAT_TREES "
                + trees.formulas().size() + "\n";
    }

    @Override
    public String definitions() {
        Notation notation = new Notation(CText::number, place -> "x[" + name(place) + "]", "evobeat_");
        StringBuilder functions = new StringBuilder();
        StringBuilder cases = new StringBuilder();
        for (int tree = 0; tree < trees.formulas().size(); tree++) {
            Formula formula = trees.formulas().get(tree);
            String function = CText.identifier("tree", tree, formula.label());
            functions.append(CText.comment("The log-odds of " + formula.label() + " against the rest.")
                    + "\nstatic float " + function + "(const float *x)\n{\n"
                    + (formula.inputs().findAny().isEmpty() ? "    (void)x;\n" : "") + "    return "
                    + String.join("\n           ", formula.lines(notation)) + ";\n}\n\n");
            cases.append((tree + 1 < trees.formulas().size() ? "    case " + tree : "    default")
                    + ":\n        return " + function + "(x);\n");
        }
        return "#include \"evobeat_math.h\"\n\n#include \"evobeat_elementary.h\"\n\n" + tables() + functions
                + "float evobeat_tree(uint32_t tree, const float *x)\n{\n    switch (tree) {\n" + cases + "    }\n}\n";
    }

    private String tables() {
        String places = used.isEmpty()
                ? ""
                : used.stream().map(this::name).collect(Collectors.joining(",\n    ", "enum {\n    ", "\n};\n\n"));
        String rows = used.isEmpty()
                ? "        {0, EVOBEAT_NOMINAL, 0.0f, 0.0f}, /* C has no empty arrays */\n"
                : used.stream().map(place -> row(trees.inputs().get(place))).collect(Collectors.joining());
        String labels = trees.formulas().stream()
                .map(formula -> names.label(formula.label()))
                .collect(Collectors.joining(", "));
        return places + "const evobeat_classifier evobeat_model = {\n    {\n" + rows + "    },\n    {" + labels
                + "},\n};\n\n";
    }

    private String row(Input input) {
        String numbers = input instanceof Input.Scaled scaled
                ? (scaled.logarithmic() ? "EVOBEAT_LOGARITHM, " : "EVOBEAT_NUMBER, ") + CText.number(scaled.centre())
                        + ", " + CText.number(scaled.scale())
                : "EVOBEAT_NOMINAL, " + CText.number((float) ((Input.Is) input).index()) + ", 0.0f";
        return "        {" + names.feature(input.feature()) + ", " + numbers + "},\n";
    }

    private String name(int place) {
        return CText.identifier("X", place, trees.inputs().get(place).name(names.features()));
    }
}
