package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.evobeat.core.io.Json;
import org.evobeat.core.load.ModelReader;
import org.evobeat.core.model.ModelFile;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.RecordingCodec;
import org.evobeat.testing.Releases;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What users stored with a release still opens, whole. {@code ReleasesKnimeIT} opens the workflow in KNIME. */
class ReleasedFilesTest {
    @TempDir
    Path temp;

    static List<Path> models() throws IOException {
        List<Path> models = new ArrayList<>();
        for (Path release : Releases.all()) {
            models.addAll(files(release.resolve("models"), ".json"));
        }
        return models;
    }

    /** This holds the detectors and the features too: a model's rules mean nothing if those drift. */
    @ParameterizedTest
    @MethodSource("models")
    void aModelGivesTheBeatsLabelsAndConfidencesThatItGave(Path model) throws IOException {
        Path record = model.getParent().resolveSibling("record/strip");
        Cli.run("classify", record, "--model", model, "--out", temp).output();

        assertThat(Files.readAllLines(temp.resolve("strip.csv")).stream()
                        .map(line -> String.join(",", Arrays.copyOf(line.split(","), 3))))
                .hasSizeGreaterThan(50)
                .containsExactlyElementsOf(
                        Files.readAllLines(Path.of(model.toString().replaceFirst("json$", "csv"))));
    }

    @ParameterizedTest
    @MethodSource("models")
    void aModelKeepsItsProvenance(Path model) throws IOException {
        Json stored = Json.parse(Files.readString(model)).get("provenance");
        Json kept = Json.parse(ModelFile.toJson(ModelReader.read(model))).get("provenance");

        assertThat(kept.get("settings").textMap())
                .isEqualTo(stored.get("settings").textMap());
        assertThat(kept.get("patients").list(Json::text))
                .isEqualTo(stored.get("patients").list(Json::text));
    }

    @ParameterizedTest
    @MethodSource("org.evobeat.testing.Releases#all")
    void theWorkflowRuns(Path release) throws IOException {
        Cli.run("run", Releases.workflow(release), "--out", temp).output();

        assertThat(files(temp.resolve("models"), ".json")).hasSameSizeAs(files(release.resolve("models"), ".json"));
        assertThat(temp.resolve("predictions.csv")).isNotEmptyFile();
    }

    @ParameterizedTest
    @MethodSource("org.evobeat.testing.Releases#all")
    void theWorkflowsEcgCellsHoldWhatTheyHeld(Path release) throws IOException {
        List<String> cells = new ArrayList<>();
        for (Path file : files(Releases.unpackWorkflow(release, temp), ".ecg")) {
            Recording cell = RecordingCodec.read(file);
            cells.add(String.join(
                    " ",
                    cell.name(),
                    Double.toString(cell.rate()),
                    Integer.toString(cell.path().steps().size()),
                    Integer.toHexString(Arrays.hashCode(cell.millivolts())),
                    Long.toString(cell.referenceBeats().stream()
                            .mapToLong(beat -> beat.sample())
                            .sum()),
                    Integer.toHexString(Arrays.hashCode(cell.detected().orElse(null)))));
        }
        // The next release's listing.
        Files.write(Path.of("target/cells.txt"), cells);

        assertThat(cells).isNotEmpty().isEqualTo(Files.readAllLines(release.resolve("cells.txt")));
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                    .filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }
}
