package org.evobeat.core.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.TextFile;

/** Tells a text file's character set from its start, where the names and units are. */
final class Encoding {
    private static final int START_BYTES = 1 << 16;
    private static final Map<String, String> NO_TEXT = Map.of(
            "PK\u0003\u0004", "a workbook or a zip archive. Save it as CSV, or unpack it",
            "\u00d0\u00cf\u0011\u00e0", "an Excel workbook. Save it as CSV",
            "\u001f\u008b", "packed with gzip. Unpack it",
            "%PDF", "a PDF document, which holds a picture of the signal. Export the samples as CSV or EDF");

    private Encoding() {}

    static Charset of(Path file) {
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(START_BYTES);
        } catch (IOException e) {
            throw BadInputException.reading(file, e);
        }
        String bytes = new String(start, ISO_8859_1);
        NO_TEXT.forEach((magic, what) -> {
            if (bytes.startsWith(magic)) {
                throw new BadInputException("it is " + what);
            }
        });
        Charset charset = charsetOf(start);
        long controls = new String(start, charset)
                .chars()
                .filter(c -> c > 0 && c < '\t')
                .count();
        if (controls > start.length / 100) {
            throw new BadInputException("it is neither text, nor EDF, nor a WFDB record with its .hea file beside it");
        }
        return charset;
    }

    private static Charset charsetOf(byte[] start) {
        if (TextFile.isUtf16(start)) {
            return UTF_16;
        }
        if (isMostlyZero(start, 1) != isMostlyZero(start, 0)) {
            return isMostlyZero(start, 1) ? UTF_16LE : UTF_16BE;
        }
        boolean invalid = UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), false)
                .isError();
        return invalid ? Charset.forName("windows-1252") : UTF_8;
    }

    /** With no byte-order mark, UTF-16 shows in every other byte. */
    private static boolean isMostlyZero(byte[] start, int parity) {
        int pairs = Math.min(start.length, 256) / 2;
        return IntStream.range(0, pairs).filter(i -> start[2 * i + parity] == 0).count() > pairs / 2;
    }
}
