package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evobeat.core.wfdb.WfdbRecord;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The inputs that trip ECG software. */
class CasesTest {
    private static final Map<String, String> REFUSALS = Map.of(
            "csv-layouts/notime.csv", "does not say its sampling rate. Give it with --rate",
            "edf-header/flatrange.edf", "the digital range of channel ECG is empty",
            "dat-truncated/short", "short.dat is cut off: 10 samples are promised by the header, and 6 are present",
            "header-names/few", "2 signals declared, but 1 described",
            "header-names/nosig", "the record has no signals",
            "header-names/sub", "\"folder/sub 1 360 6\"");

    private static Stream<JsonNode> casesWith(String key) throws IOException {
        return new ObjectMapper()
                .readTree(Cli.CASES.resolve("expected.json").toFile())
                .valueStream()
                .filter(entry -> entry.has(key));
    }

    static Stream<JsonNode> samples() throws IOException {
        return casesWith("samples");
    }

    static Stream<JsonNode> annotations() throws IOException {
        return casesWith("annotations");
    }

    static Stream<JsonNode> refused() throws IOException {
        return casesWith("refused");
    }

    static Stream<JsonNode> beats() throws IOException {
        return casesWith("beats");
    }

    @ParameterizedTest
    @MethodSource
    void beats(JsonNode entry, @TempDir Path out) throws IOException {
        Cli.run("detect", input(entry), "--out", out).output();
        Cli.run("classify", input(entry), "--out", out).output();
        String name = input(entry).getFileName().toString();
        double[] expected =
                entry.get("beats").valueStream().mapToDouble(JsonNode::asDouble).toArray();
        for (String csv : List.of(
                Cli.run("annotations", out.resolve(name), "--annotator", "qrs").output(),
                Files.readString(out.resolve(name + ".csv")))) {
            assertThat(csv.lines()
                            .skip(1)
                            .mapToDouble(line -> Double.parseDouble(line.split(",")[0]))
                            .toArray())
                    .containsExactly(
                            expected,
                            within(0.05 * WfdbRecord.open(input(entry)).frameRate()));
        }
    }

    private static Path input(JsonNode entry) {
        return Cli.CASES.resolve(entry.get("input").asText());
    }

    private static Stream<String[]> rows(Program result, JsonNode entry) {
        assertThat(result.err().startsWith("warning: ")).as(result.err()).isEqualTo(entry.has("warns"));
        return result.output().lines().skip(1).map(line -> line.split(",", -1));
    }

    @ParameterizedTest
    @MethodSource
    void samples(JsonNode entry) {
        Program result =
                Cli.run("samples", input(entry), "--lead", entry.path("lead").asText());
        assertThat(rows(result, entry)
                        .map(row -> Arrays.stream(row)
                                .map(cell -> cell.isEmpty() ? null : Double.valueOf(cell))
                                .toList()))
                .containsExactlyElementsOf(entry.get("samples")
                        .valueStream()
                        .map(row -> row.valueStream()
                                .map(cell -> cell.isNull() ? null : Double.valueOf(cell.asDouble()))
                                .toList())
                        .toList());
    }

    @ParameterizedTest
    @MethodSource
    void annotations(JsonNode entry) {
        assertThat(rows(Cli.run("annotations", input(entry)), entry).map(row -> row[0] + row[1]))
                .containsExactlyElementsOf(entry.get("annotations")
                        .valueStream()
                        .map(mark -> mark.get(0).asText() + mark.get(1).asText())
                        .toList());
    }

    @ParameterizedTest
    @MethodSource
    void refused(JsonNode entry) {
        Cli.assertRefused(
                Cli.run("samples", input(entry)),
                REFUSALS.get(entry.get("input").asText()));
    }

    @Test
    void anAbsentLeadListsThoseThatAreThere() {
        Cli.assertRefused(
                Cli.run("samples", Cli.CASES.resolve("lead-order/nomlii"), "--lead", "MLII"),
                "nomlii.hea",
                "MLII",
                "V5, V2");
    }
}
