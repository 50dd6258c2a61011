package org.evobeat.core.edf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.io.TextFile;
import org.evobeat.core.record.BeatNames;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Marks;

/** Reads the time-stamped annotation lists of EDF+: an onset, perhaps a duration, and texts that each end in byte 20. */
final class Annotations {
    private static final int MAX_RECORD_BYTES = 16 << 20;
    private static final int MAX_MARKS = 2_000_000;
    private static final int MAX_NOTE_CHARS = 1000;
    private static final long MAX_ALL_NOTE_CHARS = 16 << 20;
    private static final int STAMP_BYTES = 128;
    private static final Pattern LIST = Pattern.compile("[^\\x00]++");
    private static final Pattern TEXT = Pattern.compile("[^\\x14]++");
    private static final Pattern STAMP =
            Pattern.compile("([-+]?\\d{1,12}(?:[.,]\\d*+)?)(?:\\x15(\\d{1,12}(?:[.,]\\d*+)?)?)?\\x14");

    private final double origin;
    private final double rate;
    private final Marks.Builder marks = new Marks.Builder();
    private int count;
    private long noteChars;
    private long damaged;

    private Annotations(double origin, double rate) {
        this.origin = origin;
        this.rate = rate;
    }

    /** When a data record starts, in seconds after the header's start time; NaN if it does not say. */
    static double onset(Bytes file, Header header, long record) {
        Signal signal = header.annotationSignals().get(0);
        int length = Math.min(STAMP_BYTES, signal.samples() * header.width());
        Matcher stamp = STAMP.matcher(new String(file.copy(header.position(record, signal), length), ISO_8859_1));
        return stamp.lookingAt() ? seconds(stamp.group(1)) : Double.NaN;
    }

    /** All annotations in order, with their samples counted at {@code rate} from the time {@code origin}. */
    static List<Mark> read(
            Bytes file, Header header, double origin, double rate, Monitor monitor, Consumer<String> warn) {
        Annotations found = new Annotations(origin, rate);
        List<Signal> signals = header.annotationSignals();
        for (long record = 0; record < header.records() && !signals.isEmpty(); record++) {
            monitor.checkCancelled();
            for (Signal signal : signals) {
                int length = signal.samples() * header.width();
                if (length > MAX_RECORD_BYTES) {
                    throw new BadInputException("a data record has more than 16 MB of annotations");
                }
                Matcher list = LIST.matcher(new String(file.copy(header.position(record, signal), length), ISO_8859_1));
                while (list.find()) {
                    found.addList(list.group());
                }
            }
        }
        if (found.damaged > 0) {
            warn.accept(Numbers.grouped(found.damaged) + " lists of annotations have no valid onset, and are left out");
        }
        return found.marks.build().sorted();
    }

    private void addList(String list) {
        Matcher stamp = STAMP.matcher(list);
        if (!stamp.lookingAt()) {
            damaged += list.isBlank() ? 0 : 1;
            return;
        }
        long sample = Math.round((seconds(stamp.group(1)) - origin) * rate);
        double duration = stamp.group(2) == null ? 0 : seconds(stamp.group(2));
        Matcher texts = TEXT.matcher(list).region(stamp.end(), list.length());
        while (texts.find()) {
            String text = TextFile.decode(texts.group().getBytes(ISO_8859_1)).strip();
            if (!text.isEmpty()) {
                add(mark(sample, duration, text.substring(0, Math.min(text.length(), MAX_NOTE_CHARS))));
            }
        }
    }

    private void add(Mark mark) {
        marks.add(mark);
        noteChars += mark.note().length();
        if (++count > MAX_MARKS || noteChars > MAX_ALL_NOTE_CHARS) {
            throw new BadInputException(
                    "it has more than " + Numbers.grouped(MAX_MARKS) + " annotations, or 16 MB of their text");
        }
    }

    private static Mark mark(long sample, double duration, String text) {
        // After @@ comes the channel that the text is about. An R that lasts 30 s is a stage of sleep, not a beat.
        String symbol = text.startsWith("@@", 1) ? text.substring(0, 1) : text;
        if (duration <= 2 && BeatNames.ofClass(symbol).isPresent()) {
            return new Mark(sample, symbol);
        }
        boolean rhythm = text.startsWith("(") && text.matches("\\([A-Z0-9]+");
        return new Mark(sample, rhythm ? "+" : "\"", 0, 0, 0, text);
    }

    private static double seconds(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }
}
