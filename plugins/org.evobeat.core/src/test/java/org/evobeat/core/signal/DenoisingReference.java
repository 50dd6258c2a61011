package org.evobeat.core.signal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.Resources;
import org.evobeat.core.io.Numbers;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;

/** What PyWavelets, NumPy and SciPy make of a signal. */
public final class DenoisingReference {
    private DenoisingReference() {}

    /** A request is the name of a function in the script, and its arguments. */
    public static List<float[]> of(float[] signal, String... requests) {
        String input = IntStream.range(0, signal.length)
                .mapToObj(i -> Numbers.plain(signal[i]))
                .collect(Collectors.joining("\n"));
        Stream<String> python = Stream.of(
                Needs.pythonWith("pywt, scipy"),
                "-c",
                Resources.text(DenoisingReference.class, "denoising_reference.py"));
        return Program.run(
                        Needs.root(),
                        input,
                        Stream.concat(python, Arrays.stream(requests)).toArray(String[]::new))
                .output()
                .lines()
                .map(line -> floats(line.split(" ")))
                .toList();
    }

    private static float[] floats(String[] words) {
        float[] values = new float[words.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = Float.parseFloat(words[i]);
        }
        return values;
    }
}
