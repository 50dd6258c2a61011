package org.evobeat.core.record;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evobeat.testing.Damage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordingCodecTest {
    private static final Recording RAW =
            Recording.raw(new Recording.Source("r", "p", "II"), 100, new float[10], List.of());

    @TempDir
    Path folder;

    private void assertDamaged(byte[] bytes) {
        assertThatThrownBy(() -> RecordingCodec.read(Files.write(folder.resolve("cell"), bytes)))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void beatsOutOfOrderOrFarOutsideTheSignalAreRefused() throws IOException {
        for (long[] beats : new long[][] {{5, 4}, {Long.MIN_VALUE}, {1L << 40}}) {
            assertDamaged(CellFuzz.stored(RAW.withGivenDetections(new Detections(beats))));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
    void anImpossibleRateIsRefused(double rate) throws IOException {
        byte[] bytes = CellFuzz.stored(RAW);
        int afterTheRates = 3 * Integer.BYTES + 1;
        assertDamaged(ByteBuffer.wrap(bytes)
                .putDouble(bytes.length - afterTheRates - Double.BYTES, rate)
                .array());
    }

    @Test
    void damagedCellsAreReadOrRefused() throws IOException {
        Damage.check(new CellFuzz(), 300, folder);
    }
}
