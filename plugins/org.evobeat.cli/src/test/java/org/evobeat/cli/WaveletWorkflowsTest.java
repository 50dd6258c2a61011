package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.evobeat.core.load.ModelReader;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WaveletWorkflowsTest {
    @TempDir
    Path out;

    private Program run(String workflow, String... changes) {
        return Cli.run(Stream.concat(
                        Stream.of("run", Cli.example(workflow), "--data", Needs.data("mitdb"), "--out", out),
                        Stream.of(changes).map(change -> "--set=" + change))
                .toArray());
    }

    @Test
    void waveletPsoLearnsFromFifteenFeaturesAndItsCGivesJavasLabels() throws IOException {
        Needs.programs("make", "cc");
        Program run = run(
                "wavelet-pso",
                "reader.records=106 119 208",
                "pso.rows=1000",
                "pso.iterations=5",
                "learner.maxEpochs=10",
                "exporter.measure=false");

        assertThat(Cli.result(run.output(), "accuracy")).isGreaterThan(95.8);
        assertThat(run.err()).doesNotContain("signal path", "Only the classifier");
        assertThat(ModelReader.read(out.resolve("model.json")).features()).hasSize(15);
        assertThat(out.resolve("report.html")).content().contains("Beside the paper", "ROC", "ross-entropy");

        Path record = Needs.data("mitdb").resolve("208");
        Cli.run("classify", record, "--model", out.resolve("model.json"), "--out", out)
                .output();
        List<String> inJava = cells(out.resolve("208.csv"), 0, 1);
        Path project = out.resolve("apollo3");
        Program.run(project, "", "make", "host", "CFLAGS=-O1 -Werror").output();
        String samples = Cli.run("samples", record, "--lead", 1).output();
        assertThat(Program.run(project, samples, "./evobeat-host")
                        .output()
                        .lines()
                        .toList())
                .hasSizeGreaterThan(2900)
                .isEqualTo(inJava);
        assertThat(cells(out.resolve("predictions.csv"), 0, 1, 3).stream()
                        .filter(row -> row.startsWith("208,"))
                        .map(row -> row.substring("208,".length())))
                .hasSizeGreaterThan(500)
                .isSubsetOf(inJava);
    }

    private static List<String> cells(Path csv, Integer... columns) throws IOException {
        return Files.readAllLines(csv).stream()
                .skip(1)
                .map(line -> String.join(
                        ",",
                        Stream.of(columns).map(List.of(line.split(","))::get).toList()))
                .toList();
    }

    @Test
    void aNodeAfterTheSelectorIsCheckedOnceItsColumnsAreKnown() {
        Cli.assertRefused(
                run("wavelet-pso", "reader.records=119", "pso.iterations=1", "pso.rows=100", "learner.sideColumns=age"),
                "Neural Network Learner",
                "no column \"age\"");
    }

    @Test
    void denoisingSetsSixMethodsSideBySide() throws IOException {
        String printed = run("denoising", "reader.records=109 207").output();

        assertThat(Cli.result(printed, "Butterworth +P")).isGreaterThan(Cli.result(printed, "No filter +P"));
        assertThat(cells(out.resolve("predictions.csv"), 4).stream().distinct())
                .containsExactly(
                        "No filter", "Butterworth", "Polynomial", "Polynomial in chunks", "Median", "Wavelets");
        assertThat(out.resolve("report.html"))
                .content()
                .contains("first 10 s", "not the paper's beats", "false detections", "Whole records", "<img");
        assertThat(out.resolve("spectrum-butterworth.png")).isNotEmptyFile();
        assertThat(out.resolve("spectrum-wavelets.png")).isNotEmptyFile();
        Cli.assertRefused(run("denoising", "comparer.names=a, b"), "Detection Comparer", "6 connected inputs");
    }
}
