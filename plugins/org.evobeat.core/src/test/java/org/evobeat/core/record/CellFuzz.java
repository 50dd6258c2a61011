package org.evobeat.core.record;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Fixtures;
import org.evobeat.core.detect.Sdd;
import org.evobeat.core.evaluate.TestMarks;
import org.evobeat.core.simulate.Simulator;
import org.evobeat.testing.FuzzTarget;

/** The file of an ECG cell. KNIME shows its {@link IOException} as the message of a refusal. */
public final class CellFuzz implements FuzzTarget {
    @Override
    public List<byte[]> seeds(Path scratch) throws IOException {
        Recording raw = new Simulator(2, 100, 0.015, 1).patient(1);
        return List.of(stored(raw), stored(Sdd.standard().apply(raw)));
    }

    static byte[] stored(Recording recording) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        RecordingCodec.write(recording, bytes);
        return bytes.toByteArray();
    }

    @Override
    public void read(byte[] bytes, Path scratch) throws IOException {
        Path file = Files.write(scratch.resolve("cell"), bytes);
        Recording recording;
        try {
            recording = RecordingCodec.read(file);
        } catch (IOException e) {
            throw BadInputException.reading(file, e);
        }
        recording.referenceBeats();
        recording.detected().ifPresent(beats -> {
            Fixtures.SEGMENT.rows(recording, beats, row -> row.value(0));
            TestMarks.withNoise(TestMarks.detected(recording), recording);
        });
        stored(recording);
    }
}
