package org.evobeat.core.wfdb;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.wfdb.AnnotationReader.Entry;

/** The AHA format of WFDB's annot(5) page: sixteen bytes for each annotation. */
final class AhaAnnotations {
    private static final int SIZE = 16;
    private static final int NOTE_SIZE = 6;
    private static final byte END = (byte) 0xFF;
    private static final String LETTERS = "EFNOPQRUV[]";
    /** What each of the letters is in the MIT format. */
    private static final String SYMBOLS = "EFN\"/Qr~V[]";

    private AhaAnnotations() {}

    /** Whether the bytes start with an unused byte, a letter, a time and the serial number 1. */
    static boolean fit(byte[] bytes) {
        return bytes.length >= SIZE
                && bytes[0] == 0
                && LETTERS.indexOf(bytes[1]) >= 0
                && bytes[6] == 1
                && bytes[7] == 0;
    }

    static void decode(Path file, byte[] bytes, Consumer<Entry> sink, Monitor monitor) {
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (bytes[9] == 0) {
            monitor.warn(file + " may come from an AHA tape, whose times are milliseconds. They are read as samples");
        }
        while (in.hasRemaining() && in.get() != END) {
            int letter = in.remaining() < SIZE - 1 ? -1 : LETTERS.indexOf(in.get());
            if (letter < 0) {
                throw new BadInputException(file + " is in the AHA format, and is damaged or cut off");
            }
            int time = AnnotationCodes.readInterval(in);
            in.position(in.position() + Short.BYTES);
            int subtype = in.get();
            // WFDB adds the finer MIT code.
            int code = in.get();
            if (code <= 0 || code >= AnnotationCodes.SKIP) {
                code = AnnotationCodes.code(SYMBOLS.substring(letter, letter + 1));
            }
            boolean unreadable = LETTERS.charAt(letter) == 'U' && subtype == 0;
            sink.accept(
                    new Entry(time, code, unreadable ? -1 : subtype, 0, 0, AnnotationCodes.readNote(in, NOTE_SIZE)));
        }
    }
}
