package org.evobeat.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The nodes and libraries that no example workflow uses. */
@NeedsKnime
class OwnDataKnimeIT {
    @Test
    void aSpreadsheetsFileBecomesATableOfMillivolts(Canvas canvas, @TempDir Path folder) throws Exception {
        Path file = Files.writeString(
                folder.resolve("watch.csv"), "Zeit (s);EKG (uV)\r\n0,000;500,0\r\n0,004;\r\n0,008;-250,0\r\n");
        canvas.create();
        int reader = canvas.add("ECG File Reader", Canvas.location("file", "LOCAL", null, file.toString()));
        int table = canvas.add("ECG to Table", Map.of(), reader);
        canvas.executeAll();

        assertThat(canvas.caption(reader)).contains("EKG, 250 Hz");
        assertThat(canvas.knime().rows(table, 1, List.of("millivolts")).values())
                .containsExactly(List.of("DoubleCell:0.5"), List.of("MissingCell:?"), List.of("DoubleCell:-0.25"));
    }

    @Test
    void aRecordingThatHasBeenATableGivesTheSameFeatures(Canvas canvas) throws Exception {
        canvas.create();
        int patients = canvas.add("ECG Simulator", Map.of("patients", 2, "seconds", 30.0));
        int again = canvas.add("Table to ECG", Map.of(), canvas.add("ECG to Table", Map.of(), patients));
        int before =
                canvas.add("HRV Features", Map.of("spectrum", "FFT"), canvas.add("QRS Detector", Map.of(), patients));
        int after = canvas.add("HRV Features", Map.of("spectrum", "FFT"), canvas.add("QRS Detector", Map.of(), again));
        canvas.executeAll();

        List<String> columns = List.of("record", "sample", "label", "LFHF", "Higuchi");
        assertThat(canvas.knime().rows(after, 1, columns))
                .hasSizeGreaterThan(40)
                .isEqualTo(canvas.knime().rows(before, 1, columns));
    }
}
