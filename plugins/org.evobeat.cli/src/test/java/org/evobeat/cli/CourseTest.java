package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evobeat.steps.Setting;
import org.evobeat.steps.nodes.Steps;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each lesson shows its point as shipped, and its questions have the answers that docs/course.md gives. */
class CourseTest {
    private static final String FILTERING = "1-filtering";
    private static final String FINDING = "2-finding-beats";
    private static final String EVOLVING = "3-evolving-rules";
    private static final String SPLITTING = "4-split-by-beat";

    /** A question names its setting in bold. */
    private static final Pattern BOLD = Pattern.compile("&lt;strong&gt;(.*?)&lt;");

    @TempDir
    Path out;

    @Test
    void theFilterTakesAwayFalseBeatsByItsHighCutOff() {
        String shipped = asShipped(FILTERING).output();
        String wide = changed(FILTERING, "filter.highCutoff=150");
        String wandering = changed(FILTERING, "filter.lowCutoff=0.01");
        String narrow = changed(FILTERING, "filter.highCutoff=3");

        assertThat(Cli.result(shipped, "Raw +P")).isLessThan(40);
        assertThat(Cli.result(shipped, "Filtered +P")).isGreaterThan(95);
        assertThat(Cli.result(shipped, "Filtered Se")).isGreaterThan(99);
        assertThat(Cli.result(wide, "Filtered +P")).isLessThan(40);
        assertThat(Cli.result(wide, "Filtered Se")).isGreaterThan(90);
        assertThat(Cli.result(wandering, "Filtered +P")).isCloseTo(Cli.result(shipped, "Filtered +P"), within(1.0));
        assertThat(Cli.result(narrow, "Filtered +P")).isGreaterThan(95);
        assertThat(Cli.result(narrow, "Filtered Se")).isGreaterThan(90);
    }

    @Test
    void aDetectorTradesMissedBeatsAgainstFalseOnes() throws IOException {
        String shipped = asShipped(FINDING).output();
        String strict = changed(FINDING, "sdd.keepPercent=1");
        String lenient = changed(FINDING, "sdd.keepPercent=10");
        String noisy = changed(FINDING, "mixer.snr=0");
        run(FINDING, "sdd.radiusSeconds=0.5", "viewer.folder=").output();

        assertThat(Stream.of(strict, shipped, lenient).map(run -> Cli.result(run, "SDD Detector Se")))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(Stream.of(lenient, shipped, strict).map(run -> Cli.result(run, "SDD Detector +P")))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(Cli.result(noisy, "SDD Detector +P")).isLessThan(60);
        assertThat(Cli.result(noisy, "QRS Detector Se")).isLessThan(60);
        Map<Boolean, Double> missedByPrematurity = predictions()
                .filter(row -> row.contains("SDD Detector"))
                .collect(Collectors.partitioningBy(
                        row -> List.of("A", "V").contains(row.get(2)),
                        Collectors.averagingInt(row -> row.get(3).equals("missed") ? 1 : 0)));
        assertThat(missedByPrematurity.get(true)).isGreaterThan(2 * missedByPrematurity.get(false));
    }

    @Test
    void evolutionAndPolishingShortenTheList() throws IOException {
        String shipped = asShipped(EVOLVING).output();
        String unevolved = changed(EVOLVING, "learner.generations=1");
        String polished = changed(EVOLVING, "learner.polish=true");
        run(EVOLVING, "learner.maxRules=1", "viewer.folder=").output();

        assertThat(Cli.result(unevolved, "rules")).isGreaterThan(2 * Cli.result(shipped, "rules"));
        assertThat(Cli.result(polished, "rules")).isLessThan(Cli.result(shipped, "rules"));
        assertThat(Cli.result(polished, "accuracy")).isGreaterThan(90);
        assertThat(predictions().map(row -> row.get(2)).distinct()).contains("N", "S", "V");
        assertThat(predictions().map(row -> row.get(3)).distinct()).containsOnly("N", "V");
    }

    @Test
    void aSplitByBeatFlattersUnlessPatientsAreAlikeOrMany() {
        Program shipped = asShipped(SPLITTING);
        double gap = gap(shipped.output());

        assertThat(gap).isGreaterThan(20);
        assertThat(shipped.err().lines().filter(line -> line.startsWith("warning: ")))
                .singleElement()
                .asString()
                .contains("Beat Scorer (#8)", "also in training");
        assertThat(out.resolve("by-beat/report.html")).content().contains("also in training");
        assertThat(gap(changed(SPLITTING, "simulator.variety=0"))).isLessThan(5);
        assertThat(gap(changed(SPLITTING, "simulator.seconds=120"))).isGreaterThan(20);
        assertThat(gap(changed(SPLITTING, "simulator.patients=96"))).isLessThan(gap / 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {FILTERING, FINDING, EVOLVING, SPLITTING})
    void theQuestionsNameSettingsAsTheDialogsDo(String name) throws IOException {
        String canvas = Files.readString(lesson(name).resolve("workflow.knime"));
        String questions = canvas.substring(canvas.indexOf("Questions"));
        List<String> titles = Steps.all().stream()
                .flatMap(step -> step.info().settings().stream())
                .map(Setting::title)
                .toList();

        assertThat(BOLD.matcher(questions).results().map(bold -> bold.group(1)))
                .hasSizeGreaterThanOrEqualTo(3)
                .isSubsetOf(titles);
    }

    private Program asShipped(String name) {
        Program result = run(name);
        assertThat(out.toFile().list()).as(result.err()).contains("report.html", "viewer.html", "predictions.csv");
        return result;
    }

    /** Writes no files, since drawing would take most of the time. */
    private String changed(String name, String change) {
        return run(name, change, "*.folder=").output();
    }

    private Program run(String name, String... changes) {
        return Cli.run(Stream.concat(
                        Stream.of("run", lesson(name), "--out", out),
                        Stream.of(changes).map(change -> "--set=" + change))
                .toArray());
    }

    private static Path lesson(String name) {
        return Cli.example("course").resolve(name);
    }

    /** Each row starts with record, sample, actual and predicted. */
    private Stream<List<String>> predictions() throws IOException {
        return Files.readAllLines(out.resolve("predictions.csv")).stream()
                .skip(1)
                .map(line -> List.of(line.split(",")));
    }

    /** By how many points the split by beat is more accurate than the split by patient. */
    private static double gap(String printed) {
        return Cli.result(printed, "accuracy")
                - Cli.result(printed.substring(printed.indexOf("Beat Scorer (#12)")), "accuracy");
    }
}
