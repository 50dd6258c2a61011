package org.evobeat.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.evobeat.core.BadInputException;

/** Reads small text files however an editor saved them. */
public final class TextFile {
    private static final Charset WINDOWS_LATIN = Charset.forName("windows-1252");

    private TextFile() {}

    public static String read(Path file, int maxBytes) {
        return decode(readBytes(file, maxBytes));
    }

    public static byte[] readBytes(Path file, int maxBytes) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(maxBytes + 1);
            if (bytes.length > maxBytes) {
                throw new BadInputException(
                        file + " is larger than " + (maxBytes >> 20) + " MB, the limit for a file of its kind");
            }
            return bytes;
        } catch (IOException e) {
            throw BadInputException.reading(file, e);
        }
    }

    /** Follows a byte-order mark; without one, takes UTF-8 where the bytes are valid, else Windows-1252. */
    public static String decode(byte[] bytes) {
        return unicode(bytes).orElseGet(() -> new String(bytes, WINDOWS_LATIN));
    }

    /** For formats that allow no code page. Empty unless the bytes are UTF-8, or UTF-16 with a byte-order mark. */
    public static Optional<String> unicode(byte[] bytes) {
        if (isUtf16(bytes)) {
            return Optional.of(new String(bytes, StandardCharsets.UTF_16));
        }
        try {
            String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return Optional.of(text.startsWith("\uFEFF") ? text.substring(1) : text);
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    public static boolean isUtf16(byte[] start) {
        int mark = start.length < 2 ? 0 : (start[0] & 0xFF) << 8 | (start[1] & 0xFF);
        return mark == 0xFEFF || mark == 0xFFFE;
    }
}
