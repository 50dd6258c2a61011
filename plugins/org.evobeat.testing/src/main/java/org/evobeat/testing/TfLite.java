package org.evobeat.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.tensorflowlite.BuiltinOpResolver;
import org.bytedeco.tensorflowlite.FlatBufferModel;
import org.bytedeco.tensorflowlite.Interpreter;
import org.bytedeco.tensorflowlite.InterpreterBuilder;
import org.junit.jupiter.api.Assumptions;

/** Runs a file in the real TensorFlow Lite interpreter. */
public final class TfLite {
    private TfLite() {}

    /** The outputs for each row of inputs. */
    public static float[][] run(Path file, float[][] rows) {
        Assumptions.assumeTrue(
                System.getProperty("os.name").equals("Linux")
                        && System.getProperty("os.arch").equals("amd64"),
                "the build fetches TensorFlow Lite's native library for Linux on x86-64 only");
        try (FlatBufferModel model = FlatBufferModel.VerifyAndBuildFromFile(file.toString());
                BuiltinOpResolver operators = new BuiltinOpResolver()) {
            assertFalse(model == null || model.isNull(), file + " does not verify");
            try (InterpreterBuilder builder = new InterpreterBuilder(model, operators);
                    Interpreter interpreter = new Interpreter((Pointer) null)) {
                assertEquals(0, builder.apply(interpreter), "building the interpreter");
                assertEquals(0, interpreter.AllocateTensors(), "allocating the tensors");
                float[][] outputs = new float[rows.length]
                        [(int) interpreter.output_tensor(0).bytes() / Float.BYTES];
                for (int row = 0; row < rows.length; row++) {
                    assertEquals(
                            interpreter.input_tensor(0).bytes(), (long) rows[row].length * Float.BYTES, "input bytes");
                    interpreter.typed_input_tensor_float(0).put(rows[row]);
                    assertEquals(0, interpreter.Invoke(), "running");
                    interpreter.typed_output_tensor_float(0).get(outputs[row]);
                }
                return outputs;
            }
        }
    }
}
