package org.evobeat.core.wfdb;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.io.TextFile;
import org.evobeat.core.record.Mark;

/** Reads an annotation file in the MIT format of WFDB's annot(5) page. */
final class AnnotationReader {
    private static final int MAX_BYTES = 256 << 20;
    private static final Pattern CLOCK = Pattern.compile("## time resolution: *(\\d+\\.?\\d*)\\s*");

    private final ByteBuffer words;
    private final List<Mark> marks = new ArrayList<>();
    private long time;
    private int code;
    private long markTime;
    private int subtype;
    private int channel;
    private int number;
    private String note = "";

    private AnnotationReader(byte[] bytes) {
        words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Reads the marks, and counts their samples at {@code rate}. The file counts frames, unless it has a clock. */
    static List<Mark> read(Path file, double frameRate, double rate, Monitor monitor) {
        List<Mark> marks = readAll(file, monitor);
        double clock = marks.stream()
                .mapToDouble(AnnotationReader::clockOf)
                .filter(hertz -> hertz > 0)
                .findFirst()
                .orElse(frameRate);
        return marks.stream()
                .filter(mark -> clockOf(mark) == 0)
                .map(mark -> mark.at(Math.round(mark.sample() * rate / clock)))
                .toList();
    }

    static List<Mark> readAsCounted(Path file, Monitor monitor) {
        return readAll(file, monitor).stream()
                .filter(mark -> clockOf(mark) == 0)
                .toList();
    }

    /** The rate that a mark declares for the file, or 0 for an ordinary mark. */
    private static double clockOf(Mark mark) {
        Matcher clock = CLOCK.matcher(mark.note());
        return mark.sample() == 0 && clock.matches() ? Double.parseDouble(clock.group(1)) : 0;
    }

    private static List<Mark> readAll(Path file, Monitor monitor) {
        AnnotationReader reader = new AnnotationReader(TextFile.readBytes(file, MAX_BYTES));
        try {
            if (!reader.readToEndMark()) {
                monitor.warn(file + " has no end mark, so it may be cut off");
            }
        } catch (BufferUnderflowException e) {
            throw new BadInputException(file + " is cut off in the middle of an annotation", e);
        }
        return reader.marks;
    }

    private boolean readToEndMark() {
        boolean ended = false;
        while (!ended && words.hasRemaining()) {
            int word = Short.toUnsignedInt(words.getShort());
            int value = word & AnnotationCodes.MAX_VALUE;
            ended = word == 0;
            switch (word >> AnnotationCodes.VALUE_BITS) {
                case AnnotationCodes.SKIP -> time += words.getShort() << 16 | Short.toUnsignedInt(words.getShort());
                case AnnotationCodes.NUMBER -> number = (byte) value;
                case AnnotationCodes.SUBTYPE -> subtype = (byte) value;
                case AnnotationCodes.CHANNEL -> channel = value & 0xFF;
                case AnnotationCodes.NOTE -> note = readNote(value);
                default -> startMark(word >> AnnotationCodes.VALUE_BITS, value);
            }
        }
        startMark(0, 0);
        return ended;
    }

    /** A mark's other fields follow it, so it is complete only when the next begins. Code 0 only moves the time. */
    private void startMark(int nextCode, int delay) {
        if (code != 0) {
            marks.add(new Mark(markTime, AnnotationCodes.symbol(code), subtype, channel, number, note));
        }
        time += delay;
        code = nextCode;
        markTime = time;
        subtype = 0;
        note = "";
    }

    private String readNote(int length) {
        byte[] padded = new byte[length + length % 2];
        words.get(padded);
        int end = 0;
        while (end < length && padded[end] != 0) {
            end++;
        }
        return TextFile.decode(Arrays.copyOf(padded, end));
    }
}
