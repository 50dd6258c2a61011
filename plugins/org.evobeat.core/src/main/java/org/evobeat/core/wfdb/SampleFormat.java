package org.evobeat.core.wfdb;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import org.evobeat.core.BadInputException;

/** How a signal file packs groups of samples into bytes, as WFDB's signal(5) page specifies it. */
enum SampleFormat {
    /** Each byte is the step from the signal's previous sample. */
    DIFFERENCES(8, 8, 1, 1) {
        @Override
        int sample(byte[] bytes, int index) {
            return bytes[index];
        }
    },
    LITTLE_16(16, 16, 1, 2) {
        @Override
        int sample(byte[] bytes, int index) {
            return word(bytes, 2 * index);
        }
    },
    LITTLE_24(24, 24, 1, 3) {
        @Override
        int sample(byte[] bytes, int index) {
            return word(bytes, 3 * index + 1) << 8 | (bytes[3 * index] & 0xFF);
        }
    },
    LITTLE_32(32, 32, 1, 4) {
        @Override
        int sample(byte[] bytes, int index) {
            return word(bytes, 4 * index + 2) << 16 | (word(bytes, 4 * index) & 0xFFFF);
        }
    },
    BIG_16(61, 16, 1, 2) {
        @Override
        int sample(byte[] bytes, int index) {
            return bytes[2 * index] << 8 | (bytes[2 * index + 1] & 0xFF);
        }
    },
    OFFSET_8(80, 8, 1, 1) {
        @Override
        int sample(byte[] bytes, int index) {
            return (bytes[index] & 0xFF) - 0x80;
        }
    },
    OFFSET_16(160, 16, 1, 2) {
        @Override
        int sample(byte[] bytes, int index) {
            return (word(bytes, 2 * index) & 0xFFFF) - 0x8000;
        }
    },
    /** Both high nibbles are in the middle byte. */
    PAIRS_OF_12(212, 12, 2, 3) {
        @Override
        int sample(byte[] bytes, int index) {
            int at = (index >> 1) * 3;
            int second = index & 1;
            return (bytes[at + 1] >> (4 * second) << 28 >> 20) | (bytes[at + 2 * second] & 0xFF);
        }
    },
    /** Each of two words has an unused bit, a sample, and half of the third sample. */
    SPLIT_TRIPLES_OF_10(310, 10, 3, 4) {
        @Override
        int sample(byte[] bytes, int index) {
            int at = index / 3 * 4;
            return index % 3 < 2
                    ? word(bytes, at + index % 3 * 2) << 21 >> 22
                    : (bytes[at + 3] >> 3 << 5) | ((bytes[at + 1] & 0xFF) >> 3);
        }

        @Override
        long samplesIn(long bytes) {
            return bytes / 4 * 3 + bytes % 4 / 2;
        }
    },
    TRIPLES_OF_10(311, 10, 3, 4) {
        @Override
        int sample(byte[] bytes, int index) {
            int place = index % 3;
            return word(bytes, index / 3 * 4 + place) << (22 - 2 * place) >> 22;
        }
    };

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.LITTLE_ENDIAN);

    private final int code;
    private final int bits;
    private final int groupSamples;
    private final int groupBytes;

    SampleFormat(int code, int bits, int groupSamples, int groupBytes) {
        this.code = code;
        this.bits = bits;
        this.groupSamples = groupSamples;
        this.groupBytes = groupBytes;
    }

    static SampleFormat of(int code, Path header) {
        return Arrays.stream(values())
                .filter(format -> format.code == code)
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException(header + " uses signal format " + code + ", which WFDB does not have"));
    }

    /** The bytes start with a whole group. */
    abstract int sample(byte[] bytes, int index);

    /** Two bytes with their sign, the low one first. */
    private static int word(byte[] bytes, int at) {
        return (short) WORDS.get(bytes, at);
    }

    int code() {
        return code;
    }

    int bits() {
        return bits;
    }

    /** The last group of a file may be short. */
    long samplesIn(long bytes) {
        return bytes / groupBytes * groupSamples + bytes % groupBytes * Byte.SIZE / bits;
    }

    long startOfGroup(long sample) {
        return sample - sample % groupSamples;
    }

    /** The bytes of the whole groups that hold so many samples. */
    long bytesFor(long samples) {
        return (samples + groupSamples - 1) / groupSamples * groupBytes;
    }
}
