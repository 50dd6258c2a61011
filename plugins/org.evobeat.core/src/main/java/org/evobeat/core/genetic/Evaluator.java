package org.evobeat.core.genetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Evaluates expressions a whole column at a time. It reuses its room, so each thread needs its own. */
final class Evaluator {
    private final float[][] inputs;
    private final List<float[]> stack = new ArrayList<>();

    /** Takes a column for each input. */
    Evaluator(float[][] inputs) {
        this.inputs = inputs;
    }

    /** The result is valid until the next call, and must not be changed. */
    float[] values(Node expression) {
        return values(expression, 0);
    }

    private float[] values(Node node, int level) {
        if (node instanceof Node.Variable variable) {
            return inputs[variable.input()];
        }
        while (stack.size() <= level) {
            stack.add(new float[inputs[0].length]);
        }
        float[] out = stack.get(level);
        if (node instanceof Node.Call call) {
            List<Node> arguments = call.arguments();
            float[] a = values(arguments.get(0), level);
            float[] b = arguments.size() > 1 ? values(arguments.get(1), level + 1) : a;
            float[] c = arguments.size() > 2 ? values(arguments.get(2), level + 2) : a;
            call.operator().apply(a, b, c, out);
        } else {
            Arrays.fill(out, ((Node.Constant) node).number());
        }
        return out;
    }
}
