package org.evobeat.core.flac;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Writes valid FLAC, taking each choice that the format offers at random. It compresses badly. */
public final class FlacWriter {
    private static final int[][] FIXED = {{}, {1}, {2, -1}, {3, -3, 1}, {4, -6, 4, -1}};
    private static final int[] BLOCKS = {16, 100, 192, 256, 576, 1000};

    private final Random random;
    private final int bits;
    private final ByteArrayOutputStream file = new ByteArrayOutputStream();
    private final ByteArrayOutputStream part = new ByteArrayOutputStream();
    private int pending = 1;

    private FlacWriter(int bits, Random random) {
        this.bits = bits;
        this.random = random;
    }

    public static byte[] write(int[][] channels, int bits, Random random) {
        return new FlacWriter(bits, random).write(channels);
    }

    private byte[] write(int[][] channels) {
        int length = channels[0].length;
        int block = BLOCKS[random.nextInt(BLOCKS.length)];
        boolean variable = random.nextBoolean();
        put(0x664C6143, 32);
        put(34, 32);
        put(variable ? 16 : block, 16);
        put(block, 16);
        put(0, 48);
        put(96_000, 20);
        put(channels.length - 1, 3);
        put(bits - 1, 5);
        put(random.nextInt(4) == 0 ? 0 : length, 36);
        put(0, 64);
        put(0, 64);
        put(0x81000003, 32);
        put(0, 24);
        flush();
        int first = 0;
        while (first < length) {
            int from = first;
            int to = Math.min(length, from + (variable ? random.nextInt(16, block + 1) : block));
            writeFrame(
                    Arrays.stream(channels)
                            .map(channel -> Arrays.copyOfRange(channel, from, to))
                            .toArray(int[][]::new),
                    variable,
                    variable ? from : from / block);
            first = to;
        }
        return file.toByteArray();
    }

    private void writeFrame(int[][] channels, boolean variable, int number) {
        int length = channels[0].length;
        int layout = channels.length == 2 && random.nextInt(4) > 0 ? random.nextInt(8, 11) : channels.length - 1;
        int lengthCode =
                switch (length) {
                    case 192 -> 1;
                    case 576 -> 2;
                    case 256 -> 8;
                    default -> length < 256 ? 6 : 7;
                };
        int rateCode = random.nextInt(11, 15);
        put(variable ? 0xFFF9 : 0xFFF8, 16);
        put(lengthCode, 4);
        put(rateCode, 4);
        put(layout, 4);
        put(random.nextBoolean() ? 0 : bits == 8 ? 1 : bits / 4, 3);
        put(0, 1);
        writeNumber(number);
        put(length - 1, lengthCode == 6 ? 8 : lengthCode == 7 ? 16 : 0);
        put(96, rateCode == 11 ? 0 : rateCode == 12 ? 8 : 16);
        put(crc(0x107, 8), 8);
        writeChannels(channels, layout);
        while (pending != 1) {
            put(0, 1);
        }
        put(crc(0x18005, 16), 16);
        flush();
    }

    private void writeNumber(int number) {
        int more = number < 0x80 ? 0 : number < 0x800 ? 1 : number < 0x10000 ? 2 : 3;
        put((more == 0 ? 0 : 0xFF80 >> more) | number >> (6 * more), 8);
        for (int i = more - 1; i >= 0; i--) {
            put(2, 2);
            put(number >> (6 * i), 6);
        }
    }

    private void writeChannels(int[][] channels, int layout) {
        if (layout < 8) {
            Arrays.stream(channels).forEach(channel -> writeSubframe(channel, bits));
            return;
        }
        int[] left = channels[0];
        int[] right = channels[1];
        int[] side =
                IntStream.range(0, left.length).map(i -> left[i] - right[i]).toArray();
        int[] mid = IntStream.range(0, left.length)
                .map(i -> (left[i] + right[i]) >> 1)
                .toArray();
        if (layout == 9) {
            writeSubframe(side, bits + 1);
            writeSubframe(right, bits);
        } else {
            writeSubframe(layout == 8 ? left : mid, bits);
            writeSubframe(side, bits + 1);
        }
    }

    private void writeSubframe(int[] whole, int width) {
        int wasted = Integer.numberOfTrailingZeros(Arrays.stream(whole).reduce(1 << (width - 2), (a, b) -> a | b));
        int[] samples = Arrays.stream(whole).map(sample -> sample >> wasted).toArray();
        boolean linear = random.nextBoolean();
        int order = linear ? random.nextInt(1, 33) : random.nextInt(5);
        boolean constant = Arrays.stream(samples).allMatch(sample -> sample == samples[0]);
        boolean plain = constant || order >= samples.length || random.nextInt(5) == 0;
        put(constant ? 0 : plain ? 1 : order + (linear ? 31 : 8), 7);
        put(wasted > 0 ? 1 : 0, 1);
        put(1, wasted);
        Arrays.stream(samples, 0, constant ? 1 : plain ? samples.length : order)
                .forEach(sample -> put(sample, width - wasted));
        if (!plain) {
            writePredicted(samples, order, linear);
        }
    }

    private void writePredicted(int[] samples, int order, boolean linear) {
        int precision = random.nextInt(1, 16);
        int shift = linear ? precision : 0;
        int[] weights = linear
                ? random.ints(order, -(1 << (precision - 1)), 1 << (precision - 1))
                        .toArray()
                : FIXED[order];
        if (linear) {
            put(precision - 1, 4);
            put(shift, 5);
            Arrays.stream(weights).forEach(weight -> put(weight, precision));
        }
        int halvings = random.nextInt(Math.min(4, Integer.numberOfTrailingZeros(samples.length)) + 1);
        while (samples.length >> halvings <= order) {
            halvings--;
        }
        int parameterBits = bits > 8 || random.nextBoolean() ? 5 : 4;
        put(parameterBits - 4, 2);
        put(halvings, 4);
        int each = samples.length >> halvings;
        for (int from = 0; from < samples.length; from += each) {
            writePartition(
                    IntStream.range(Math.max(order, from), from + each)
                            .mapToLong(i -> samples[i] - (predict(samples, i, weights) >> shift))
                            .toArray(),
                    parameterBits);
        }
    }

    private static long predict(int[] samples, int index, int[] weights) {
        long sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += (long) weights[k] * samples[index - 1 - k];
        }
        return sum;
    }

    private void writePartition(long[] residuals, int parameterBits) {
        long[] folded = Arrays.stream(residuals)
                .map(residual -> residual < 0 ? -2 * residual - 1 : 2 * residual)
                .toArray();
        int width = 64 - Long.numberOfLeadingZeros(Arrays.stream(folded).max().orElse(0));
        if (random.nextInt(4) == 0) {
            put(-1, parameterBits);
            put(width, 5);
            Arrays.stream(residuals).forEach(residual -> put(residual, width));
            return;
        }
        int parameter = Math.max(0, width - random.nextInt(1, 8));
        put(parameter, parameterBits);
        for (long value : folded) {
            for (long zeros = value >> parameter; zeros > 0; zeros--) {
                put(0, 1);
            }
            put(1, 1);
            put(value, parameter);
        }
    }

    /** By long division, so that it shares nothing with the decoder's tables. */
    private int crc(int polynomial, int width) {
        int rest = 0;
        for (byte value : part.toByteArray()) {
            rest ^= (value & 0xFF) << (width - 8);
            for (int bit = 0; bit < 8; bit++) {
                rest <<= 1;
                rest ^= rest >> width == 0 ? 0 : polynomial;
            }
        }
        return rest;
    }

    private void put(long value, int count) {
        for (int bit = count - 1; bit >= 0; bit--) {
            pending = pending << 1 | (int) ((value >> bit) & 1);
            if (pending > 0xFF) {
                part.write(pending);
                pending = 1;
            }
        }
    }

    private void flush() {
        file.writeBytes(part.toByteArray());
        part.reset();
    }
}
