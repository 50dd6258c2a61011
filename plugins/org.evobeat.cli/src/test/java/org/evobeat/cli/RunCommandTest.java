package org.evobeat.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.evobeat.core.io.AtomicFile;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
    private static final String FILTER = "Butterworth Filter (#2)/settings.xml";

    @TempDir
    Path folder;

    private Path workflow;
    private Path out;
    private Map<Path, String> files;

    @BeforeEach
    void copyTheExample() throws IOException {
        workflow = folder.resolve("my workflow");
        out = folder.resolve("out");
        files = Cli.contents(Cli.example("getting-started"));
        files.keySet().removeIf(file -> file.startsWith("data"));
        files.forEach((file, text) -> AtomicFile.writeText(workflow.resolve(file), text));
    }

    private Program run(Path source, String... changes) {
        Stream<String> sets = Stream.concat(
                        Stream.of("simulator.patients=10", "1.seconds=40", "11.measure=false"), Stream.of(changes))
                .map(change -> "--set=" + change);
        return Cli.run(
                Stream.concat(Stream.of("run", source, "--out", out), sets).toArray());
    }

    private void edit(String file, String from, String to) throws IOException {
        assertThat(workflow.resolve(file)).content().contains(from);
        Files.writeString(
                workflow.resolve(file), Files.readString(workflow.resolve(file)).replace(from, to));
    }

    @Test
    void gettingStartedRunsAsShippedIntoItsDataArea() throws IOException {
        Program result = Cli.run("run", workflow);
        assertThat(Cli.result(result.output(), "accuracy")).isGreaterThan(90);
        assertThat(result.err()).doesNotContain("warning:");
        assertThat(result.out()).containsPattern("footprint = (flash \\d+ bytes|not measured: .* not on the PATH)");
        Path output = workflow.resolve("data/output");
        assertThat(output.toFile().list())
                .containsExactlyInAnyOrder("report.html", "viewer.html", "predictions.csv", "model.json", "apollo3");
        assertThat(output.resolve("predictions.csv")).content().startsWith("record,sample,actual,predicted,");
        assertThat(output.resolve("report.html"))
                .content()
                .contains("synthetic", "false detections", "test patients was in training");

        Cli.run("export", "--model", output.resolve("model.json"), "--out", out).output();
        assertThat(Cli.contents(out)).isEqualTo(Cli.contents(output.resolve("apollo3")));
    }

    @Test
    void anArchiveUnderATurkishLocaleGivesTheSameBytes() throws IOException {
        run(workflow).output();
        Map<Path, String> expected = Cli.contents(out);
        Path archive = folder.resolve("w.knwf");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (Map.Entry<Path, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry("w/" + file.getKey()));
                zip.write(file.getValue().getBytes(ISO_8859_1));
            }
        }
        out = folder.resolve("other");
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            run(archive).output();
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(Cli.contents(out)).isEqualTo(expected);
    }

    @Test
    void badSettingsAreNamedAndLeaveEarlierOutputWhole() throws IOException {
        run(workflow).output();
        Map<Path, String> earlier = Cli.contents(out);
        Cli.assertRefused(
                run(workflow, "Butterworth Filter.highCutoff=180"),
                "my workflow",
                "Butterworth Filter (#2)",
                "half the sampling rate");
        Cli.assertRefused(run(workflow, "filter.order=99"), "order", "from 1 to 12", "99");
        Cli.assertRefused(run(workflow, "1.patients=1000", "1.seconds=86400"), "500,000,000 samples");
        Cli.assertRefused(run(workflow, "filter.colour=red"), "no setting \"colour\"", "lowCutoff");
        Cli.assertRefused(run(workflow, "nothing.seed=1"), "no node", "ECG Simulator (#1)");
        Cli.assertRefused(run(workflow, "learner.classColumn=kind"), "no column \"kind\"");
        Cli.assertRefused(run(workflow, "Model Writer.name=../m.json"), "plain name");
        assertThat(Cli.contents(out)).isEqualTo(earlier);
    }

    @Test
    void aMissingDatabaseIsNamed() {
        Cli.assertRefused(
                Cli.run("run", Cli.example("two-phase"), "--data", folder.resolve("nowhere"), "--out", out),
                "WFDB Reader",
                "nowhere");
        assertThat(out).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "org.evobeat.knime.nodes.ButterworthFilter|org.knime.base.RowFilter|is not an EvoBeat node",
                "org.evobeat.knime.nodes.ButterworthFilter|org.knime.base.GroupLoopStart|part of a loop",
                "<config key=\"variables\"/>|<config key=\"variables\"><config key=\"order\"><entry key=\"used_variable\" value=\"n\"/></config></config>|flow variable \"n\""
            })
    void refusesWhatOnlyKnimeCanRun(String from, String to, String message) throws IOException {
        edit(FILTER, from, to);
        Cli.assertRefused(run(workflow), "Butterworth Filter (#2)", message, "batch mode");
    }

    @Test
    void refusesTheExampleWithALoop() {
        Cli.assertRefused(
                Cli.run("run", Cli.example("leave-one-patient-out"), "--out", out),
                "Group Loop Start (#4) is part of a loop, which only KNIME can run");
        assertThat(out).doesNotExist();
    }

    @Test
    void refusesAComponent() throws IOException {
        edit("workflow.knime", "NativeNode", "SubNode");
        Cli.assertRefused(run(workflow), "component", "batch mode");
    }

    @Test
    void loadsNoEntityAndWritesNowhereElse() throws IOException {
        edit("Model Writer (#10)/settings.xml", "value=\"output\"", "value=\"../../elsewhere\"");
        Cli.assertRefused(Cli.run("run", workflow), "Model Writer", "outside the workflow's data folder");
        edit(FILTER, "?>", "?><!DOCTYPE config [<!ENTITY e SYSTEM \"other.xml\">]>");
        Cli.assertRefused(run(workflow), "settings.xml", "DOCTYPE");
    }
}
