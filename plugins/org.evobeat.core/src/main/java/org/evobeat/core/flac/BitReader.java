package org.evobeat.core.flac;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;

/** Reads a file's bits, the highest of each byte first. */
final class BitReader {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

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

    /** Reads Rice codes: the high bits in unary, then so many low bits, of which the last is the sign. */
    void rice(int[] into, int from, int to, int lowBits) throws IOException {
        int i = from;
        while (i < to) {
            i = riceFromCache(into, i, to, lowBits);
            if (i < to) {
                into[i++] = unfold(unary() << lowBits | unsigned(lowBits));
            }
        }
    }

    /** Most of the time goes here, so it keeps its state in registers, and stops where the cache does. */
    private int riceFromCache(int[] into, int from, int to, int lowBits) {
        long bits = cache;
        int left = cached;
        int i = from;
        while (i < to) {
            int zeros = Long.numberOfLeadingZeros(bits);
            int length = zeros + 1 + lowBits;
            if (length >= left) {
                break;
            }
            // The bit that ends the zeros comes along, and counts as one more of them.
            into[i++] = unfold(((zeros - 1) << lowBits) + (int) (bits >>> (Long.SIZE - length)));
            bits <<= length;
            left -= length;
        }
        cache = bits;
        cached = left;
        return i;
    }

    private static int unfold(int folded) {
        return (folded >>> 1) ^ -(folded & 1);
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
        if (windowLength - next < Long.BYTES) {
            refillByBytes(needed);
            return;
        }
        int bytes = (Long.SIZE - cached) / Byte.SIZE;
        long fresh = (long) LONGS.get(window, next) >>> (Long.SIZE - bytes * Byte.SIZE);
        next += bytes;
        cached += bytes * Byte.SIZE;
        cache |= fresh << (Long.SIZE - cached);
    }

    private void refillByBytes(int needed) throws IOException {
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
