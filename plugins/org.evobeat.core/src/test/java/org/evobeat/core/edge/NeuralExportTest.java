package org.evobeat.core.edge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.Fixtures;
import org.evobeat.core.Monitor;
import org.evobeat.core.Resources;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Row;
import org.evobeat.core.neural.Networks;
import org.evobeat.core.neural.NeuralClassifier;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.table.TextColumn;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;
import org.evobeat.testing.TfLite;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NeuralExportTest {
    private static final Table BEATS = Fixtures.beats();
    private static final Table WITH_TEXT = BEATS.append(new Table(
            TableSpec.of(ColumnSpec.text("shift")),
            List.of(TextColumn.generate(BEATS.rowCount(), row -> row % 3 == 0 ? "night" : "day"))));
    private static final Model ENSEMBLE = Networks.ensemble(BEATS, "conv 4x7/3, pool 2, dense 8", List.of("peak"))
            .model();

    @TempDir
    Path folder;

    static Stream<Named<Model>> models() {
        return Stream.of(
                Named.of(
                        "dense",
                        Networks.learn(BEATS, "32, 16", List.of(), Networks.epochs(20))
                                .model()),
                Named.of(
                        "convolutions, with side columns",
                        Networks.learn(
                                        WITH_TEXT,
                                        "conv 6x7/2, pool 3, conv 5x4, dense 16",
                                        List.of("peak"),
                                        Networks.epochs(20))
                                .model()),
                Named.of("ensemble", ENSEMBLE));
    }

    private static float[][] features(Model model) {
        IntFunction<Row> rows = model.rows(WITH_TEXT);
        float[][] all = new float[BEATS.rowCount()][model.features().size()];
        for (int row = 0; row < all.length; row++) {
            for (int feature = 0; feature < all[row].length; feature++) {
                all[row][feature] = rows.apply(row).value(feature);
            }
        }
        return all;
    }

    private static List<Double> scores(Model model, float[] row) {
        return List.copyOf(
                model.classifier().predict(feature -> row[feature]).scores().values());
    }

    @ParameterizedTest
    @MethodSource("models")
    void theCGivesJavasScoresBitForBit(Model model) throws IOException {
        Needs.programs("make", "cc");
        DeviceProject.ofClassifier(model).write(folder);
        Files.writeString(folder.resolve("host/label_rows.c"), Resources.text(getClass(), "print_scores.c"));
        Program.run(folder, "", "make", "host", ExportedC.SANITIZED).output();
        float[][] rows = features(model);
        rows[0][5] = Float.NaN;
        rows[1][6] = 3e38f;
        Arrays.fill(rows[2], Float.NaN);
        List<Double> expected = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (float[] row : rows) {
            expected.addAll(scores(model, row));
            text.append(ExportedC.text(row).lines().collect(Collectors.joining(",", "", "\n")));
        }
        assertThat(Program.run(folder, text.toString(), "./evobeat-host")
                        .output()
                        .lines()
                        .map(Double::valueOf))
                .containsExactlyElementsOf(expected);
    }

    @Test
    void theWholePathLabelsAsJavaDoesAndALaterExportOfRulesRemovesTheNetwork() {
        ExportedC exported = ExportedC.build(ENSEMBLE, 360, folder, ExportedC.SANITIZED);
        assertThat(exported.assertSameOnHost(Fixtures.patients(7).get(6).millivolts()).stream()
                        .map(beat -> beat.label())
                        .distinct())
                .hasSizeGreaterThan(1);
        DeviceProject.of(Fixtures.cascade(BEATS), 360, Monitor.SILENT).write(folder);
        assertThat(folder.resolve("tflite")).isEmptyDirectory();
    }

    @ParameterizedTest
    @MethodSource("models")
    void tensorFlowLiteGivesJavasScores(Model model) {
        DeviceProject.ofClassifier(model).write(folder);
        float[][] rows = features(model);
        float[][] inputs = Stream.of(rows).map(row -> inputs(model, row)).toArray(float[][]::new);
        float[][] floats = TfLite.run(folder.resolve("tflite/model.tflite"), inputs);
        float[][] bytes = TfLite.run(folder.resolve("tflite/model-int8.tflite"), inputs);
        double error = 0;
        for (int row = 0; row < rows.length; row++) {
            List<Double> expected = scores(model, rows[row]);
            assertThat(floats[row]).hasSameSizeAs(expected);
            for (int i = 0; i < expected.size(); i++) {
                assertThat((double) floats[row][i]).isCloseTo(expected.get(i), within(1e-4));
                error += Math.abs(bytes[row][i] - expected.get(i)) / rows.length;
            }
        }
        assertThat(error).as("the mean distance of the 8-bit scores").isBetween(1e-7, 0.05);
    }

    private static float[] inputs(Model model, float[] row) {
        var all = ((NeuralClassifier) model.classifier()).encoding().inputs();
        float[] inputs = new float[all.size()];
        IntStream.range(0, inputs.length).forEach(i -> {
            float cell = row[all.get(i).feature()];
            inputs[i] = all.get(i).value() < 0 ? cell : cell == all.get(i).value() ? 1 : 0;
        });
        return inputs;
    }
}
