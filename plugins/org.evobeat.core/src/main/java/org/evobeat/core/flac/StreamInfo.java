package org.evobeat.core.flac;

import java.io.IOException;

/**
 * What a stream says of itself before its first frame.
 *
 * @param samples in each channel, or 0 where the encoder did not know
 */
record StreamInfo(int minBlock, int maxBlock, int channels, int bits, long samples, long firstFrame) {
    private static final int MAGIC = 0x664C6143; // "fLaC"
    private static final int LENGTH = 34;
    private static final int MAX_BITS = 24;

    static StreamInfo read(BitReader in) throws IOException {
        if (in.unsigned(32) != MAGIC) {
            throw new FlacException("it is no FLAC file");
        }
        boolean last = in.unsigned(1) == 1;
        FlacException.require(in.unsigned(7) == 0 && in.unsigned(24) == LENGTH, "the first block of metadata");
        long start = in.position();
        int minBlock = in.unsigned(16);
        int maxBlock = in.unsigned(16);
        // The sizes of frames and the sampling rate are of no use here.
        in.seek(start + 12);
        in.unsigned(4);
        int channels = in.unsigned(3) + 1;
        int bits = in.unsigned(5) + 1;
        long samples = (long) in.unsigned(12) << 24 | in.unsigned(24);
        if (bits > MAX_BITS) {
            throw new FlacException("it has " + bits + " bits a sample, and the limit for FLAC is " + MAX_BITS);
        }
        in.seek(start + LENGTH);
        while (!last) {
            last = in.unsigned(8) >= 0x80;
            int length = in.unsigned(24);
            in.seek(in.position() + length);
        }
        return new StreamInfo(minBlock, maxBlock, channels, bits, samples, in.position());
    }
}
