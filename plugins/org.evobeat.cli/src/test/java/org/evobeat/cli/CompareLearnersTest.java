package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** These start a JVM each, since Weka starts only once in any. */
class CompareLearnersTest {
    @TempDir
    Path folder;

    private Program java(Object... arguments) throws IOException {
        Stream<Object> start = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-Duser.home=" + Files.createDirectory(folder.resolve("home")),
                "-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve("temp")),
                "-Xlog:class+load:file=classes.txt",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        return Program.run(
                folder,
                "",
                Stream.concat(start, Stream.of(arguments)).map(String::valueOf).toArray(String[]::new));
    }

    @Test
    void theExampleScoresFiveLearnersOnTheSameRowsAndWekaLeavesNoTrace() throws IOException {
        Path out = folder.resolve("out");

        Program run = java(
                "run",
                Cli.example("compare-learners"),
                "--data",
                Needs.data("mitdb"),
                "--out",
                out,
                "--set=1.records=106 119 200",
                "--set=balancer.rowsPerClass=200",
                "--set=weka.trees=10");

        assertThat(run.output().lines()).allMatch(line -> line.contains(" = "));
        assertThat(run.err()).doesNotContainIgnoringCase("warning");
        // Java keeps its list of fonts there.
        assertThat(folder.resolve("home").toFile().list()).isSubsetOf(".java");
        assertThat(folder.resolve("temp")).isEmptyDirectory();
        List<String> compared = Files.readAllLines(out.resolve("comparison.csv"));
        assertThat(compared.stream().skip(1).map(line -> line.split("[:,]")[0]))
                .containsExactly(
                        "Rule list", "Weka JRip", "Weka J48", "Weka random forest", "Weka logistic regression");
        assertThat(compared.stream().skip(1))
                .allMatch(line -> Double.parseDouble(line.split(",")[2]) > 60 && line.contains("unseen"));
        List<String> rows = testRows(out);
        for (String other : List.of("jrip", "j48", "random-forest", "logistic")) {
            assertThat(testRows(out.resolve(other))).hasSizeGreaterThan(2000).isEqualTo(rows);
            assertThat(out.resolve(other).resolve("report.html")).content().contains("Weka ", "<pre>");
        }
    }

    private static List<String> testRows(Path results) throws IOException {
        return Files.readAllLines(results.resolve("predictions.csv")).stream()
                .map(line -> String.join(",", List.of(line.split(",")).subList(0, 3)))
                .toList();
    }

    @Test
    void aCommandThatReadsRulesLoadsNoneOfWeka() throws IOException {
        java("classify", Needs.data("mitdb").resolve("100"), "--out", folder.resolve("out"))
                .output();

        assertThat(folder.resolve("classes.txt"))
                .content()
                .contains("ModelReader")
                .doesNotContain("] weka.");
    }
}
