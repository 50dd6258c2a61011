package org.evobeat.core.wfdb;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import org.evobeat.core.BadInputException;

/** How a signal file packs its samples, as WFDB's signal(5) page specifies it. */
enum SampleFormat {
    /** Sixteen bits, low byte first. */
    FORMAT_16(16, 16) {
        @Override
        int sample(ByteBuffer bytes, long index) {
            return bytes.getShort((int) (index * 2));
        }
    },
    /** Two samples of twelve bits in three bytes, with both high nibbles in the middle one. */
    FORMAT_212(212, 12) {
        @Override
        int sample(ByteBuffer bytes, long index) {
            int at = (int) (index / 2 * 3);
            int middle = bytes.get(at + 1);
            int raw = index % 2 == 0
                    ? (middle & 0x0F) << 8 | (bytes.get(at) & 0xFF)
                    : (middle & 0xF0) << 4 | (bytes.get(at + 2) & 0xFF);
            return raw << 20 >> 20;
        }
    };

    private final int code;
    private final int bits;

    SampleFormat(int code, int bits) {
        this.code = code;
        this.bits = bits;
    }

    static SampleFormat of(int code, Path header) {
        return Arrays.stream(values())
                .filter(format -> format.code == code)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        header + " uses signal format " + code + ". Only formats 16 and 212 are supported"));
    }

    /** Reads from a little-endian buffer. */
    abstract int sample(ByteBuffer bytes, long index);

    long samplesIn(long bytes) {
        return bytes * Byte.SIZE / bits;
    }

    /** The lowest value, which marks a sample as missing. */
    int invalid() {
        return -(1 << (bits - 1));
    }
}
