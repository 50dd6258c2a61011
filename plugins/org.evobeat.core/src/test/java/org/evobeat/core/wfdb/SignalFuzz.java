package org.evobeat.core.wfdb;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.evobeat.testing.FuzzTarget;

/** Signal files of two signals, and MATLAB's preambles. The first byte chooses the header that describes the rest. */
public final class SignalFuzz implements FuzzTarget {
    private static final int FRAMES = 10;

    @Override
    public List<byte[]> seeds(Path scratch) {
        Random random = new Random(1);
        int[][] signals = {
            random.ints(2 * FRAMES, -99, 99).toArray(),
            random.ints(2 * FRAMES, -99, 99).toArray()
        };
        List<byte[]> seeds = new ArrayList<>();
        for (int choice = 0; choice < Records.FORMATS.length; choice++) {
            seeds.add(chosen(choice, Records.encode(Records.FORMATS[choice], signals, FRAMES, random)));
        }
        seeds.add(chosen(1, level4(30, 4, new int[4 * FRAMES])));
        seeds.add(chosen(1, level5(4, new int[4 * FRAMES])));
        return seeds;
    }

    private static byte[] chosen(int choice, byte[] file) {
        return ByteBuffer.allocate(1 + file.length).put((byte) choice).put(file).array();
    }

    static byte[] level4(int type, int rows, int... samples) {
        ByteBuffer file = ByteBuffer.allocate(24 + 2 * samples.length).order(ByteOrder.LITTLE_ENDIAN);
        file.putInt(type).putInt(rows).putInt(samples.length / rows).putInt(0).putInt(4);
        return file.put("val\0".getBytes(US_ASCII))
                .put(Records.pack(16, samples))
                .array();
    }

    /** Its samples start at byte 184, and are padded to a multiple of eight bytes. */
    static byte[] level5(int rows, int... samples) {
        ByteBuffer file =
                ByteBuffer.allocate(184 + (samples.length + 3) / 4 * 8).order(ByteOrder.LITTLE_ENDIAN);
        file.put("MATLAB 5.0".getBytes(US_ASCII)).position(124).putInt(0x4D490100);
        file.putInt(14).putInt(file.capacity() - 136).putInt(6).putInt(8).putLong(10);
        file.putInt(5).putInt(8).putInt(rows).putInt(samples.length / rows);
        file.putInt(0x30001).put("val\0".getBytes(US_ASCII)).putInt(3).putInt(2 * samples.length);
        return file.put(Records.pack(16, samples)).array();
    }

    @Override
    public void read(byte[] bytes, Path scratch) throws IOException {
        if (bytes.length > 0) {
            int choice = Byte.toUnsignedInt(bytes[0]);
            String signal = ";r.mat " + Records.FORMATS[choice % Records.FORMATS.length] + "x2:" + choice / 32 % 4;
            Files.write(scratch.resolve("r.mat"), Arrays.copyOfRange(bytes, 1, bytes.length));
            Records.sample(Records.header(scratch, "r 2 360 " + (choice < 128 ? FRAMES : 0) + signal + signal));
        }
    }
}
