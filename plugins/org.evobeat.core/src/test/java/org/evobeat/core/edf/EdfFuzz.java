package org.evobeat.core.edf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evobeat.core.Monitor;
import org.evobeat.core.input.Samples;
import org.evobeat.core.record.ReadOptions;
import org.evobeat.testing.FuzzTarget;

/** EDF and BDF files. */
public final class EdfFuzz implements FuzzTarget {
    @Override
    public List<byte[]> seeds(Path scratch) {
        return List.of(
                new EdfWriter(2, 2, "1")
                        .signal("ECG", "mV", "-5 5 -1000 1000", 1, 2, 3, 4, 5, 6)
                        .bytes(),
                new EdfWriter(3, 2, "0.5")
                        .signal("ECG II", "uV", "-3276.8 3276.7 -8388608 8388607", 1, -2, 3, -4)
                        .annotations("D", "+0.25||$+0.5|N|$", "+2||$+2.1~30|Sleep stage W|(AFIB|$")
                        .bytes(),
                new EdfWriter(2, 2, "1")
                        .annotations("C", "+0||$", "+1||$-0.5|V@@ECG|$")
                        .signal("Resp", "", "0 1 0 1", 1, 0)
                        .bytesWith(236, "-1"));
    }

    @Override
    public void read(byte[] bytes, Path scratch) throws IOException {
        Samples.tryOut(EdfFile.open(Files.write(scratch.resolve("a.edf"), bytes), ReadOptions.NONE, Monitor.SILENT));
    }
}
