package org.evobeat.core.classify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evobeat.core.Fixtures;
import org.evobeat.core.Monitor;
import org.evobeat.core.detect.Sdd;
import org.evobeat.core.evaluate.Ec57;
import org.evobeat.core.evaluate.Ec57Matrix;
import org.evobeat.core.evaluate.Predictor;
import org.evobeat.core.feature.Partitioner;
import org.evobeat.core.feature.Segmenter;
import org.evobeat.core.model.Model;
import org.evobeat.core.record.Aami;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.simulate.Simulator;
import org.evobeat.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PipelineTest {
    @Test
    void theShippedModelIsSmallAndNeverSawDs2() {
        Model model = ShippedModel.load();
        assertThat(model.classifier().ruleCount()).isBetween(1, 100);
        assertThat(model.provenance().patients())
                .hasSize(66)
                .containsAll(Partitioner.DS1)
                .doesNotContainAnyElementsOf(Partitioner.DS2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 250, 1000})
    void itLabelsANewPatientAtAnyRate(double rate) {
        Recording patient = new Simulator(600, rate, 0.015, 99).patient(1);
        Ec57Matrix matrix = new Ec57(30, false)
                .compare(
                        patient,
                        new Pipeline(ShippedModel.load())
                                .label(patient, Monitor.SILENT, beat -> {})
                                .marks());
        assertThat(matrix.of(Aami.V).f1()).isGreaterThan(90);
        assertThat(matrix.of(Aami.S).f1()).isGreaterThan(80);
    }

    @Test
    void aModelGivesTheSameLabelsOnARawRecordAsOnItsTable() {
        Model model = Fixtures.cascade(Fixtures.beats());
        Recording patient = Fixtures.patients(1).get(0);
        Table beats = new Segmenter(Fixtures.SEGMENT, 0.15, true)
                .cut(List.of(Sdd.standard().apply(Fixtures.BAND.apply(patient))), Monitor.SILENT)
                .beats();
        assertThat(new Pipeline(model)
                        .beats(patient).stream().map(Pipeline.Beat::label).toList())
                .isEqualTo(Fixtures.texts(Predictor.predict(model, beats, Monitor.SILENT), "predicted"));
    }

    @Test
    void noRunAndNoIntervalSpansAGap() {
        float[] signal = new float[3000];
        Arrays.fill(signal, 1150, 1850, Float.NaN);
        String labels = "NVVNAAANVVVV       VVN";
        List<Mark> beats = IntStream.range(0, labels.length())
                .filter(i -> labels.charAt(i) != ' ')
                .mapToObj(i -> new Mark(100L * i, labels.substring(i, i + 1)))
                .toList();
        RhythmSummary summary =
                RhythmSummary.of(Recording.raw(new Recording.Source("r", "p", "II"), 100, signal, List.of()), beats);
        assertThat(summary.heartRate()).isEqualTo(60);
        assertThat(summary.ventricular()).isEqualTo(new RhythmSummary.Runs(2, 1, 4));
        assertThat(summary.supraventricular()).isEqualTo(new RhythmSummary.Runs(0, 1, 3));
        assertThat(summary.burden(Aami.S)).isEqualTo(20);
    }
}
