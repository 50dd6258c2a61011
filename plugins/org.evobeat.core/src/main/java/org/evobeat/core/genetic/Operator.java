package org.evobeat.core.genetic;

import java.util.List;
import org.evobeat.core.signal.Elementary;

/** The paper's functions. None can fail: a division by 0 gives the dividend. */
enum Operator {
    ADD("+", 2),
    SUBTRACT("-", 2),
    MULTIPLY("*", 2),
    DIVIDE("/", 2),
    SIN("sin", 1),
    COS("cos", 1),
    /** Gives its third argument if the first is below 0, else its second. */
    IF("if", 3);

    final String symbol;
    final int arity;

    Operator(String symbol, int arity) {
        this.symbol = symbol;
        this.arity = arity;
    }

    Node of(Node... arguments) {
        return new Node.Call(this, List.of(arguments));
    }

    /** Arguments beyond its arity are not read. */
    float apply(float a, float b, float c) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> b == 0 ? a : a / b;
            case SIN -> Elementary.sin(a);
            case COS -> Elementary.cos(a);
            case IF -> a < 0 ? c : b;
        };
    }

    /** The same for whole columns, in loops plain enough for the JIT to vectorise. The result may replace {@code a}. */
    void apply(float[] a, float[] b, float[] c, float[] out) {
        switch (this) {
            case ADD -> {
                for (int i = 0; i < out.length; i++) {
                    out[i] = a[i] + b[i];
                }
            }
            case SUBTRACT -> {
                for (int i = 0; i < out.length; i++) {
                    out[i] = a[i] - b[i];
                }
            }
            case MULTIPLY -> {
                for (int i = 0; i < out.length; i++) {
                    out[i] = a[i] * b[i];
                }
            }
            case DIVIDE -> {
                for (int i = 0; i < out.length; i++) {
                    out[i] = b[i] == 0 ? a[i] : a[i] / b[i];
                }
            }
            case SIN -> {
                for (int i = 0; i < out.length; i++) {
                    out[i] = Elementary.sin(a[i]);
                }
            }
            case COS -> {
                for (int i = 0; i < out.length; i++) {
                    out[i] = Elementary.cos(a[i]);
                }
            }
            case IF -> {
                // Choosing the array, and not the float, compiles to a conditional move.
                for (int i = 0; i < out.length; i++) {
                    out[i] = (a[i] < 0 ? c : b)[i];
                }
            }
        }
    }
}
