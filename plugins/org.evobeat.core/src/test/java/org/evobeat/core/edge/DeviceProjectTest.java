package org.evobeat.core.edge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Fixtures;
import org.evobeat.core.Monitor;
import org.evobeat.core.detect.Sdd;
import org.evobeat.core.evaluate.Predictor;
import org.evobeat.core.feature.Segment;
import org.evobeat.core.feature.Segmenter;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.learn.RuleSettings;
import org.evobeat.core.model.Condition;
import org.evobeat.core.model.Feature;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Provenance;
import org.evobeat.core.model.Rule;
import org.evobeat.core.model.RuleList;
import org.evobeat.core.path.Lineage;
import org.evobeat.core.record.Recording;
import org.evobeat.core.signal.Butterworth;
import org.evobeat.core.simulate.Simulator;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TextColumn;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeviceProjectTest {
    private static final String STRICT =
            "CFLAGS=-O1 -Werror -pedantic -fsanitize=address,undefined -fno-sanitize-recover=all";

    @TempDir
    Path folder;

    private void build(Model model, Monitor monitor) {
        Needs.programs("make", "cc");
        DeviceProject.of(model, monitor).write(folder);
        Program.run(folder, "", "make", "host", STRICT).output();
    }

    private List<String> host(Stream<String> lines) {
        return Program.run(folder, lines.map(line -> line + "\n").collect(Collectors.joining()), "./evobeat-host")
                .output()
                .lines()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void givesJavasBeatsAndLabelsOnAnyPathWithGapsAndClipping(int seed) {
        Random random = new Random(seed);
        Sdd sdd = new Sdd(
                Sdd.Scope.BLOCKS, 1 + random.nextInt(30), 1 + random.nextInt(12), 0.01 + random.nextInt(10) / 100.0);
        Butterworth notch = new Butterworth(Butterworth.Kind.NOTCH, 3, 48, 52, Butterworth.Phase.CAUSAL);
        UnaryOperator<Recording> path =
                switch (seed % 3) {
                    case 0 -> sdd::apply;
                    case 1 -> raw -> notch.apply(sdd.apply(Fixtures.BAND.apply(raw)));
                    default -> raw -> sdd.apply(notch.apply(Fixtures.BAND.apply(raw)));
                };
        Segment segment = new Segment(Segment.Anchor.DETECTED, random.nextInt(200), 1 + random.nextInt(600));
        Table training = Fixtures.beats(path, segment);
        Model model = seed < 3
                ? Fixtures.cascade(training)
                : Fixtures.learner(training, RuleSettings.standard())
                        .learnList()
                        .model();
        build(model, Monitor.SILENT);

        float[] signal = damagedSignal(random);
        Recording recording = path.apply(Recording.raw(new Recording.Source("r", "p", "II"), 360, signal, List.of()));
        Table beats = new Segmenter(segment, 0.15, true)
                .cut(List.of(recording), Monitor.SILENT)
                .beats();
        Column labels = Predictor.predict(model, beats, Monitor.SILENT).column("predicted");
        assertThat(TextColumn.distinct(labels)).hasSizeGreaterThan(1);
        assertThat(host(IntStream.range(0, signal.length)
                        .mapToObj(i -> Float.isNaN(signal[i]) ? "" : Numbers.plain(signal[i]))))
                .isEqualTo(IntStream.range(0, beats.rowCount())
                        .mapToObj(row -> beats.column("sample").text(row) + "," + labels.text(row))
                        .toList());
    }

    private static float[] damagedSignal(Random random) {
        float[] signal =
                new Simulator(90 + random.nextDouble(), 360, 0.05, 7).patient(1).millivolts();
        for (int i = 10_000; i < 15_000; i++) {
            signal[i] = Math.max(-0.3f, Math.min(0.3f, signal[i]));
        }
        for (int length : new int[] {1, 2, 40, 4500}) {
            int start = random.nextInt(signal.length - length);
            Arrays.fill(signal, start, start + length, Float.NaN);
        }
        signal[0] = Float.NaN;
        return signal;
    }

    @Test
    void changedValuesLeaveOnlyTheClassifierAndNoEarlierPipeline() {
        DeviceProject.of(Fixtures.cascade(Fixtures.beats()), Monitor.SILENT).write(folder);
        Fixtures.Warnings warnings = new Fixtures.Warnings();
        build(Fixtures.cascade(Fixtures.rescaled(Fixtures.beats(), "peak")), warnings);
        assertThat(warnings.all).singleElement().asString().contains("Only the classifier", "changed the values");
        assertThat(folder.resolve("src/evobeat.c")).doesNotExist();
    }

    @Test
    void anyNameIsSafeAndNominalSetsHold() {
        String awkward = "*/ \"??/\\\n\u00e9,";
        Feature colour = Feature.nominal(awkward, List.of("a", awkward, "c", "d", "e"));
        RuleList list = new RuleList(
                awkward,
                List.of(
                        new Rule(List.of(new Condition.OneOf(0, List.of(1, 3))), "%s*/??/\"", 1, 1),
                        new Rule(List.of(), "\u00e9", 1, 1)));
        build(
                new Model(
                        list,
                        List.of(colour),
                        new Lineage.Unknown(awkward),
                        new Provenance("0", "hand", Map.of(), 2, List.of(), "")),
                Monitor.SILENT);
        assertThat(host(Stream.of("0", "1", "2", "3", "4", "")))
                .containsExactly(
                        "0,\u00e9", "1,\"%s*/??/\"\"\"", "2,\u00e9", "3,\"%s*/??/\"\"\"", "4,\u00e9", "5,\u00e9");
    }

    @Test
    void refusesWhatCannotStreamByNodeAndSetting() {
        Butterworth zeroPhase = new Butterworth(Butterworth.Kind.BAND_PASS, 2, 0.5, 45, Butterworth.Phase.ZERO_PHASE);
        assertRefused(
                Fixtures.beats(raw -> Sdd.standard().apply(zeroPhase.apply(raw)), Fixtures.SEGMENT),
                "Butterworth Filter",
                "(phase)");
        assertRefused(
                Fixtures.beats(new Sdd(Sdd.Scope.WHOLE_RECORD, 3, 10, 0.075)::apply, Fixtures.SEGMENT),
                "SDD Detector",
                "(scope)");
        assertRefused(
                Fixtures.beats(raw -> raw, new Segment(Segment.Anchor.REFERENCE, 5, 5)), "Beat Segmenter", "(beats)");
    }

    private static void assertRefused(Table beats, String... words) {
        Model model = Fixtures.cascade(beats);
        assertThatThrownBy(() -> DeviceProject.of(model, Monitor.SILENT))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void leavesAStrangersFilesAlone() throws IOException {
        Files.writeString(folder.resolve("README.md"), "mine");
        assertThatThrownBy(() -> DeviceProject.of(Fixtures.cascade(Fixtures.beats()), Monitor.SILENT)
                        .write(folder))
                .hasMessageContaining("README.md is not from an earlier export");
        assertThat(folder.toFile().list()).containsExactly("README.md");
    }
}
