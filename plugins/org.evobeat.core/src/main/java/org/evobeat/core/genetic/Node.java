package org.evobeat.core.genetic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** An immutable expression. Its nodes are numbered from 0 in prefix order, and offspring share their parents' parts. */
sealed interface Node {
    /** Bounds the depth of every recursion over an expression. */
    int MAX_SIZE = 200;

    float value(float[] inputs);

    default int size() {
        return 1;
    }

    default List<Node> arguments() {
        return List.of();
    }

    default Node at(int index) {
        return this;
    }

    /** A copy with another expression in the place of the one that starts at this node. */
    default Node with(int index, Node other) {
        return other;
    }

    default Stream<Node> nodes() {
        return Stream.concat(Stream.of(this), arguments().stream().flatMap(Node::nodes));
    }

    /** A number. */
    record Constant(float number) implements Node {
        @Override
        public float value(float[] inputs) {
            return number;
        }
    }

    /** One of the model's inputs, by its place. */
    record Variable(int input) implements Node {
        @Override
        public float value(float[] inputs) {
            return inputs[input];
        }
    }

    /** An operator with its arguments. */
    record Call(Operator operator, List<Node> arguments, int size) implements Node {
        Call(Operator operator, List<Node> arguments) {
            this(operator, List.copyOf(arguments), sizeWith(arguments));
        }

        private static int sizeWith(List<Node> arguments) {
            int size = 1;
            for (Node argument : arguments) {
                size += argument.size();
            }
            return size;
        }

        @Override
        public float value(float[] inputs) {
            return operator.apply(
                    arguments.get(0).value(inputs),
                    operator.arity > 1 ? arguments.get(1).value(inputs) : 0,
                    operator.arity > 2 ? arguments.get(2).value(inputs) : 0);
        }

        @Override
        public Node at(int index) {
            int within = index - 1;
            for (Node argument : arguments) {
                if (within >= 0 && within < argument.size()) {
                    return argument.at(within);
                }
                within -= argument.size();
            }
            return this;
        }

        @Override
        public Node with(int index, Node other) {
            if (index == 0) {
                return other;
            }
            List<Node> changed = new ArrayList<>();
            int within = index - 1;
            for (Node argument : arguments) {
                changed.add(within >= 0 && within < argument.size() ? argument.with(within, other) : argument);
                within -= argument.size();
            }
            return new Call(operator, changed);
        }
    }
}
