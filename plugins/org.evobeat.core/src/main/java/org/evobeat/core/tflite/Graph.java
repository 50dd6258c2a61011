package org.evobeat.core.tflite;

import com.google.flatbuffers.FlatBufferBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A graph of one input and one output, and its file. The numbers of the fields are those of version 3 of the schema. */
final class Graph {
    private static final int SCHEMA_VERSION = 3;
    private static final int BUFFER_ALIGNMENT = 16;

    private final List<Tensor> tensors = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final List<Code> codes = new ArrayList<>();

    private record Code(Operator operator, int version) {}

    private record Step(Code code, List<Number> options, int[] inputs, int output) {}

    /** The first one is the input. */
    int add(Tensor tensor) {
        tensors.add(tensor);
        return tensors.size() - 1;
    }

    Tensor tensor(int index) {
        return tensors.get(index);
    }

    /**
     * Adds an operation, and gives its output.
     *
     * @param options the first fields of the operator's options, each a Byte, an Integer or a Float as the schema has it
     */
    int apply(Operator operator, List<Number> options, Tensor output, int... inputs) {
        Code code = new Code(operator, tensor(inputs[0]).type() == Tensor.Type.INT8 ? operator.int8Version : 1);
        if (!codes.contains(code)) {
            codes.add(code);
        }
        steps.add(new Step(code, options, inputs, add(output)));
        return tensors.size() - 1;
    }

    int apply(Operator operator, Tensor output, int... inputs) {
        return apply(operator, List.of(), output, inputs);
    }

    int reshape(int input, int... shape) {
        return apply(Operator.RESHAPE, tensor(input).withShape(shape), input, add(Tensor.integers(shape)));
    }

    byte[] toFile(int output, String description) {
        FlatBufferBuilder out = new FlatBufferBuilder();
        int buffers = out.createVectorOfTables(IntStream.rangeClosed(0, tensors.size())
                .map(at -> buffer(out, at == 0 ? new byte[0] : tensor(at - 1).data()))
                .toArray());
        int tensorList = out.createVectorOfTables(IntStream.range(0, tensors.size())
                .map(at -> tensor(out, at, at == 0 ? "features" : at == output ? "scores" : "t" + at))
                .toArray());
        int stepList = out.createVectorOfTables(
                steps.stream().mapToInt(step -> step(out, step)).toArray());
        int subgraphs = out.createVectorOfTables(
                new int[] {table(out, tensorList, integers(out, 0), integers(out, output), stepList)});
        int codeList = out.createVectorOfTables(
                codes.stream().mapToInt(code -> code(out, code)).toArray());
        int text = out.createString(description);
        out.startTable(5);
        out.addInt(0, SCHEMA_VERSION, 0);
        out.addOffset(1, codeList, 0);
        out.addOffset(2, subgraphs, 0);
        out.addOffset(3, text, 0);
        out.addOffset(4, buffers, 0);
        out.finish(out.endTable(), "TFL3");
        return out.sizedByteArray();
    }

    private static int buffer(FlatBufferBuilder out, byte[] data) {
        if (data.length == 0) {
            return table(out);
        }
        out.prep(BUFFER_ALIGNMENT, data.length);
        return table(out, out.createByteVector(data));
    }

    private int tensor(FlatBufferBuilder out, int index, String name) {
        Tensor tensor = tensor(index);
        int shape = integers(out, tensor.shape());
        int text = out.createString(name);
        int quantization = tensor.scales().length == 0 ? 0 : quantization(out, tensor);
        out.startTable(5);
        out.addOffset(0, shape, 0);
        out.addByte(1, (byte) tensor.type().code, 0);
        out.addInt(2, index + 1, 0);
        out.addOffset(3, text, 0);
        out.addOffset(4, quantization, 0);
        return out.endTable();
    }

    private static int quantization(FlatBufferBuilder out, Tensor tensor) {
        int count = tensor.scales().length;
        out.startVector(Float.BYTES, count, Float.BYTES);
        for (int i = count - 1; i >= 0; i--) {
            out.addFloat(tensor.scales()[i]);
        }
        int scales = out.endVector();
        out.startVector(Long.BYTES, count, Long.BYTES);
        for (int i = 0; i < count; i++) {
            out.addLong(tensor.zeroPoint());
        }
        return table(out, 0, 0, scales, out.endVector());
    }

    private int step(FlatBufferBuilder out, Step step) {
        int inputs = integers(out, step.inputs());
        int outputs = integers(out, step.output());
        int optionsCode = step.code().operator().optionsCode;
        int options = optionsCode == 0 ? 0 : options(out, step.options());
        out.startTable(5);
        out.addInt(0, codes.indexOf(step.code()), 0);
        out.addOffset(1, inputs, 0);
        out.addOffset(2, outputs, 0);
        out.addByte(3, (byte) optionsCode, 0);
        out.addOffset(4, options, 0);
        return out.endTable();
    }

    private static int options(FlatBufferBuilder out, List<Number> fields) {
        out.startTable(fields.size());
        for (int field = 0; field < fields.size(); field++) {
            Number value = fields.get(field);
            if (value instanceof Byte small) {
                out.addByte(field, small, 0);
            } else if (value instanceof Float real) {
                out.addFloat(field, real, 0);
            } else {
                out.addInt(field, value.intValue(), 0);
            }
        }
        return out.endTable();
    }

    /** Older runtimes read the code from a byte, and newer ones from an int. */
    private static int code(FlatBufferBuilder out, Code code) {
        out.startTable(4);
        out.addByte(0, (byte) code.operator().code, 0);
        out.addInt(2, code.version(), 1);
        out.addInt(3, code.operator().code, 0);
        return out.endTable();
    }

    /** A table whose fields are all offsets, of which 0 is an absent one. */
    private static int table(FlatBufferBuilder out, int... offsets) {
        out.startTable(offsets.length);
        for (int field = 0; field < offsets.length; field++) {
            out.addOffset(field, offsets[field], 0);
        }
        return out.endTable();
    }

    private static int integers(FlatBufferBuilder out, int... values) {
        out.startVector(Integer.BYTES, values.length, Integer.BYTES);
        for (int i = values.length - 1; i >= 0; i--) {
            out.addInt(values[i]);
        }
        return out.endVector();
    }
}
