package org.evobeat.core.wfdb;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.evobeat.core.flac.FlacWriter;
import org.evobeat.testing.FuzzTarget;

/** Headers, beside sound signal files and segments for them to name. */
public final class HeaderFuzz implements FuzzTarget {
    @Override
    public List<byte[]> seeds(Path scratch) throws IOException {
        Random random = new Random(1);
        Records.format16(scratch.resolve("a.dat"), random.ints(120, -99, 99).toArray());
        Files.write(
                scratch.resolve("f.dat"),
                FlacWriter.write(new int[][] {random.ints(40, -99, 99).toArray()}, 16, random));
        Records.header(scratch, "l 2 360 0;~ 0 1/mV 12 0 0 0 0 I;~ 0x2 1/uV 12 0 0 0 0 II");
        Records.header(scratch, "a 2 360 40;a.dat 16x2 1/mV 12 0 0 0 0 II;a.dat 16 1 12 0 0 0 0 I");
        Records.header(scratch, "n 2 360 7;~ 0;~ 0");
        return Stream.of(
                        "# note\nr 2 360/1000(2.5) 20 8:26:04.5 26/10/1994\r\n"
                                + "a.dat 212x2:1+4 1.5e2(-3)/uV 12 1024 5 -7 0 lead II\na.dat 212+4 200\n#info",
                        "r 3\na.dat 8 0 10 0 -53\nf.dat 516x2+1\n~ 0\n",
                        "r 2 100.\na.dat 310:3 200 11 0 II\na.dat 310x3\n",
                        "r/5 2 360 97\nl 0\n~ 10\na 40\nn 7\na 40\n",
                        "r/3 2 360\nn 7\na 40\n~ 3\n")
                .map(text -> text.getBytes(UTF_8))
                .toList();
    }

    @Override
    public void read(byte[] bytes, Path scratch) throws IOException {
        Records.sample(Files.write(scratch.resolve("r.hea"), bytes));
    }
}
