package org.evobeat.core.wfdb;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.Fixtures;
import org.evobeat.core.flac.FlacFuzz;
import org.evobeat.core.record.Mark;
import org.evobeat.testing.Damage;
import org.evobeat.testing.FuzzTarget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random records read back as they were written, and damaged ones end in a result or a refusal. */
class RoundTripTest {
    private static final int INITIAL_VALUE = 17;

    @TempDir
    Path folder;

    private final Fixtures.Warnings warnings = new Fixtures.Warnings();

    static IntStream everyFormatReadsBackFromAnySample() {
        return Arrays.stream(Records.FORMATS);
    }

    @ParameterizedTest
    @MethodSource
    void everyFormatReadsBackFromAnySample(int format) throws IOException {
        Random random = new Random(format);
        for (int trial = 0; trial < 20; trial++) {
            // Now and then a record outgrows the reader's window, by its length or by one frame.
            int frames = 1 + random.nextInt(trial % 10 == 0 ? 20_000 : trial == 1 ? 3 : 300);
            int[] runs = random.ints(random.nextInt(1, 4), 1, trial == 1 ? 40_000 : 4)
                    .toArray();
            if (format > 500) {
                Arrays.fill(runs, runs[0]);
            }
            int[][] stored = Arrays.stream(runs)
                    .mapToObj(run -> signal(frames * run, Records.bits(format), random))
                    .toArray(int[][]::new);
            List<double[]> expected = write(format, stored, frames, random);
            WfdbRecord record = WfdbRecord.open(folder.resolve("r"));
            for (int lead = 0; lead < stored.length; lead++) {
                double[] values = expected.get(lead);
                assertThat(record.leads().get(lead).length()).isEqualTo(values.length);
                assertThat(record.leads().get(lead).rate()).isEqualTo(125.0 * runs[lead]);
                for (int from : new int[] {0, random.nextInt(values.length), values.length}) {
                    double[] rest = Arrays.copyOfRange(values, from, values.length);
                    assertThat(Arrays.mismatch(Records.read(record, lead, from, warnings), rest))
                            .as("trial %d, lead %d, from %d", trial, lead, from)
                            .isEqualTo(-1);
                }
            }
        }
        assertThat(warnings.all).isEmpty();
    }

    /** Noise over the whole range with both its ends, some with unused low bits, or a flat line. */
    private static int[] signal(int length, int bits, Random random) {
        int unused = random.nextInt(3) == 0 ? 2 : 0;
        boolean flat = random.nextInt(8) == 0;
        return IntStream.range(0, length)
                .map(i -> flat ? -5 << 24 : random.nextInt(20) > 0 ? random.nextInt() : Integer.MAX_VALUE + i % 2)
                .map(value -> value >> (32 - bits + unused) << unused)
                .toArray();
    }

    private List<double[]> write(int format, int[][] stored, int frames, Random random) throws IOException {
        int offset = random.nextInt(2) * random.nextInt(30);
        byte[] file = format > 500
                ? Records.encode(format, withPrefix(stored, offset), frames, random)
                : withPrefix(Records.encode(format, stored, frames, random), offset);
        Files.write(folder.resolve("r.dat"), file);
        // Format 310 cannot tell two last samples from three.
        StringBuilder header = new StringBuilder(
                "r " + stored.length + " 125 " + (format == 310 || random.nextInt(4) > 0 ? frames : ""));
        List<double[]> expected = new ArrayList<>();
        for (int[] signal : stored) {
            int[] digital = signal.clone();
            if (format == 8) {
                digital[0] += INITIAL_VALUE;
                Arrays.parallelPrefix(digital, Integer::sum);
            }
            int skew = random.nextInt(2) * random.nextInt(9);
            int baseline = random.nextInt(-2000, 2000);
            double gain = random.nextGaussian() * 500;
            header.append(";r.dat " + format + "x" + signal.length / frames + ":" + skew + "+" + offset + " " + gain)
                    .append("(" + baseline + ") 0 0 " + INITIAL_VALUE + " "
                            + (short) Arrays.stream(digital).sum());
            long missing = format == 8 ? Long.MIN_VALUE : -(1L << (Records.bits(format) - 1));
            expected.add(IntStream.range(skew, digital.length + skew)
                    .mapToDouble(i -> i >= digital.length || digital[i] == missing
                            ? Double.NaN
                            : ((double) digital[i] - baseline) / gain)
                    .toArray());
        }
        Records.header(folder, header.toString());
        return expected;
    }

    private static byte[] withPrefix(byte[] bytes, int length) {
        return ByteBuffer.allocate(length + bytes.length).put(length, bytes).array();
    }

    private static int[][] withPrefix(int[][] signals, int length) {
        return Arrays.stream(signals)
                .map(signal -> IntStream.concat(IntStream.range(0, length), Arrays.stream(signal))
                        .toArray())
                .toArray(int[][]::new);
    }

    @Test
    void everyFieldOfAnAnnotationReadsBack() throws IOException {
        Random random = new Random(1);
        MitWords words = new MitWords();
        List<Mark> marks = new ArrayList<>();
        long time = 0;
        int channel = 0;
        int number = 0;
        for (int i = 0; i < 3000; i++) {
            if (random.nextInt(5) == 0) {
                int skip = random.nextInt();
                words.skip(skip);
                time += skip;
            }
            int code = random.nextInt(1, 59);
            int delay = random.nextInt(1, 1024);
            words.word(code, delay);
            time += delay;
            int subtype = random.nextInt(2) * random.nextInt(-128, 128);
            if (subtype != 0) {
                words.word(61, subtype & 0x3FF);
            }
            if (random.nextInt(4) == 0) {
                channel = random.nextInt(256);
                number = random.nextInt(-128, 128);
                words.word(62, channel).word(60, number & 0xFF);
            }
            String note = random.nextInt(3) > 0 ? "" : "\u00b5" + "a".repeat(random.nextInt(254));
            if (!note.isEmpty()) {
                words.note(note);
            }
            marks.add(new Mark(time, AnnotationCodes.symbol(code), subtype, channel, number, note));
        }
        assertThat(AnnotationReader.read(Files.write(folder.resolve("r.atr"), words.end()), 360, 360, warnings))
                .isEqualTo(marks);
        assertThat(warnings.all).isEmpty();
    }

    static Stream<FuzzTarget> damageEndsInAResultOrARefusal() {
        return Stream.of(new HeaderFuzz(), new SignalFuzz(), new FlacFuzz(), new AnnotationFuzz());
    }

    @ParameterizedTest
    @MethodSource
    void damageEndsInAResultOrARefusal(FuzzTarget target) throws IOException {
        Damage.check(target, 100, folder);
    }
}
