package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.figure.Figure;
import org.evobeat.core.figure.LineChart;
import org.evobeat.core.figure.Series;
import org.evobeat.core.io.AtomicFile;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TextColumn;
import org.evobeat.steps.PortData;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The predictor's threshold and scores, through the nodes that read them. */
class ConfidenceTest {
    /** The area under a ROC curve is Mann and Whitney's U, over the number of pairs. */
    private static final String AREAS = """
            import csv, sys, scipy.stats
            rows = list(csv.DictReader(open(sys.argv[1])))
            for label in sys.argv[2:]:
                own, rest = ([float(row["score of " + label]) for row in rows if (row["actual"] == label) == side] for side in (True, False))
                print(100 * scipy.stats.mannwhitneyu(own, rest).statistic / len(own) / len(rest))
            """;

    private static PortData recordings;
    private static PortData beats;
    private static PortData forest;

    @TempDir
    Path folder;

    private final Host host = new Host();

    /** Segments of five samples, so that the forest is often unsure. */
    @BeforeAll
    static void learn() {
        Host host = new Host();
        PortData raw =
                host.run("EcgSimulator", Map.of("patients", 8, "seconds", 60)).get(0);
        recordings = host.run("QrsDetector", Map.of(), raw).get(0);
        PortData all = host.run("BeatSegmenter", Map.of("before", 2, "after", 3), recordings)
                .get(0);
        List<PortData> parts = host.run("BeatPartitioner", Map.of("split", "BY_PATIENT"), all);
        forest = host.run("WekaLearner", Map.of("algorithm", "RANDOM_FOREST"), parts.get(0))
                .get(0);
        beats = parts.get(1);
    }

    private PortData predict(Map<String, Object> settings) {
        return host.run("BeatPredictor", settings, forest, beats).get(0);
    }

    private List<String> legend(PortData... inputs) {
        Figure figure =
                Host.figure(host.run("BeatScorer", Map.of("folder", ""), inputs).get(5));
        return ((LineChart) figure.charts().get(0))
                .series().stream().map(Series::name).toList();
    }

    private static List<String> classes() {
        return List.copyOf(TextColumn.distinct(Host.table(beats).column("label")));
    }

    @Test
    void theAreasAreScipysWhetherTheScoresComeFromTheTableOrTheModel() {
        PortData scored = predict(Map.of("scoredClasses", String.join(" ", classes()), "minConfidence", 0.9));
        host.run("BeatScorer", Map.of("folder", folder), scored);
        List<Double> scipy = Program.run(
                        folder,
                        "",
                        Stream.concat(
                                        Stream.of(Needs.pythonWith("scipy"), "-c", AREAS, "predictions.csv"),
                                        classes().stream())
                                .toArray(String[]::new))
                .output()
                .lines()
                .map(Double::valueOf)
                .toList();

        assertThat(classes()).hasSizeGreaterThan(2);
        assertThat(host.figures.get("phase 1 ROC area"))
                .isCloseTo(scipy.get(classes().indexOf("N")), within(1e-9))
                .isLessThan(100);
        assertThat(legend(scored))
                .containsAll(IntStream.range(0, scipy.size())
                        .filter(i -> !classes().get(i).equals("N"))
                        .mapToObj(i -> "Class " + classes().get(i) + ": area " + Numbers.fixed(scipy.get(i), 2) + "%")
                        .toList())
                .isEqualTo(legend(predict(Map.of()), forest));
    }

    @Test
    void anotherModelsScoresAreNotUsed() {
        PortData other =
                host.run("WekaLearner", Map.of("algorithm", "J48"), beats).get(0);

        assertThat(legend(predict(Map.of()), other)).noneMatch(name -> name.startsWith("Class"));
        assertThat(host.warnings).anyMatch(warning -> warning.contains("gives other labels"));
    }

    @Test
    void aClassWithNoScoreIsNamed() {
        predict(Map.of("scoredClasses", "N, nothing"));

        assertThat(host.warnings).containsExactly("The model gives no score for nothing");
    }

    @Test
    void everyNodeThatReadsRejectedBeatsSaysSo() throws IOException {
        PortData predictions = predict(Map.of("minConfidence", 0.9));
        Column confidence = Host.table(predictions).column("confidence");
        long unsure = IntStream.range(0, confidence.size())
                .filter(row -> confidence.number(row) < 0.9)
                .count();
        String words = unsure + " of " + confidence.size() + " beats";

        Table levels = Host.table(host.run("BeatScorer", Map.of("folder", folder.resolve("beat")), predictions)
                .get(4));
        host.run("Ec57Scorer", Map.of("folder", folder.resolve("ec57"), "fromSeconds", 0), recordings, predictions);
        host.run(
                "AnnotationWriter",
                Map.of("folder", folder.resolve("marks"), "writeReport", true),
                recordings,
                predictions);

        assertThat(unsure).isPositive();
        assertThat(host.figures.get("rejected"))
                .isEqualTo(unsure)
                .isEqualTo(levels.column("rejected").number(3));
        assertThat(host.figures.get("accuracy of accepted"))
                .isEqualTo(levels.column("accuracy of accepted %").number(3))
                .isGreaterThan(host.figures.get("accuracy"));
        assertThat(host.warnings)
                .filteredOn(warning -> warning.startsWith(words))
                .hasSize(2);
        assertThat(Files.readString(folder.resolve("beat/report.html"))).contains(words, ">(rejected)</th>");
        assertThat(Files.readString(folder.resolve("ec57/report.html"))).contains(words);
        assertThat(Files.readString(folder.resolve("marks/report.html"))).contains("were rejected");
        assertThat(TextColumn.distinct(Host.table(predictions).column("record")).stream()
                        .flatMap(name -> symbols(folder.resolve("marks"), name)))
                .filteredOn("?"::equals)
                .hasSize((int) unsure);
    }

    private static Stream<String> symbols(Path folder, String record) {
        AtomicFile.writeText(folder.resolve(record + ".hea"), record + " 0 360\n");
        return Cli.run("annotations", folder.resolve(record), "--annotator", "evb")
                .output()
                .lines()
                .map(line -> line.split(",")[1]);
    }

    @ParameterizedTest
    @CsvSource({"STREAMING_NETWORK,96.03", "CNN_ENSEMBLE,91.05", "WAVELET_PSO,95.80"})
    void ourAccuracyStandsBesideThePapers(String paper, String claim) throws IOException {
        host.run("BeatScorer", Map.of("folder", folder, "paper", paper), predict(Map.of()));

        double ours = host.figures.get(paper.equals("WAVELET_PSO") ? "phase 1 accuracy" : "accuracy");
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains(">" + Numbers.fixed(ours, 2) + "</td><td class=\"number\">" + claim + "<");
    }
}
