package org.evobeat.core.wfdb;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.io.TextFile;
import org.evobeat.core.record.BeatNames;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Marks;

/** Reads an annotation file, and applies the clock and the labels that its first notes define. */
final class AnnotationReader {
    private static final int MAX_BYTES = 64 << 20;
    private static final String CLOCK = "## time resolution:";
    private static final Pattern RATE = Pattern.compile("\\s*(" + HeaderLine.REAL + ")(?:\\s.*)?", Pattern.DOTALL);
    private static final Pattern LABEL = Pattern.compile("\\s*(\\d{1,2})\\s+(\\S+)(?:\\s.*)?", Pattern.DOTALL);

    /** An annotation as its file has it. */
    record Entry(long time, int code, int subtype, int channel, int number, String note) {}

    private final Path file;
    private final Monitor monitor;
    private final String[] symbols = new String[AnnotationCodes.SKIP];
    private final Marks.Builder marks;
    private final BitSet warned = new BitSet();
    private double clock;
    private boolean defining;
    private int count;

    private AnnotationReader(Path file, Monitor monitor) {
        this.file = file;
        this.monitor = monitor;
        for (int code = 0; code < symbols.length; code++) {
            symbols[code] = AnnotationCodes.symbol(code);
        }
        byte[] bytes = TextFile.readBytes(RecordFolder.requireRegular(file), MAX_BYTES);
        // A mark takes six times as much memory as file, so they are counted before they are kept.
        decode(bytes, entry -> Limit.MARKS.check(++count, file), Monitor.SILENT);
        marks = new Marks.Builder(count);
        decode(bytes, this::accept, monitor);
    }

    /** Reads the marks, and counts their samples at {@code rate}. The file counts frames, unless it has a clock. */
    static List<Mark> read(Path file, double frameRate, double rate, Monitor monitor) {
        AnnotationReader reader = new AnnotationReader(file, monitor);
        double clock = reader.clock > 0 ? reader.clock : frameRate;
        Marks marks = reader.marks.build();
        return clock == rate
                ? marks
                : Marks.from(marks.stream().map(mark -> mark.at(Math.round(mark.sample() * rate / clock))));
    }

    static List<Mark> readAsCounted(Path file, Monitor monitor) {
        return new AnnotationReader(file, monitor).marks.build();
    }

    private void decode(byte[] bytes, Consumer<Entry> sink, Monitor listener) {
        if (AhaAnnotations.fit(bytes)) {
            AhaAnnotations.decode(file, bytes, sink, listener);
        } else {
            MitAnnotations.decode(file, bytes, sink, listener);
        }
    }

    private void accept(Entry entry) {
        if (entry.time() == 0 && entry.code() == AnnotationCodes.COMMENT) {
            define(entry.note());
        } else {
            marks.add(new Mark(
                    entry.time(),
                    symbols[entry.code()],
                    entry.subtype(),
                    entry.channel(),
                    entry.number(),
                    entry.note()));
        }
    }

    /** A comment at time 0 is about the file, and is no annotation. */
    private void define(String note) {
        Matcher label = LABEL.matcher(note);
        if (note.startsWith(CLOCK)) {
            Matcher rate = RATE.matcher(note.substring(CLOCK.length()));
            clock = rate.matches() ? Double.parseDouble(rate.group(1)) : 0;
            if (clock <= 0 || Double.isInfinite(clock)) {
                throw new BadInputException(file + " has a time resolution that is no rate above 0");
            }
        } else if (note.startsWith("## annotation type definitions")) {
            defining = true;
        } else if (note.startsWith("## end of definitions")) {
            defining = false;
        } else if (label.matches()) {
            defineLabel(Integer.parseInt(label.group(1)), label.group(2));
        }
    }

    /** Outside the table only a free code is defined, so that a note such as "5 mg given" renames no beats. */
    private void defineLabel(int code, String symbol) {
        if (code >= symbols.length || (!defining && AnnotationCodes.isStandard(code))) {
            return;
        }
        boolean beat = BeatNames.of(symbol).isPresent();
        if (beat != BeatNames.of(symbols[code]).isPresent() && !warned.get(code)) {
            warned.set(code);
            monitor.warn(file + " gives code " + code + " the label " + symbol + ", so its marks "
                    + (beat ? "count" : "do not count") + " as beats");
        }
        symbols[code] = symbol;
    }
}
