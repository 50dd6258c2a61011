package org.evobeat.core.wfdb;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.evobeat.core.Monitor;
import org.evobeat.core.flac.FlacWriter;
import org.evobeat.core.record.EcgFile;
import org.evobeat.core.record.SampleReader;

/** Writes WFDB files for tests, and reads whole leads. */
final class Records {
    static final int[] FORMATS = {8, 16, 24, 32, 61, 80, 160, 212, 310, 311, 508, 516, 524};

    private Records() {}

    static int bits(int format) {
        return switch (format) {
            case 8, 80, 508 -> 8;
            case 310, 311 -> 10;
            case 212 -> 12;
            case 24, 524 -> 24;
            case 32 -> 32;
            default -> 16;
        };
    }

    /** Writes a header under the name that starts it. A semicolon ends each line. */
    static Path header(Path folder, String text) throws IOException {
        return Files.writeString(folder.resolve(text.split("[ /]", 2)[0] + ".hea"), text.replace(';', '\n'));
    }

    static void format16(Path file, int... samples) throws IOException {
        Files.write(file, pack(16, samples));
    }

    /** A signal file, from what each signal stores. */
    static byte[] encode(int format, int[][] signals, int frames, Random random) {
        if (format > 500) {
            return FlacWriter.write(signals, bits(format), random);
        }
        int[] all =
                new int[Arrays.stream(signals).mapToInt(signal -> signal.length).sum()];
        int at = 0;
        for (int frame = 0; frame < frames; frame++) {
            for (int[] signal : signals) {
                int run = signal.length / frames;
                System.arraycopy(signal, frame * run, all, at, run);
                at += run;
            }
        }
        return pack(format, all);
    }

    static byte[] pack(int format, int... samples) {
        int group = format == 212 ? 2 : format > 300 ? 3 : 1;
        int[] padded = Arrays.copyOf(samples, samples.length + 2);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int i = 0; i < samples.length; i += group) {
            int count = Math.min(group, samples.length - i);
            int word = word(format, padded[i], padded[i + 1], padded[i + 2]);
            int bytes = format == 310 && count == 2 ? 4 : (count * bits(format) + 7) / 8;
            for (int place = 0; place < bytes; place++) {
                out.write(word >> (8 * place));
            }
        }
        return out.toByteArray();
    }

    private static int word(int format, int a, int b, int c) {
        return switch (format) {
            case 61 -> Short.reverseBytes((short) a);
            case 80 -> a + 128;
            case 160 -> a + 32_768;
            case 212 -> (a & 0xFFF) | (b & 0xF00) << 4 | (b & 0xFF) << 16;
            case 310 -> (a & 0x3FF) << 1 | (c & 0x1F) << 11 | (b & 0x3FF) << 17 | (c & 0x3E0) << 22;
            case 311 -> (a & 0x3FF) | (b & 0x3FF) << 10 | (c & 0x3FF) << 20;
            default -> a;
        };
    }

    static double[] read(Path record, int lead, Monitor monitor) {
        return read(WfdbRecord.open(record), lead, 0, monitor);
    }

    static double[] read(EcgFile record, int lead, long from, Monitor monitor) {
        DoubleStream.Builder values = DoubleStream.builder();
        double[] block = new double[3001];
        try (SampleReader reader = record.read(lead, from, monitor)) {
            for (int count = reader.read(block); count > 0; count = reader.read(block)) {
                Arrays.stream(block, 0, count).forEach(values);
            }
        }
        return values.build().toArray();
    }

    /** Reads a little of the start, the middle and the end of some leads, however long they claim to be. */
    static void sample(Path header) {
        WfdbRecord record = WfdbRecord.open(header);
        for (int lead = 0; lead < Math.min(4, record.leads().size()); lead++) {
            long length = record.leads().get(lead).length();
            for (long from : new long[] {0, length / 2, Math.max(0, length - 3)}) {
                try (SampleReader reader = record.read(lead, from, Monitor.SILENT)) {
                    double[] values = new double[500];
                    if (reader.read(values) != Math.min(values.length, length - from)
                            || Arrays.stream(values).anyMatch(Double::isInfinite)) {
                        throw new AssertionError("Lead " + lead + " is not as described, from sample " + from);
                    }
                }
            }
        }
    }
}
