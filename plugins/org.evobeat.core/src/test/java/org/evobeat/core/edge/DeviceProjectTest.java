package org.evobeat.core.edge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Fixtures;
import org.evobeat.core.Monitor;
import org.evobeat.core.classify.Pipeline;
import org.evobeat.core.classify.ShippedModel;
import org.evobeat.core.detect.Sdd;
import org.evobeat.core.feature.Segment;
import org.evobeat.core.model.Condition;
import org.evobeat.core.model.Feature;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Provenance;
import org.evobeat.core.model.Rule;
import org.evobeat.core.model.RuleList;
import org.evobeat.core.path.Lineage;
import org.evobeat.core.record.Recording;
import org.evobeat.core.signal.BaselineRemover;
import org.evobeat.core.signal.Butterworth;
import org.evobeat.core.signal.Wavelet;
import org.evobeat.core.signal.WaveletDenoiser;
import org.evobeat.core.table.Table;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeviceProjectTest {
    @TempDir
    Path folder;

    private void build(Model model, Monitor monitor) {
        Needs.programs("make", "cc");
        DeviceProject.of(model, 360, monitor).write(folder);
        Program.run(folder, "", "make", "host", ExportedC.SANITIZED).output();
    }

    private List<String> host(Stream<String> lines) {
        return Program.run(folder, lines.map(line -> line + "\n").collect(Collectors.joining()), "./evobeat-host")
                .output()
                .lines()
                .toList();
    }

    @Test
    void changedValuesLeaveOnlyTheClassifierAndNoEarlierPipeline() {
        DeviceProject.of(Fixtures.cascade(Fixtures.beats()), 360, Monitor.SILENT)
                .write(folder);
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
    void labelsAreNoFormulasAndNoControlSequencesWhenPrinted() {
        RuleList list = new RuleList("", List.of(new Rule(List.of(), "=1+1\u001b[2J", 1, 1)));
        build(
                new Model(
                        list,
                        List.of(Feature.numeric("x")),
                        new Lineage.Unknown("none"),
                        new Provenance("0", "hand", Map.of(), 1, List.of(), "")),
                Monitor.SILENT);
        assertThat(host(Stream.of("0"))).containsExactly("0,'=1+1_[2J");
    }

    @Test
    void writesThroughNoLink(@TempDir Path elsewhere) throws IOException {
        Files.createSymbolicLink(folder.resolve("src"), elsewhere);
        assertThatThrownBy(() -> DeviceProject.ofClassifier(ShippedModel.load()).write(folder))
                .hasMessageContaining("through a link");
        assertThat(elsewhere).isEmptyDirectory();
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

    @Test
    void refusesTheDenoisersThatNeedTheWholeRecordThoughClassifyReplaysThem() {
        Map<String, UnaryOperator<Recording>> denoisers = Map.of(
                "Baseline Remover fits a polynomial, which needs the whole record. Set its \"Method\" (method)",
                new BaselineRemover(BaselineRemover.Method.POLYNOMIAL_CHUNKS, 10, 20, 0, 0)::apply,
                "Wavelet Denoiser needs the whole record",
                new WaveletDenoiser(Wavelet.SYM10, 4, WaveletDenoiser.Shrinkage.SOFT, 1, 0.5)::apply);
        denoisers.forEach((words, denoiser) -> {
            Table beats = Fixtures.beats(raw -> Sdd.standard().apply(denoiser.apply(raw)), Fixtures.SEGMENT);
            assertRefused(beats, words);
            Recording raw = Fixtures.patients(1).get(0);
            float[] denoised = denoiser.apply(raw).millivolts();
            assertThat(new Pipeline(Fixtures.cascade(beats)).beats(raw))
                    .isNotEmpty()
                    .allMatch(
                            beat -> beat.measured().value(Fixtures.SEGMENT.before()) == denoised[(int) beat.sample()]);
        });
    }

    private static void assertRefused(Table beats, String... words) {
        Model model = Fixtures.cascade(beats);
        assertThatThrownBy(() -> DeviceProject.of(model, 360, Monitor.SILENT))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void leavesAStrangersFilesAlone() throws IOException {
        Files.writeString(folder.resolve("README.md"), "mine");
        assertThatThrownBy(() -> DeviceProject.of(Fixtures.cascade(Fixtures.beats()), 360, Monitor.SILENT)
                        .write(folder))
                .hasMessageContaining("README.md is not from an earlier export");
        assertThat(folder.toFile().list()).containsExactly("README.md");
    }
}
