package org.evobeat.core.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Fixtures;
import org.evobeat.core.Monitor;
import org.evobeat.core.classify.Pipeline;
import org.evobeat.core.classify.ShippedModel;
import org.evobeat.core.detect.Qrs;
import org.evobeat.core.detect.Sdd;
import org.evobeat.core.signal.BaselineRemover;
import org.evobeat.core.signal.Butterworth;
import org.evobeat.core.signal.Wavelet;
import org.evobeat.core.signal.WaveletDenoiser;
import org.evobeat.core.simulate.Simulator;
import org.evobeat.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignalTest {
    private static final Recording.Source SOURCE = new Recording.Source("r", "p", "II");

    @TempDir
    Path folder;

    private static Signal ramp(int length) {
        return Signal.written(length, out -> {
            while (out.size() < length) {
                out.add((float) out.size());
            }
        });
    }

    private Path stored(Recording recording) throws IOException {
        Path file = folder.resolve("cell");
        try (OutputStream out = Files.newOutputStream(file)) {
            RecordingCodec.write(recording, out);
        }
        return file;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 32_768, 32_769, Signal.MAX_IN_MEMORY, Signal.MAX_IN_MEMORY + 1})
    void everyWayOfReadingGivesWhatWasWritten(int length) {
        Signal signal = ramp(length);
        float[] all = signal.toArray();
        int at = 0;
        for (float[] block : signal.blocks()) {
            assertThat(Arrays.mismatch(block, 0, block.length, all, at, at + block.length))
                    .isEqualTo(-1);
            at += block.length;
        }
        assertThat(at).isEqualTo(length);
        Signal.Cursor cursor = signal.cursor();
        for (int place : new Random(1).ints(200, -5, length + 5).toArray()) {
            int within = Math.max(0, Math.min(length - 1, place));
            assertThat(cursor.at(place)).isEqualTo(all[within]).isEqualTo((float) within);
        }
        signal.release();
    }

    @Test
    void onlyTheSignalsThatNoTableNeedsAreReleased() {
        Recording kept = Recording.raw(SOURCE, 360, ramp(Signal.MAX_IN_MEMORY + 1), List.of());
        Recording dropped = Recording.raw(SOURCE, 360, ramp(Signal.MAX_IN_MEMORY + 1), List.of());
        Table later = Recordings.map(Recordings.toTable(List.of(kept)), same -> same, Monitor.SILENT);

        Recordings.release(List.of(Recordings.toTable(List.of(kept, dropped))), List.of(later));

        assertThat(kept.signal().range(7, 8)).containsExactly(7);
        assertThatThrownBy(() -> dropped.signal().range(7, 8)).isInstanceOf(BadInputException.class);
        kept.signal().release();
    }

    @Test
    void aStepCanBeCancelledInTheMiddleOfARecord() {
        Table table = Recordings.toTable(List.of(Recording.raw(SOURCE, 360, ramp(200_000), List.of())));
        Monitor impatient = new Monitor() {
            @Override
            public void progress(double fraction, String message) {
                if (fraction > 0.4 && fraction < 0.6) {
                    throw new CancellationException();
                }
            }

            @Override
            public void warn(String message) {}
        };
        assertThatThrownBy(() -> Recordings.map(table, Fixtures.BAND::apply, impatient))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aStepThatNeedsTheWholeRecordRefusesOneThatWillNotFit() {
        Signal months = new Signal(new SampleStore.InFile(folder.resolve("never read"), 0), Signal.MAX_LENGTH);
        Map<String, UnaryOperator<Recording>> steps = Map.of(
                "(phase) to CAUSAL",
                new Butterworth(Butterworth.Kind.LOW_PASS, 2, 0, 45, Butterworth.Phase.ZERO_PHASE)::apply,
                "(scope) to BLOCKS",
                new Sdd(Sdd.Scope.WHOLE_RECORD, 3, 0, 0.075)::apply,
                "(method) to MEDIAN",
                new BaselineRemover(BaselineRemover.Method.POLYNOMIAL, 10, 0, 0, 0)::apply,
                "causal Butterworth Filter",
                new WaveletDenoiser(Wavelet.SYM10, 4, WaveletDenoiser.Shrinkage.SOFT, 1, 0)::apply);
        steps.forEach((remedy, step) -> assertThatThrownBy(
                        () -> step.apply(Recording.raw(SOURCE, 360, months, List.of())))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(remedy));
        assertThatThrownBy(() -> Signal.written(Signal.MAX_LENGTH + 1, out -> {}))
                .hasMessageContaining("limit of 4,294,967,296");
    }

    @Test
    void aCellKeepsEverythingAndKnowsWhenItIsCutOff() throws IOException {
        Recording recording = new Qrs(Qrs.Method.EVOBEAT)
                .apply(Fixtures.BAND.apply(Fixtures.patients(1).get(0)));
        Path file = stored(recording);
        Recording read = RecordingCodec.read(file);
        assertThat(read).usingRecursiveComparison().ignoringFields("signal").isEqualTo(recording);
        assertThat(read.millivolts()).isEqualTo(recording.millivolts());

        byte[] bytes = Files.readAllBytes(file);
        for (int length : new int[] {3, 100, bytes.length - 1}) {
            Files.write(file, Arrays.copyOf(bytes, length));
            assertThatThrownBy(() -> RecordingCodec.read(file)).hasMessageContaining("cut off");
        }
    }

    @Test
    void aSignalInAFileGetsTheLabelsOfOneInMemory() throws IOException {
        Recording patient = new Simulator(300, 360, 0.05, 3).patient(1);
        Pipeline pipeline = new Pipeline(ShippedModel.load());
        List<String> inMemory = lines(pipeline, patient);
        assertThat(lines(pipeline, RecordingCodec.read(stored(patient))))
                .hasSizeGreaterThan(250)
                .isEqualTo(inMemory);
    }

    private static List<String> lines(Pipeline pipeline, Recording recording) {
        return pipeline.beats(recording).stream()
                .map(beat -> beat.sample() + " " + beat.label() + " " + beat.reason())
                .toList();
    }

    @Test
    void compactMarksKeepEveryFieldAndSortStably() {
        Random random = new Random(2);
        List<Mark> marks = new ArrayList<>(Stream.generate(() ->
                        new Mark(random.nextInt(500), "N", random.nextInt(3), 1, 2, "note " + random.nextInt(5000)))
                .limit(10_000)
                .toList());
        Marks compact = Marks.from(marks);
        assertThat(compact).isEqualTo(marks);
        marks.sort((one, other) -> Long.compare(one.sample(), other.sample()));
        assertThat(compact.sorted()).isEqualTo(marks);
    }
}
