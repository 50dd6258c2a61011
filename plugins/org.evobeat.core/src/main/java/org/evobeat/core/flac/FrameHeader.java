package org.evobeat.core.flac;

import static org.evobeat.core.flac.FlacException.require;

import java.io.IOException;

/**
 * The start of a frame, which holds a block of samples for each channel.
 *
 * @param position its first byte in the file
 * @param first the number of its first sample
 * @param layout the number of channels less one, or one of the three ways to store a pair
 */
record FrameHeader(long position, long first, int length, int layout) {
    static final int LEFT_SIDE = 8;
    static final int SIDE_RIGHT = 9;
    static final int MID_SIDE = 10;

    private static final int SYNC = 0x7FFC;
    private static final int[] BITS = {0, 8, 12, -1, 16, 20, 24, 32};

    /** Whether a frame can start with these two bytes. */
    static boolean isSync(int twoBytes) {
        return twoBytes >> 1 == SYNC;
    }

    static FrameHeader read(BitReader in, StreamInfo stream) throws IOException {
        long position = in.position();
        int sync = in.unsigned(16);
        require(isSync(sync), "the start of a frame");
        int lengthCode = in.unsigned(4);
        int rateCode = in.unsigned(4);
        int layout = in.unsigned(4);
        int bits = BITS[in.unsigned(3)];
        require(in.unsigned(1) == 0 && lengthCode != 0 && layout <= MID_SIDE, "a frame's header");
        long number = readNumber(in);
        int length = readLength(in, lengthCode);
        in.unsigned(
                switch (rateCode) {
                    case 12 -> 8;
                    case 13, 14 -> 16;
                    default -> 0;
                });
        in.unsigned(8);
        require(in.passes(Crc.HEADER, position), "the checksum of a frame's header");
        require((layout < LEFT_SIDE ? layout + 1 : 2) == stream.channels(), "a frame's number of channels");
        require(bits == 0 || bits == stream.bits(), "a frame's number of bits");
        require(length <= stream.maxBlock(), "a frame's length");
        // Early encoders varied the length without setting the bit that says so.
        boolean countsSamples = (sync & 1) == 1 || stream.minBlock() != stream.maxBlock();
        return new FrameHeader(position, countsSamples ? number : number * stream.maxBlock(), length, layout);
    }

    /** Up to 36 bits, coded as UTF-8 codes a character. */
    private static long readNumber(BitReader in) throws IOException {
        int lead = in.unsigned(8);
        int bytes = Integer.numberOfLeadingZeros(~(lead << 24));
        require(bytes != 1 && bytes != 8, "a frame's number");
        long number = lead & (0x7F >> bytes);
        for (int i = 1; i < bytes; i++) {
            require(in.unsigned(2) == 2, "a frame's number");
            number = number << 6 | in.unsigned(6);
        }
        return number;
    }

    private static int readLength(BitReader in, int code) throws IOException {
        return switch (code) {
            case 1 -> 192;
            case 2, 3, 4, 5 -> 144 << code;
            case 6 -> in.unsigned(8) + 1;
            case 7 -> in.unsigned(16) + 1;
            default -> 1 << code;
        };
    }

    long end() {
        return first + length;
    }

    /** Whether a channel holds the difference of a pair, which takes one more bit. */
    boolean isSide(int channel) {
        return layout >= LEFT_SIDE && channel == (layout == SIDE_RIGHT ? 0 : 1);
    }
}
