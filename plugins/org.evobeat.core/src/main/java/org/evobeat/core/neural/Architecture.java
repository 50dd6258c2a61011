package org.evobeat.core.neural;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evobeat.core.BadInputException;

/** The hidden layers of a network, as users write them: {@code conv 16x7/2, pool 2, dense 64}. */
public final class Architecture {
    static final int MAX_LAYERS = 32;
    private static final String SIZE = "([1-9]\\d{0,5})";
    private static final Pattern DENSE = Pattern.compile("(?:dense)?" + SIZE);
    private static final Pattern CONVOLUTION =
            Pattern.compile("conv" + SIZE + "[x\u00d7]" + SIZE + "(?:/" + SIZE + ")?");
    private static final Pattern POOL = Pattern.compile("pool" + SIZE);

    /** A width of 0 marks a dense layer. */
    private record Hidden(String text, int units, int width, int stride, int pool) {}

    private final List<Hidden> layers = new ArrayList<>();

    public Architecture(String text) {
        for (String part : text.split("[,;\\n]")) {
            if (!part.isBlank()) {
                add(part.strip());
            }
        }
        if (layers.size() >= MAX_LAYERS) {
            throw new BadInputException(
                    "A network can have " + (MAX_LAYERS - 1) + " hidden layers, not " + layers.size());
        }
    }

    private void add(String text) {
        String word = text.toLowerCase(Locale.ROOT).replaceAll("\\s", "");
        Matcher dense = DENSE.matcher(word);
        Matcher convolution = CONVOLUTION.matcher(word);
        Matcher pool = POOL.matcher(word);
        Hidden last = layers.isEmpty() ? null : layers.get(layers.size() - 1);
        if (dense.matches()) {
            layers.add(new Hidden(text, size(dense, 1), 0, 1, 1));
        } else if (convolution.matches() && (last == null || last.width() > 0)) {
            layers.add(new Hidden(text, size(convolution, 1), size(convolution, 2), size(convolution, 3), 1));
        } else if (pool.matches() && last != null && last.width() > 0 && last.pool() == 1) {
            layers.set(
                    layers.size() - 1,
                    new Hidden(last.text() + ", " + text, last.units(), last.width(), last.stride(), size(pool, 1)));
        } else {
            throw new BadInputException("The layer \"" + text + "\" cannot be built there. Layers are written as"
                    + " \"conv 16x7/2, pool 2, dense 64\": first any convolutions (filters x width / stride),"
                    + " each perhaps with a pool, and then any dense layers");
        }
    }

    private static int size(Matcher match, int group) {
        return match.group(group) == null ? 1 : Integer.parseInt(match.group(group));
    }

    boolean convolves() {
        return !layers.isEmpty() && layers.get(0).width() > 0;
    }

    /** With the output layer, for inputs that are a signal and then some side values. */
    List<Shape> shapes(int signal, int side, int classes) {
        List<Shape> shapes = new ArrayList<>();
        int length = signal;
        int channels = 1;
        int values = signal + side;
        for (Hidden layer : layers) {
            try {
                Shape shape = layer.width() == 0
                        ? Shape.dense(values, layer.units())
                        : new Shape(length, channels, side, layer.units(), layer.width(), layer.stride(), layer.pool());
                shapes.add(shape);
                length = shape.pooledLength();
                channels = shape.units();
                values = shape.outputs();
            } catch (BadInputException e) {
                throw new BadInputException("The layer \"" + layer.text() + "\" cannot be built: " + e.getMessage(), e);
            }
        }
        if (shapes.stream().mapToLong(Shape::weights).sum() + (values + 1L) * classes > Shape.MAX_WEIGHTS) {
            throw new BadInputException("These layers have more than the limit of " + Shape.MAX_WEIGHTS + " weights");
        }
        shapes.add(Shape.dense(values, classes));
        Shape.requireAffordable(shapes);
        return shapes;
    }

    @Override
    public String toString() {
        return String.join(", ", layers.stream().map(Hidden::text).toList());
    }
}
