package org.evobeat.core.tflite;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/**
 * A tensor of a TensorFlow Lite graph.
 *
 * @param data empty unless it is a constant
 * @param scales none for plain numbers, one for the whole tensor, or one for each index of its first dimension
 */
record Tensor(Type type, int[] shape, byte[] data, float[] scales, int zeroPoint) {
    /** With the schema's codes. */
    enum Type {
        FLOAT32(0),
        INT32(2),
        BOOL(6),
        INT8(9);

        final int code;

        Type(int code) {
            this.code = code;
        }
    }

    static Tensor plain(Type type, int... shape) {
        return new Tensor(type, shape, new byte[0], new float[0], 0);
    }

    static Tensor floats(float[] values, int... shape) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(values);
        return new Tensor(Type.FLOAT32, shape, bytes.array(), new float[0], 0);
    }

    static Tensor integers(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(values);
        return new Tensor(Type.INT32, new int[] {values.length}, bytes.array(), new float[0], 0);
    }

    /** Eight bits that span a range which holds 0. */
    static Tensor quantized(float low, float high, int... shape) {
        float scale = Math.max((high - low) / 255, 1e-6f);
        return new Tensor(Type.INT8, shape, new byte[0], new float[] {scale}, Math.round(-low / scale) - 128);
    }

    Tensor withShape(int... other) {
        return new Tensor(type, other, data, scales, zeroPoint);
    }

    Tensor withScales(float[] other) {
        return new Tensor(type, shape, data, other, zeroPoint);
    }

    int size() {
        return IntStream.of(shape).reduce(1, Math::multiplyExact);
    }
}
