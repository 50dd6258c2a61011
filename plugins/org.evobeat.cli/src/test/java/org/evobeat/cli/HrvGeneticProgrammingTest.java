package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HrvGeneticProgrammingTest {
    private static final List<String> CLASSES = List.of("N", "L", "R", "V", "F", "A", "/");

    @TempDir
    Path out;

    private Program run(String... changes) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "run",
                                Cli.example("hrv-genetic-programming"),
                                "--data",
                                Needs.data("mitdb"),
                                "--out",
                                out),
                        Stream.concat(
                                        Stream.of(
                                                "learner.terms=8",
                                                "learner.generations=8",
                                                "learner.population=50",
                                                "TreeScorer.forestSize=10",
                                                "exporter.measure=false"),
                                        Stream.of(changes))
                                .map(change -> "--set=" + change))
                .toArray());
    }

    private static Stream<String[]> cells(Path csv) throws IOException {
        return Files.readAllLines(csv).stream().skip(1).map(line -> line.split(","));
    }

    @Test
    void sevenTreesKeepUpWithTheForestAndTheModelLabelsARawRecordAlike() throws IOException {
        Program run = run("reader.records=107 111 208 212 209");

        assertThat(run.err()).contains("too short for the LF band");
        for (String label : CLASSES) {
            assertThat(Cli.result(run.output(), "tree " + label))
                    .as(label)
                    .isGreaterThan(Math.max(70, Cli.result(run.output(), "forest " + label) - 5));
        }
        assertThat(out.resolve("report.html")).content().contains("Beside the paper", "98.75", "Tree V = ");
        assertThat(out.resolve("apollo3/src/evobeat_hrv.c")).exists();
        assertThat(cells(out.resolve("predictions.csv")).map(row -> row[2]).distinct())
                .containsExactlyInAnyOrderElementsOf(CLASSES);

        Cli.run("classify", Needs.data("mitdb").resolve("208"), "--model", out.resolve("model.json"), "--out", out)
                .output();
        Map<String, String> labels =
                cells(out.resolve("208.csv")).collect(Collectors.toMap(row -> row[0], row -> row[1]));
        assertThat(cells(out.resolve("predictions.csv")).filter(row -> row[0].equals("208")))
                .hasSizeGreaterThan(400)
                .allMatch(row -> row[3].equals(labels.get(row[1])));
    }

    @Test
    void warnsOfARandomSplitOfWindows() {
        assertThat(run("reader.records=119", "partitioner.split=BY_BEAT").err()).contains("share beats");
    }

    @Test
    void namesTheClassesThatThereAre() {
        Cli.assertRefused(run("reader.records=119", "hrv.classes=L R"), "classes L R", "N V");
    }
}
