package org.evobeat.core.edf;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.evobeat.core.BadInputException;

/** Reads pieces of a file. Pieces that lie close together share one read. */
final class Bytes implements AutoCloseable {
    static final int WINDOW = 1 << 15;

    private final Path file;
    private final FileChannel channel;
    private final boolean readsAhead;
    private ByteBuffer window = ByteBuffer.allocate(WINDOW).limit(0);
    private long windowStart;

    /** Opens a file whose pieces will lie about {@code stride} bytes apart. */
    Bytes(Path file, long stride) {
        this.file = file;
        readsAhead = stride < WINDOW / 2;
        try {
            channel = FileChannel.open(file);
        } catch (IOException e) {
            throw BadInputException.reading(file, e);
        }
    }

    long size() {
        try {
            return channel.size();
        } catch (IOException e) {
            throw BadInputException.reading(file, e);
        }
    }

    /** A buffer over an array, whose remaining bytes are the piece. It holds until the next call. */
    ByteBuffer at(long position, int length) {
        if (position < windowStart || position + length > windowStart + window.limit()) {
            fill(position, length);
        }
        return ByteBuffer.wrap(window.array(), (int) (position - windowStart), length);
    }

    byte[] copy(long position, int length) {
        byte[] bytes = new byte[length];
        at(position, length).get(bytes);
        return bytes;
    }

    private void fill(long position, int length) {
        if (length > window.capacity()) {
            window = ByteBuffer.allocate(length);
        }
        window.clear().limit(readsAhead ? window.capacity() : length);
        windowStart = position;
        try {
            while (window.position() < length) {
                if (channel.read(window, position + window.position()) < 0) {
                    throw new EOFException("it has become shorter since it was opened");
                }
            }
        } catch (IOException e) {
            throw BadInputException.reading(file, e);
        }
        window.flip();
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw BadInputException.reading(file, e);
        }
    }
}
