package org.evobeat.core.edge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.signal.Biquad;
import org.evobeat.core.signal.StateVariableSection;

/** Gathers a signal path's numbers as C, and the names of the runtime's files that use them. */
final class Definitions {
    private static final int VALUES_A_LINE = 8;

    private final StringBuilder macros = new StringBuilder();
    private final StringBuilder tables = new StringBuilder();
    private final List<String> files = new ArrayList<>();

    /** Each name stands for a header and its source. */
    Definitions modules(String... names) {
        Stream.of(names).forEach(name -> files.addAll(List.of("evobeat_" + name + ".h", "evobeat_" + name + ".c")));
        return this;
    }

    Definitions header(String name) {
        files.add("evobeat_" + name + ".h");
        return this;
    }

    Definitions heading(String text) {
        macros.append('\n').append(CText.comment(text)).append('\n');
        return this;
    }

    Definitions macro(String name, String value) {
        macros.append("#define EVOBEAT_" + name + " " + (value.startsWith("-") ? "(" + value + ")" : value) + "\n");
        return this;
    }

    Definitions whole(String name, long value) {
        return macro(name, Long.toString(value));
    }

    Definitions flag(String name, boolean value) {
        return whole(name, value ? 1 : 0);
    }

    Definitions real(String name, float value) {
        return macro(name, CText.number(value));
    }

    Definitions sections(String name, List<Biquad> biquads) {
        return floats(
                name,
                biquads.stream()
                        .map(StateVariableSection::of)
                        .map(own ->
                                new float[] {own.g1(), own.g2(), own.g3(), own.inputMix(), own.bandMix(), own.lowMix()})
                        .toList());
    }

    Definitions floats(String name, List<float[]> rows) {
        return table(
                "float",
                name,
                rows.stream()
                        .flatMap(row -> lines(row.length, i -> CText.number(row[i])))
                        .toList());
    }

    Definitions bytes(String name, int[] values) {
        return table(
                "int8_t",
                name,
                lines(values.length, i -> Integer.toString(values[i])).toList());
    }

    private static Stream<String> lines(int count, IntFunction<String> value) {
        return IntStream.iterate(0, first -> first < count, first -> first + VALUES_A_LINE)
                .mapToObj(first -> IntStream.range(first, Math.min(count, first + VALUES_A_LINE))
                        .mapToObj(value)
                        .collect(Collectors.joining(", ")));
    }

    Definitions table(String type, String name, List<String> lines) {
        tables.append("\nstatic const " + type + " evobeat_" + name + "[] = {\n");
        lines.forEach(line -> tables.append("    ").append(line).append(",\n"));
        tables.append("};\n");
        return this;
    }

    String macros() {
        return macros.toString();
    }

    String tables() {
        return tables.toString();
    }

    List<String> files() {
        return List.copyOf(files);
    }
}
