package org.evobeat.core.wfdb;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.evobeat.core.io.AtomicFile;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.Mark;

/** Writes the places, symbols and subtypes of marks as a WFDB annotation file. */
public final class AnnotationWriter {
    private AnnotationWriter() {}

    /** Writes marks that count samples at {@code rate}; where the record's frames count otherwise, the file says so. */
    public static void write(Path file, List<Mark> marks, double rate, double frameRate) {
        AtomicFile.write(file, out -> {
            if (rate != frameRate) {
                writeClock(out, rate);
            }
            long time = 0;
            for (Mark mark : marks) {
                long delay = mark.sample() - time;
                while (delay < 0 || delay > AnnotationCodes.MAX_VALUE) {
                    int skip = (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, delay));
                    writeCode(out, AnnotationCodes.SKIP, 0);
                    writeWord(out, skip >> 16);
                    writeWord(out, skip);
                    delay -= skip;
                }
                writeCode(out, AnnotationCodes.code(mark.symbol()), (int) delay);
                if (mark.subtype() != 0) {
                    writeCode(out, AnnotationCodes.SUBTYPE, mark.subtype() & 0xFF);
                }
                time = mark.sample();
            }
            writeWord(out, 0);
        });
    }

    private static void writeClock(OutputStream out, double rate) throws IOException {
        byte[] note = ("## time resolution: " + Numbers.plain(rate)).getBytes(US_ASCII);
        writeCode(out, AnnotationCodes.code("\""), 0);
        writeCode(out, AnnotationCodes.NOTE, note.length);
        out.write(Arrays.copyOf(note, note.length + note.length % 2));
    }

    private static void writeCode(OutputStream out, int code, int value) throws IOException {
        writeWord(out, code << AnnotationCodes.VALUE_BITS | value);
    }

    private static void writeWord(OutputStream out, int word) throws IOException {
        out.write(word);
        out.write(word >> 8);
    }
}
