package org.evobeat.core.edge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evobeat.core.Fixtures;
import org.evobeat.core.Monitor;
import org.evobeat.core.Resources;
import org.evobeat.core.SmallTables;
import org.evobeat.core.detect.Qrs;
import org.evobeat.core.feature.HrvFeatures;
import org.evobeat.core.feature.Segment;
import org.evobeat.core.feature.Segmenter;
import org.evobeat.core.genetic.SmallTrees;
import org.evobeat.core.hrv.Transform;
import org.evobeat.core.load.ModelReader;
import org.evobeat.core.model.Model;
import org.evobeat.core.record.Recording;
import org.evobeat.core.table.Table;
import org.evobeat.core.wfdb.WfdbFolder;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TreesExportTest {
    @TempDir
    Path folder;

    private static Model onWindows(List<Recording> recordings, Transform spectrum) {
        return SmallTrees.learn(new Segmenter(new HrvFeatures(Segment.Anchor.DETECTED, 8, spectrum), 0.15, false)
                .cut(recordings.stream().map(new Qrs(Qrs.Method.EVOBEAT)::apply).toList(), Monitor.SILENT)
                .beats());
    }

    private List<String> runOnRows(List<float[]> rows) {
        Needs.programs("make", "cc");
        Program.run(folder, "", "make", "host", ExportedC.SANITIZED).output();
        String text = rows.stream()
                .map(row -> ExportedC.text(row).lines().collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
        return Program.run(folder, text, "./evobeat-host").output().lines().toList();
    }

    @Test
    void everyOperatorGivesJavasBitsAndReadsAsItsFormula() throws IOException {
        Model model = ModelReader.fromJson(SmallTrees.STORED);
        DeviceProject.ofClassifier(model).write(folder);
        assertThat(folder.resolve("src/evobeat_model.c"))
                .content()
                .contains("+ 0.7f * (x[X0_a] - (evobeat_cos(x[X1_b]) - x[X0_a]));");
        Files.writeString(folder.resolve("host/label_rows.c"), Resources.text(getClass(), "print_trees.c"));
        Random random = new Random(1);
        List<float[]> rows = new ArrayList<>(List.of(new float[] {1, 0}, new float[] {-1.5f, 1e-5f}));
        while (rows.size() < 2000) {
            rows.add(new float[] {random.nextFloat(-6, 6), random.nextFloat(-6, 6)});
        }
        assertThat(runOnRows(rows).stream().map(output -> 1 / (1 + StrictMath.exp(-Double.parseDouble(output)))))
                .containsExactlyElementsOf(rows.stream()
                        .flatMap(row -> model.classifier().predict(feature -> row[feature]).scores().values().stream())
                        .toList());
    }

    @Test
    void treesOnTextsAndMissingValuesGiveJavasLabels() {
        Table table = SmallTables.LOANS.table();
        Model model = SmallTrees.learn(table);
        DeviceProject.ofClassifier(model).write(folder);
        List<float[]> columns =
                model.features().stream().map(feature -> feature.read(table)).toList();
        List<float[]> rows = new ArrayList<>();
        for (int row = 0; row < table.rowCount(); row++) {
            rows.add(new float[columns.size()]);
            for (int feature = 0; feature < columns.size(); feature++) {
                rows.get(row)[feature] = columns.get(feature)[row];
            }
        }
        assertThat(runOnRows(rows))
                .containsExactlyElementsOf(IntStream.range(0, rows.size())
                        .mapToObj(row -> row + ","
                                + model.classifier()
                                        .predict(model.rows(table).apply(row))
                                        .label())
                        .toList());
    }

    @Test
    void theWholePathGivesJavasFeaturesAndLabelsOnTheHostAndTheCortexM4() throws IOException {
        List<Recording> recordings =
                WfdbFolder.read(Needs.data("mitdb"), List.of("208", "232"), "", "atr", Monitor.SILENT);
        ExportedC c = ExportedC.build(onWindows(recordings, Transform.STREAMING), 360, folder, ExportedC.SANITIZED);
        assertThat(c.assertSameOnHost(recordings.get(1).millivolts())).hasSizeGreaterThan(1500);

        Needs.programs("arm-none-eabi-gcc", "qemu-system-arm");
        float[] signal = Arrays.copyOf(recordings.get(0).millivolts(), 360 * 300);
        Path input = Files.writeString(folder.resolve("signal.txt"), ExportedC.text(signal));
        Program qemu = Program.run(folder, "", "make", "-s", "emulate", "INPUT=" + input, "ARGS=--features");
        assertThat(c.assertSame(signal, qemu.output()).stream()
                        .map(beat -> beat.label())
                        .distinct())
                .contains("N", "V", "F");
    }

    @Test
    void theFastTransformIsRefusedByNodeAndSetting() {
        Model model = onWindows(Fixtures.patients(2), Transform.FFT);
        assertThatThrownBy(() -> DeviceProject.of(model, 360, Monitor.SILENT))
                .hasMessageContainingAll("HRV Features", "(spectrum) to STREAMING");
    }
}
