package org.evobeat.core.flac;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;

/** Decodes one channel of a FLAC file. Each frame's checksum and number are checked. The caller closes the file. */
public final class FlacChannel {
    /** A search ends at this many bytes, from where decoding is as quick. */
    private static final int NEAR = 4096;
    /** Data can look like a frame's header, and a crafted file could have nothing else. */
    private static final int MAX_FALSE_FRAMES = 4;

    private final BitReader in;
    private final long size;
    private final StreamInfo stream;
    private final int channel;
    private final int[] samples;
    private final int[] other;
    /** The samples in hand are those from {@code first} up to {@code end}. */
    private long first;

    private long end;
    private long next;

    /** Channels count from 0. */
    public FlacChannel(SeekableByteChannel file, int channel) throws IOException {
        this.in = new BitReader(file);
        this.size = file.size();
        this.stream = StreamInfo.read(in);
        this.channel = channel;
        this.samples = new int[stream.maxBlock()];
        this.other = new int[stream.maxBlock()];
    }

    public int channels() {
        return stream.channels();
    }

    public int bits() {
        return stream.bits();
    }

    /** The channel's length, which the last frame must bear out. Seek before reading on. */
    public long length() throws IOException {
        if (stream.samples() > 0) {
            seek(stream.samples() - 1);
            advance();
            return stream.samples();
        }
        seek(Long.MAX_VALUE);
        while (in.position() < size) {
            decodeNext();
        }
        return end;
    }

    /** Finds a frame shortly before the sample by halving the file, as WFDB writes no seek table. */
    public void seek(long sample) throws IOException {
        long low = stream.firstFrame();
        long high = size;
        long lowSample = 0;
        while (high - low > NEAR && sample - lowSample > stream.maxBlock()) {
            long middle = (low + high) >>> 1;
            Optional<FrameHeader> frame = frameBetween(middle, high).filter(found -> found.first() <= sample);
            if (frame.isPresent()) {
                low = frame.get().position();
                lowSample = frame.get().first();
            } else {
                high = middle;
            }
        }
        in.seek(low);
        first = lowSample;
        end = lowSample;
        next = sample;
    }

    /** Gives from one to {@code count} samples. It is an error to read past the end. */
    public int read(int[] into, int count) throws IOException {
        advance();
        int given = (int) Math.min(count, end - next);
        System.arraycopy(samples, (int) (next - first), into, 0, given);
        next += given;
        return given;
    }

    private void advance() throws IOException {
        while (end <= next) {
            decodeNext();
        }
    }

    private void decodeNext() throws IOException {
        FrameHeader frame = FrameHeader.read(in, stream);
        FlacException.require(frame.first() == end, "the order of its frames");
        decode(frame);
        first = frame.first();
        end = frame.end();
    }

    private Optional<FrameHeader> frameBetween(long from, long to) throws IOException {
        int falseFrames = 0;
        for (long at = from; at < Math.min(to, size - 1) && falseFrames < MAX_FALSE_FRAMES; at++) {
            in.seek(at);
            if (FrameHeader.isSync(in.unsigned(16))) {
                in.seek(at);
                FrameHeader frame = null;
                try {
                    frame = FrameHeader.read(in, stream);
                    decode(frame);
                    return Optional.of(frame);
                } catch (FlacException e) {
                    falseFrames += frame == null ? 0 : 1;
                }
            }
        }
        return Optional.empty();
    }

    private void decode(FrameHeader frame) throws IOException {
        boolean paired = frame.layout() >= FrameHeader.LEFT_SIDE;
        for (int each = 0; each < stream.channels(); each++) {
            new Subframe(in, each == channel ? samples : other, frame.length(), paired || each == channel)
                    .read(stream.bits() + (frame.isSide(each) ? 1 : 0));
        }
        // The checksum starts on a whole byte.
        in.seek(in.position());
        in.unsigned(16);
        FlacException.require(in.passes(Crc.FRAME, frame.position()), "the checksum of a frame");
        if (frame.layout() == FrameHeader.MID_SIDE) {
            undoMidSide(frame.length());
        } else if (frame.isSide(channel)) {
            int sign = channel == 0 ? 1 : -1;
            for (int i = 0; i < frame.length(); i++) {
                samples[i] = other[i] + sign * samples[i];
            }
        }
    }

    private void undoMidSide(int length) {
        int[] mid = channel == 0 ? samples : other;
        int[] side = channel == 0 ? other : samples;
        int sign = channel == 0 ? 1 : -1;
        for (int i = 0; i < length; i++) {
            samples[i] = ((mid[i] << 1 | (side[i] & 1)) + sign * side[i]) >> 1;
        }
    }
}
