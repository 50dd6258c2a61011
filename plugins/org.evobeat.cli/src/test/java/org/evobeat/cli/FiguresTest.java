package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.figure.LineChart;
import org.evobeat.core.figure.Series;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.simulate.Simulator;
import org.evobeat.core.table.Table;
import org.evobeat.steps.PortData;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Spectrum Plot, and drawing on machines that are not set up for it. */
class FiguresTest {
    private static final PortData RAW = PortData.of(Recordings.toTable(IntStream.of(1, 2)
            .mapToObj(new Simulator(30, 360, 0.015, 1)::patient)
            .toList()));

    @TempDir
    Path folder;

    private final Host host = new Host();

    @Test
    void theSpectraShowWhatAFilterRemoves() {
        PortData filtered = host.run("ButterworthFilter", Map.of(), RAW).get(0);

        List<PortData> plot = host.run(
                "SpectrumPlot", Map.of("label", "Raw", "otherLabel", "Filtered", "folder", folder), RAW, filtered);

        Table table = Host.table(plot.get(1));
        double[] atCutOff = IntStream.range(0, table.rowCount())
                .filter(row -> table.column("frequency (Hz)").number(row) == 45)
                .mapToDouble(table.column("power (dB)")::number)
                .toArray();
        assertThat(atCutOff[0] - atCutOff[1]).isCloseTo(3, within(0.2));
        assertThat(Host.figure(plot.get(0)).charts())
                .hasSize(2)
                .allSatisfy(chart -> assertThat(((LineChart) chart).series())
                        .extracting(Series::name)
                        .containsExactly("Raw", "Filtered"));
        assertThat(folder.resolve("spectrum.png")).binaryContent().startsWith(0x89 - 256, 'P', 'N', 'G');
        assertThat(host.warnings).isEmpty();
    }

    @Test
    void aRecordCanBeChosenAndAMissingOneIsNamed() {
        String name = Recordings.from(Host.table(RAW)).get(1).name();

        PortData plot = host.run("SpectrumPlot", Map.of("record", name, "folder", ""), RAW)
                .get(0);

        assertThat(Host.figure(plot).note()).contains("Record " + name);
        assertThatThrownBy(() -> host.run("SpectrumPlot", Map.of("record", "999"), RAW))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("no record 999", name);
    }

    @Test
    void aJavaThatCannotDrawStillGivesItsScores() throws IOException {
        Program result = gettingStarted(List.of(), List.of("--limit-modules", "java.base,java.xml,java.sql"));

        assertThat(result.output()).contains("accuracy = ", "ROC area = ", "Edge Exporter");
        assertThat(result.err()).containsOnlyOnce("was not drawn").doesNotContain("\tat ");
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("could not be drawn", "Confusion matrix")
                .doesNotContain("<img");
    }

    @Test
    void drawingNeedsNoDisplayThoughOneIsNamed() throws IOException {
        Program result = gettingStarted(List.of("env", "DISPLAY=no display"), List.of());

        assertThat(result.err()).doesNotContain("not drawn");
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("alt=\"ROC curves", "alt=\"Training accuracy", "src=\"data:image/png;base64,");
    }

    @Test
    void aRunThatShowsNoFigureLoadsNoGraphics() {
        Program result = gettingStarted(List.of(), List.of("-Xlog:class+load"), "--set=scorer.folder=");

        assertThat(result.output())
                .contains("BeatScorerStep")
                .doesNotContain(" org.evobeat.core.figure.LineChart", " java.awt.", " org.jfree.");
    }

    private Program gettingStarted(List<String> before, List<String> options, String... changes) {
        List<String> command = new ArrayList<>(before);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(
                Main.class.getName(), "run", Cli.example("getting-started").toString(), "--out=" + folder));
        command.addAll(
                List.of("--set=simulator.patients=6", "--set=simulator.seconds=30", "--set=exporter.measure=false"));
        command.addAll(List.of(changes));
        return Program.run(Needs.root(), "", command.toArray(String[]::new));
    }
}
