package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evobeat.core.Monitor;
import org.evobeat.core.arff.ArffReader;
import org.evobeat.core.detect.Sdd;
import org.evobeat.core.evaluate.Predictor;
import org.evobeat.core.feature.Segment;
import org.evobeat.core.feature.Segmenter;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.load.ModelReader;
import org.evobeat.core.model.Model;
import org.evobeat.core.path.Lineage;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.record.Recording;
import org.evobeat.core.signal.Butterworth;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TextColumn;
import org.evobeat.core.wfdb.WfdbRecord;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The main job, through the launcher, on all of MIT-BIH in a 2 GB heap. */
class TwoPhaseIT {
    /** The manual's figures are for five, which take minutes. */
    private static final int SEEDS = Integer.getInteger("evobeat.seeds", 1);

    private static final List<String> OUTPUTS = new ArrayList<>();

    @TempDir
    static Path out;

    private static Path mitdb;

    /** Each run replaces the files of the one before, so the last seed's are left. */
    @BeforeAll
    static void runWithEachSeed() {
        mitdb = Needs.data("mitdb");
        for (int seed = 1; seed <= SEEDS; seed++) {
            OUTPUTS.add(Program.run(
                            Needs.root(),
                            "",
                            "env",
                            "JAVA_OPTS=-Xmx2g",
                            "./evobeat",
                            "run",
                            "example-workflows/two-phase",
                            "--data",
                            mitdb.toString(),
                            "--out",
                            out.toString(),
                            "--set",
                            "*.seed=" + seed)
                    .output());
        }
    }

    private static double mean(String figure) {
        double mean = OUTPUTS.stream()
                .mapToDouble(output -> Cli.result(output, figure))
                .average()
                .orElseThrow();
        System.out.println("two-phase, mean of " + SEEDS + " seeds: " + figure + " " + Numbers.fixed(mean, 2));
        return mean;
    }

    @Test
    void meetsThePaper() {
        assertThat(mean("records")).isEqualTo(48);
        assertThat(mean("phase 1 accuracy")).isGreaterThanOrEqualTo(97.1);
        assertThat(mean("phase 1 F1")).isGreaterThanOrEqualTo(95.5);
        assertThat(mean("phase 1 FNR")).isLessThanOrEqualTo(3.4);
        for (String label : List.of("L", "R", "V", "/", "A", "f", "F")) {
            assertThat(mean("phase 2 " + label + " F1")).as(label).isGreaterThanOrEqualTo(90);
        }
        assertThat(mean("phase 2 weighted F1")).isGreaterThanOrEqualTo(96.2);
        assertThat(mean("accuracy")).as("the real cascade").isGreaterThan(95);
        assertThat(mean("rules")).isLessThan(200);
        assertThat(out.resolve("report.html"))
                .content()
                .contains("Beside the paper", "The real cascade", "false detections", "48 of the 48 test patients");
    }

    @Test
    void writesPhaseOneFilesWithOnlyTheValuesAndTheClass() {
        Table test = ArffReader.read(out.resolve("phase1-test.arff"));
        assertThat(test.columns()).hasSize(271);
        assertThat(TextColumn.distinct(test.column("class"))).containsExactly("N", "X");
    }

    @Test
    void theCGivesJavasBeatsAndLabelsOnEveryRecord() {
        Needs.programs("make", "cc");
        Path project = out.resolve("apollo3");
        Program.run(project, "", "make", "host", "CFLAGS=-O2 -Werror").output();
        List<Path> records = WfdbRecord.find(mitdb);
        assertThat(records).hasSize(48);
        records.parallelStream()
                .forEach(record -> assertThat(Program.run(project, samples(record), "./evobeat-host")
                                .output())
                        .as(record.toString())
                        .isEqualTo(inJava(record)));
    }

    @Test
    void theCortexM4GivesThemToo() throws IOException {
        Needs.programs("make", "arm-none-eabi-gcc", "qemu-system-arm");
        Path record = mitdb.resolve("208");
        Path input = Files.writeString(out.resolve("my signal.txt"), samples(record));
        assertThat(Program.run(
                                out.resolve("apollo3"),
                                "",
                                "make",
                                "-s",
                                "emulate",
                                "CFLAGS=-O2 -Werror",
                                "INPUT=" + input)
                        .output())
                .isEqualTo(inJava(record));
    }

    private static String samples(Path record) {
        return Cli.run("samples", record, "--lead", WfdbRecord.open(record).chooseLead("") + 1)
                .output();
    }

    /** The workflow's own steps, with the false detections kept. */
    private static String inJava(Path record) {
        Model model = ModelReader.read(out.resolve("model.json"));
        List<PathStep> steps = ((Lineage.Known) model.lineage()).path().steps();
        Recording detected = Sdd.from(steps.get(1))
                .apply(Butterworth.from(steps.get(0))
                        .apply(WfdbRecord.open(record).recording("", "atr", Monitor.SILENT)));
        Table beats = new Segmenter(Segment.from(steps.get(2)), 0.15, true)
                .cut(List.of(detected), Monitor.SILENT)
                .beats();
        Column labels = Predictor.predict(model, beats, Monitor.SILENT).column("predicted");
        assertThat(beats.rowCount()).isGreaterThan(1000);
        return IntStream.range(0, beats.rowCount())
                .mapToObj(row -> beats.column("sample").text(row) + "," + labels.text(row) + "\n")
                .collect(Collectors.joining());
    }
}
