package org.evobeat.core.wfdb;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.wfdb.AnnotationReader.Entry;

/** The MIT format of WFDB's annot(5) page: a word for each annotation, and further words for its other fields. */
final class MitAnnotations {
    private final ByteBuffer words;
    private final Consumer<Entry> sink;
    private long time;
    private int code;
    private long entryTime;
    private int subtype;
    private int channel;
    private int number;
    private String note = "";

    private MitAnnotations(byte[] bytes, Consumer<Entry> sink) {
        this.words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        this.sink = sink;
    }

    static void decode(Path file, byte[] bytes, Consumer<Entry> sink, Monitor monitor) {
        MitAnnotations decoder = new MitAnnotations(bytes, sink);
        try {
            if (!decoder.readToEndMark()) {
                monitor.warn(file + " has no end mark, so it may be cut off");
            } else if (!decoder.isPadding()) {
                monitor.warn(file + " goes on after its end mark, and the rest is ignored");
            }
        } catch (BufferUnderflowException e) {
            throw new BadInputException(file + " is cut off in the middle of an annotation", e);
        }
    }

    private boolean readToEndMark() {
        boolean ended = false;
        while (!ended && words.hasRemaining()) {
            int word = Short.toUnsignedInt(words.getShort());
            int value = word & AnnotationCodes.MAX_VALUE;
            ended = word == 0;
            switch (word >> AnnotationCodes.VALUE_BITS) {
                case AnnotationCodes.SKIP -> time += AnnotationCodes.readInterval(words);
                case AnnotationCodes.NUMBER -> number = (byte) value;
                case AnnotationCodes.SUBTYPE -> subtype = (byte) value;
                case AnnotationCodes.CHANNEL -> channel = value & 0xFF;
                case AnnotationCodes.NOTE -> note = AnnotationCodes.readNote(words, value);
                default -> start(word >> AnnotationCodes.VALUE_BITS, value);
            }
        }
        start(0, 0);
        return ended;
    }

    /** An entry's other fields follow it, so it is complete only when the next begins. Code 0 only moves the time. */
    private void start(int nextCode, int delay) {
        if (code != 0) {
            sink.accept(new Entry(entryTime, code, subtype, channel, number, note));
        }
        time += delay;
        code = nextCode;
        entryTime = time;
        subtype = 0;
        note = "";
    }

    private boolean isPadding() {
        while (words.hasRemaining()) {
            if (words.get() != 0) {
                return false;
            }
        }
        return true;
    }
}
