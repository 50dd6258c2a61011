package org.evobeat.core.wfdb;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.evobeat.core.BadInputException;

/**
 * The first matrix of a MATLAB file. WFDB only skips a preamble, so a file that MATLAB has saved again, in another
 * form, would be read as noise. This holds the header against the file's own word.
 *
 * @param start the place of its first value in the file
 * @param width the bytes of a value, or 0 unless they are plain integers
 */
record MatMatrix(long start, int width, int rows, int columns) {
    private static final int PREAMBLE = 320;
    private static final int MAX_NAME = 64;
    private static final int MATRIX = 14;
    private static final MatMatrix UNREADABLE = new MatMatrix(0, 0, 0, 0);

    /** Empty for any other kind of file. */
    static Optional<MatMatrix> find(Path file, FileChannel channel, SampleFormat format, long frameSize)
            throws IOException {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".mat")) {
            return Optional.empty();
        }
        byte[] start = Arrays.copyOf(Channels.newInputStream(channel).readNBytes(PREAMBLE), PREAMBLE);
        ByteBuffer bytes = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN);
        Optional<MatMatrix> matrix =
                new String(start, US_ASCII).startsWith("MATLAB") ? Optional.of(level5(bytes)) : level4(bytes);
        matrix.ifPresent(found -> found.check(file, format, frameSize));
        return matrix;
    }

    private static Optional<MatMatrix> level4(ByteBuffer bytes) {
        int width =
                switch (bytes.getInt(0)) {
                    case 0, 10 -> 0;
                    case 20 -> 4;
                    case 30, 40 -> 2;
                    case 50 -> 1;
                    default -> -1;
                };
        int name = bytes.getInt(16);
        boolean plausible = width >= 0 && bytes.getInt(4) > 0 && bytes.getInt(12) == 0 && name > 1 && name <= MAX_NAME;
        return plausible
                ? Optional.of(new MatMatrix(20 + name, width, bytes.getInt(4), bytes.getInt(8)))
                : Optional.empty();
    }

    private static MatMatrix level5(ByteBuffer bytes) {
        // An element of up to four bytes shares eight with its tag.
        int name = bytes.getShort(170) == 0 ? bytes.getInt(172) : 0;
        if (bytes.getInt(128) != MATRIX || bytes.getInt(156) != 8 || name < 0 || name > MAX_NAME) {
            return UNREADABLE;
        }
        int tag = 176 + (name + 7) / 8 * 8;
        int width =
                switch (bytes.getShort(tag)) {
                    case 1, 2 -> 1;
                    case 3, 4 -> 2;
                    case 5, 6 -> 4;
                    default -> 0;
                };
        return new MatMatrix(tag + (bytes.getShort(tag + 2) == 0 ? 8 : 4), width, bytes.getInt(160), bytes.getInt(164));
    }

    private void check(Path file, SampleFormat format, long frameSize) {
        if (width * Byte.SIZE != format.bits() || rows < 0 || columns < 0) {
            throw new BadInputException(file + " does not hold the " + format.bits()
                    + "-bit integers that its header promises. Save them in MATLAB with -v4, which does not compress");
        }
        if (rows != frameSize && rows != 1 && columns != 1) {
            throw new BadInputException(file + " has a matrix of " + rows + " rows, but its header needs " + frameSize
                    + ", with a column for each frame");
        }
    }

    long end() {
        return start + (long) rows * columns * width;
    }
}
