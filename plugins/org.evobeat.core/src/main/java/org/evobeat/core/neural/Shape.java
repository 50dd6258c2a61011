package org.evobeat.core.neural;

import java.util.List;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Numbers;

/**
 * The geometry of a layer. Its input is a signal, stored place by place with all channels of a place together, and
 * then some side values, which it passes on unchanged. A dense layer is a convolution over a signal of one place.
 *
 * @param width the places that a unit sees at once
 * @param pool so many neighbouring results of a unit give one output, their largest
 */
public record Shape(int length, int channels, int side, int units, int width, int stride, int pool) {
    static final int MAX_VALUES = 1 << 20;
    static final int MAX_WEIGHTS = 5_000_000;
    private static final long MAX_MULTIPLICATIONS = 200_000_000;
    private static final long MAX_VALUES_IN_ALL = 4_000_000;

    public Shape {
        if (Math.min(Math.min(length, channels), Math.min(units, Math.min(width, Math.min(stride, pool)))) < 1
                || side < 0) {
            throw new BadInputException("its sizes must be 1 or more");
        }
        long needed = width + (pool - 1L) * stride;
        if (needed > length) {
            throw new BadInputException("it needs a signal of " + needed + " values, and gets one of " + length);
        }
        long places = ((long) length - width) / stride + 1;
        if ((long) length * channels + side > MAX_VALUES
                || (long) stride * channels > MAX_VALUES
                || places * units > MAX_VALUES
                || places * width * channels > MAX_VALUES
                || (long) width * channels * units > MAX_WEIGHTS) {
            throw new BadInputException(
                    "it is too large: the limits are " + MAX_VALUES + " values and " + MAX_WEIGHTS + " weights");
        }
    }

    /** A convolution's cost is far above its number of weights, so a file's size does not bound it. */
    static void requireAffordable(List<Shape> layers) {
        if (layers.stream().mapToLong(Shape::multiplications).sum() > MAX_MULTIPLICATIONS
                || layers.stream().mapToLong(Shape::outputs).sum() > MAX_VALUES_IN_ALL) {
            throw new BadInputException("The layers are too large: the limits for one row are "
                    + Numbers.grouped(MAX_MULTIPLICATIONS) + " multiplications and "
                    + Numbers.grouped(MAX_VALUES_IN_ALL) + " values");
        }
    }

    static Shape dense(int inputs, int units) {
        return new Shape(1, inputs, 0, units, 1, 1, 1);
    }

    public boolean isDense() {
        return length == 1 && side == 0;
    }

    public int inputs() {
        return length * channels + side;
    }

    /** The inputs that a unit weighs at one place. */
    public int span() {
        return width * channels;
    }

    /** How far apart in the input two neighbouring places start. */
    public int step() {
        return stride * channels;
    }

    /** The length of the signal that leaves. Places that do not fill a pool are dropped. */
    public int pooledLength() {
        return ((length - width) / stride + 1) / pool;
    }

    int places() {
        return pooledLength() * pool;
    }

    public int outputs() {
        return pooledLength() * units + side;
    }

    /** With the biases. */
    int weights() {
        return (span() + 1) * units;
    }

    long multiplications() {
        return (long) places() * span() * units;
    }

    /** As {@link Architecture} reads it. */
    @Override
    public String toString() {
        return isDense()
                ? "dense " + units
                : "conv " + units + "x" + width + (stride > 1 ? "/" + stride : "") + (pool > 1 ? ", pool " + pool : "");
    }
}
