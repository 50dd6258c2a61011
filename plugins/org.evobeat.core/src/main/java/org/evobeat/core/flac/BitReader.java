package org.evobeat.core.flac;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;

/** Reads a file's bits, the highest of each byte first. */
final class BitReader {
    private final SeekableByteChannel channel;
    private final byte[] window = new byte[1 << 16];
    private long windowStart;
    private int windowLength;
    private int next;
    /** The next bits stand at the top, with zeros below them. */
    private long cache;

    private int cached;

    BitReader(SeekableByteChannel channel) {
        this.channel = channel;
    }

    /** The first byte of which no bit has been read. */
    long position() {
        return windowStart + next - cached / Byte.SIZE;
    }

    void seek(long position) {
        if (position < windowStart || position > windowStart + windowLength) {
            windowStart = position;
            windowLength = 0;
        }
        next = (int) (position - windowStart);
        cache = 0;
        cached = 0;
    }

    /** Reads from 0 to 32 bits. */
    int unsigned(int count) throws IOException {
        if (cached < count) {
            refill(count);
        }
        int value = (int) (cache >>> 1 >>> (Long.SIZE - 1 - count));
        cache <<= count;
        cached -= count;
        return value;
    }

    int signed(int count) throws IOException {
        return unsigned(count) << (Integer.SIZE - count) >> (Integer.SIZE - count);
    }

    /** Counts the zeros before the next one. */
    int unary() throws IOException {
        int zeros = 0;
        while (cache == 0) {
            zeros += cached;
            cached = 0;
            refill(1);
        }
        int leading = Long.numberOfLeadingZeros(cache);
        cache = cache << leading << 1;
        cached -= leading + 1;
        return zeros + leading;
    }

    /** Checks the bytes from an earlier position up to this one. */
    boolean passes(Crc check, long from) throws IOException {
        long end = position();
        seek(from);
        int crc = 0;
        while (position() < end && hasBytes()) {
            int to = (int) Math.min(windowLength, end - windowStart);
            crc = check.update(crc, window, next, to);
            next = to;
        }
        return crc == 0;
    }

    private void refill(int needed) throws IOException {
        while (cached <= Long.SIZE - Byte.SIZE && hasBytes()) {
            cached += Byte.SIZE;
            cache |= (window[next++] & 0xFFL) << (Long.SIZE - cached);
        }
        if (cached < needed) {
            throw FlacException.cutOff();
        }
    }

    private boolean hasBytes() throws IOException {
        return next < windowLength || moveWindow();
    }

    private boolean moveWindow() throws IOException {
        windowStart += windowLength;
        next = 0;
        windowLength = Math.max(0, channel.position(windowStart).read(ByteBuffer.wrap(window)));
        return windowLength > 0;
    }
}
