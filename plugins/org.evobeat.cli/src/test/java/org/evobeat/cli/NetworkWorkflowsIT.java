package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evobeat.core.Monitor;
import org.evobeat.core.detect.Qrs;
import org.evobeat.core.feature.Measure;
import org.evobeat.core.feature.Segmenter;
import org.evobeat.core.feature.Segmenter.Labels;
import org.evobeat.core.load.ModelReader;
import org.evobeat.core.path.Lineage;
import org.evobeat.core.path.SignalPath;
import org.evobeat.core.record.Recording;
import org.evobeat.core.signal.Butterworth;
import org.evobeat.core.table.Table;
import org.evobeat.core.wfdb.WfdbRecord;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The papers' networks from record to export, on a few records; with {@code -Devobeat.records=}, on all of them. */
class NetworkWorkflowsIT {
    private static final String RECORDS = System.getProperty("evobeat.records", "118 200 207 208");
    private static final double CORE_HERTZ = 48e6;
    /** Loads from flash and branches take more than one. */
    private static final double CYCLES_AN_INSTRUCTION = 3;

    @TempDir
    Path out;

    private String run(String workflow, String... settings) {
        List<Object> arguments = new ArrayList<>(List.of(
                "run",
                Cli.example(workflow),
                "--data",
                Needs.data("mitdb"),
                "--out",
                out,
                "--set=reader.records=" + RECORDS));
        Stream.of(settings).forEach(setting -> arguments.add("--set=" + setting));
        String output = Cli.run(arguments.toArray()).output();
        System.out.print(output);
        return output;
    }

    /** The rows that the workflow tested on, made again by the model's own path. */
    private Table testRows(Labels labels, String... symbols) throws IOException {
        SignalPath path =
                ((Lineage.Known) ModelReader.read(out.resolve("model.json")).lineage()).path();
        List<String[]> lines = Files.readAllLines(out.resolve("predictions.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        List<Recording> records = lines.stream()
                .map(cells -> cells[0])
                .distinct()
                .parallel()
                .map(name -> WfdbRecord.open(Needs.data("mitdb").resolve(name)).recording("", "atr", Monitor.SILENT))
                .map(Qrs.from(path.steps().get(0))::apply)
                .map(found -> path.last(Butterworth.NODE)
                        .map(step -> Butterworth.from(step).apply(found))
                        .orElse(found))
                .toList();
        Table beats = new Segmenter(Measure.of(path).orElseThrow(), 0.15, false, labels, List.of(symbols))
                .cut(records, Monitor.SILENT)
                .beats();
        Set<String> tested =
                lines.stream().map(cells -> cells[0] + "," + cells[1]).collect(Collectors.toSet());
        return beats.where(row -> tested.contains(
                beats.column("record").text(row) + "," + beats.column("sample").text(row)));
    }

    private String host(Path record) {
        Program.run(out.resolve("apollo3"), "", "make", "host", "CFLAGS=-O2 -Werror")
                .output();
        return Program.run(
                        out.resolve("apollo3"),
                        Cli.run("samples", record, "--lead", "MLII").output(),
                        "./evobeat-host")
                .output();
    }

    private void assertTheCLabelsAsClassifyDoes() throws IOException {
        Path record = Needs.data("mitdb").resolve("233");
        Cli.run("classify", record, "--model", out.resolve("model.json"), "--out", out.resolve("labels"))
                .output();
        List<String> inJava = Files.readAllLines(out.resolve("labels/233.csv")).stream()
                .skip(1)
                .map(line -> line.replaceFirst("^([^,]*,[^,]*),.*", "$1"))
                .toList();
        assertThat(inJava).hasSizeGreaterThan(2000);
        assertThat(host(record).lines().toList()).isEqualTo(inJava);
    }

    private static double footprint(String output, String figure) {
        return Double.parseDouble(output.replaceFirst("(?s).*footprint = .*?" + figure + " ([\\d.]+) .*", "$1"));
    }

    @Test
    void theStreamingNetworkKeepsUpOnTheApollo3() throws IOException {
        Needs.programs("make", "cc", "arm-none-eabi-gcc", "qemu-system-arm");
        String output = run("streaming-network", RECORDS.isEmpty() ? "*.seed=1" : "partitioner.testPercent=30");
        assertThat(output).contains("Network 300-128-19");
        assertThat(Cli.result(output, "accuracy")).isGreaterThanOrEqualTo(RECORDS.isEmpty() ? 96 : 93);
        assertThat(out.resolve("report.html")).content().contains("97.68", "<img");
        assertThat(footprint(output, "average") * CYCLES_AN_INSTRUCTION * 360 / CORE_HERTZ)
                .as("the share of the core")
                .isLessThan(0.1);
        assertThat(footprint(output, "worst") * CYCLES_AN_INSTRUCTION * 360 / CORE_HERTZ)
                .as("samples that wait in the firmware's queue of 64")
                .isLessThan(32);
        assertTheCLabelsAsClassifyDoes();
        TfLiteExport.assertAgreesWithJava(out, testRows(Labels.SYMBOLS));
    }

    /** Its features have long tails, which are hard on eight bits. */
    @Test
    void theWaveletNetworkSurvivesEightBits() throws IOException {
        String output =
                run("wavelet-pso", RECORDS.isEmpty() ? "*.seed=1" : "pso.iterations=3", "exporter.measure=false");
        assertThat(Cli.result(output, "accuracy")).isGreaterThanOrEqualTo(RECORDS.isEmpty() ? 95.8 : 90);
        TfLiteExport.assertAgreesWithJava(out, testRows(Labels.NORMAL_OR_NOT));
    }

    @Test
    void theEnsembleIsScoredBesideItsMainNetwork() throws IOException {
        String output = run("cnn-ensemble", RECORDS.isEmpty() ? "*.seed=1" : "*.maxEpochs=8", "exporter.measure=false");
        assertThat(Cli.result(output, "accuracy")).isGreaterThanOrEqualTo(RECORDS.isEmpty() ? 87 : 80);
        assertThat(out.resolve("predictions.csv")).content().contains(",!,!,", ",~,", ",+,");
        assertThat(Files.readAllLines(out.resolve("comparison.csv"))).hasSize(3);
        assertThat(out.resolve("detector/report.html")).exists();
        TfLiteExport.assertAgreesWithJava(out, testRows(Labels.SYMBOLS, "N L R A V F f ! + ~".split(" ")));
    }

    @Test
    void theEnsembleOfDetectedBeatsRunsInCWithItsDetector() throws IOException {
        Needs.programs("make", "cc");
        run(
                "cnn-ensemble",
                "reader.records=200 208",
                "segmenter.beats=DETECTED",
                "*.maxEpochs=2",
                "exporter.content=WHOLE_PATH",
                "exporter.measure=false");
        assertTheCLabelsAsClassifyDoes();
    }
}
