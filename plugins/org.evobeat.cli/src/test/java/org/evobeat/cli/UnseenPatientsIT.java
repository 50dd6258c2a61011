package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.evobeat.core.feature.Partitioner;
import org.evobeat.core.load.ModelReader;
import org.evobeat.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The detector and the shipped model on whole databases, through the commands that a user would run. */
class UnseenPatientsIT {
    @TempDir
    Path out;

    /** Se, +P and F1 from a row of the gross table. */
    private static double[] gross(String scores, String figure) {
        String[] cells = scores.lines()
                .dropWhile(line -> !line.startsWith("figure"))
                .filter(line -> line.startsWith(figure + "  "))
                .findFirst()
                .orElseThrow()
                .split("  +");
        System.out.println(String.join(" | ", cells));
        return new double[] {Double.parseDouble(cells[4]), Double.parseDouble(cells[6]), Double.parseDouble(cells[8])};
    }

    private double[] detect(String database) {
        Cli.run("detect", Needs.data(database), "--out", out).output();
        return gross(
                Cli.run("score", Needs.data(database), "--test", out, "--annotator", "qrs")
                        .output(),
                "QRS");
    }

    @Test
    void findsTheBeatsOfMitBih() {
        double[] found = detect("mitdb");
        assertThat(Math.min(found[0], found[1])).isGreaterThanOrEqualTo(99.82);
    }

    @Test
    void findsThoseOfSvdbAsWellAsHamiltonsDetector() {
        assertThat(detect("svdb")[2]).isGreaterThanOrEqualTo(99.78);
    }

    @Test
    void findsThemInNoise() {
        double[] found = detect("nstdb");
        assertThat(found[0]).isGreaterThanOrEqualTo(97);
        assertThat(found[1]).isGreaterThanOrEqualTo(88);
    }

    @Test
    void theShippedModelNamesTheBeatsOfDs2() {
        Path mitdb = Needs.data("mitdb");
        Cli.run(Stream.concat(
                                Stream.of("classify", "--out", out),
                                Partitioner.DS2.stream().map(mitdb::resolve))
                        .toArray())
                .output();
        String scores = Cli.run("score", mitdb, "--test", out).output();
        assertThat(gross(scores, "V")[2]).isGreaterThanOrEqualTo(93);
        // These two guard what is reached. The aim for S is 65; the model card says why it is missed.
        assertThat(gross(scores, "S")[2]).isGreaterThanOrEqualTo(25);
        assertThat(gross(scores, "S without 232")[2]).isGreaterThanOrEqualTo(40);
    }

    @Test
    void theExampleBeatsThePapersMethodOnUnseenPatients() {
        String printed = Cli.run("run", Cli.example("unseen-patients"), "--data", Needs.data("mitdb"), "--out", out)
                .output();
        System.out.print(printed);
        assertThat(printed).contains(": test patients = unseen", ": other test patients = unseen");
        assertThat(Cli.result(printed, "V F1")).isGreaterThan(Cli.result(printed, "other V F1") + 10);
        assertThat(Cli.result(printed, "S F1")).isGreaterThan(Cli.result(printed, "other S F1") + 10);
        assertThat(ModelReader.read(out.resolve("model.json")).provenance().patients())
                .isEqualTo(Partitioner.DS1);
    }

    @Test
    void theWorkflowAndTheCommandGiveTheSameLabels() {
        Path record = Needs.data("svdb").resolve("800");
        Cli.run("run", Cli.example("classify-my-record"), "--data", record, "--out", out.resolve("workflow"))
                .output();
        Cli.run("classify", record, "--out", out.resolve("command")).output();
        Function<String, String> marks =
                folder -> Cli.run("annotations", out.resolve(folder).resolve("800"), "--annotator", "evb")
                        .output();
        assertThat(marks.apply("workflow")).hasSizeGreaterThan(10_000).isEqualTo(marks.apply("command"));
        assertThat(out.resolve("workflow/report.html")).hasSameTextualContentAs(out.resolve("command/report.html"));
    }
}
