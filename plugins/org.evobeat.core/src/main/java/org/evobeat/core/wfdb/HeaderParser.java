package org.evobeat.core.wfdb;

import static org.evobeat.core.wfdb.HeaderLine.REAL;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.TextFile;

/** Reads a {@code .hea} file as WFDB's header(5) page specifies it. */
final class HeaderParser {
    private static final int MAX_BYTES = 4 << 20;
    private static final int MAX_WARNINGS = 5;
    private static final double DEFAULT_RATE = 250;
    private static final Pattern NAME = Pattern.compile("([^/]+)(?:/(\\d+))?");
    private static final Pattern RATE = Pattern.compile("(" + REAL + ")(/.*)?");
    private static final Pattern COUNTER = Pattern.compile("/" + REAL + "(?:\\(" + REAL + "\\))?");
    private static final Pattern START =
            Pattern.compile("(?:\\d{1,2}:){0,2}\\d{1,2}(?:\\.\\d*)?(?:\\h+\\d{1,2}/\\d{1,2}/\\d{1,4})?");

    private final Path file;
    private final Iterator<String> lines;
    private final List<String> warnings = new ArrayList<>();

    private HeaderParser(Path file, String text) {
        this.file = file;
        // Besides spaces, trim takes the padding and the end mark that old systems left.
        this.lines = text.lines()
                .map(line -> line.replace('\u00a0', ' ').trim().strip())
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .iterator();
    }

    static Header parse(Path file) {
        return new HeaderParser(file, TextFile.read(RecordFolder.requireRegular(file), MAX_BYTES)).parse();
    }

    private Header parse() {
        if (!lines.hasNext()) {
            throw new BadInputException(file + " is empty: it has no record line");
        }
        HeaderLine line = nextLine();
        Matcher name = NAME.matcher(line.field(0));
        if (!name.matches() || !line.isNumber(1)) {
            throw line.refuse("is not a record line, which starts with a plain name and the number of signals");
        }
        if (!isOwnName(name.group(1))) {
            line.warn("names another record than its file does");
        }
        double signals = line.count(1, "number of signals");
        Limit.SIGNALS.check(signals, file);
        double rate = line.size() > 2 ? rate(line) : DEFAULT_RATE;
        long frames = line.size() > 3 ? frames(line, 3) : 0;
        if (line.size() > 4 && !START.matcher(line.rest(4)).matches()) {
            line.warn("has a start that is not HH:MM:SS DD/MM/YYYY, which is ignored");
        }
        return name.group(2) == null
                ? singleSegment(rate, frames, (int) signals)
                : multiSegment(line, rate, frames, Double.parseDouble(name.group(2)));
    }

    /** Some databases put the signal file's ending on the record's name. */
    private boolean isOwnName(String name) {
        String own = WfdbRecord.nameOf(file);
        return name.equalsIgnoreCase(own) || name.startsWith(own + ".");
    }

    private double rate(HeaderLine line) {
        Matcher field = line.match(RATE, 2, "sampling rate");
        double rate = Double.parseDouble(field.group(1));
        if (rate <= 0) {
            throw line.refuse("needs a sampling rate above 0");
        }
        Limit.FRAME_RATE.check(rate, file);
        if (field.group(2) != null && !COUNTER.matcher(field.group(2)).matches()) {
            line.warn("has a counter frequency that cannot be understood, which is ignored");
        }
        return rate;
    }

    private long frames(HeaderLine line, int index) {
        double frames = line.count(index, "length");
        Limit.SAMPLES.check(frames, file);
        return (long) frames;
    }

    private Header singleSegment(double rate, long frames, int count) {
        List<Header.Signal> signals = new ArrayList<>();
        for (HeaderLine line : nextLines(count, "signals")) {
            Header.Signal signal = SignalLine.parse(line, signals.size() + 1);
            Limit.SAMPLES_PER_FRAME.check(signal.storage().samplesPerFrame(), file);
            signals.add(signal);
        }
        return new Header(file, rate, frames, List.copyOf(signals), List.of(), List.copyOf(warnings));
    }

    private Header multiSegment(HeaderLine recordLine, double rate, long frames, double count) {
        Limit.SEGMENTS.check(count, file);
        if (count == 0) {
            throw recordLine.refuse("needs at least one segment");
        }
        List<Header.Segment> segments = nextLines((int) count, "segments").stream()
                .map(line -> new Header.Segment(line.field(0), frames(line, 1)))
                .toList();
        long sum = segments.stream().mapToLong(Header.Segment::frames).sum();
        Limit.SAMPLES.check((double) sum, file);
        if (frames != 0 && frames != sum) {
            recordLine.warn("has a length that is not the sum of its segments. Their " + sum + " samples are read");
        }
        return new Header(file, rate, sum, List.of(), segments, List.copyOf(warnings));
    }

    private List<HeaderLine> nextLines(int declared, String what) {
        List<HeaderLine> found = new ArrayList<>();
        while (found.size() < declared && lines.hasNext()) {
            found.add(nextLine());
        }
        if (found.size() < declared) {
            throw new BadInputException(
                    file + " has " + declared + " " + what + " declared, but " + found.size() + " described");
        }
        if (lines.hasNext()) {
            nextLine().warn("follows the " + declared + " " + what + " that are declared, and is ignored");
        }
        return found;
    }

    private HeaderLine nextLine() {
        return new HeaderLine(file, lines.next(), warning -> {
            if (warnings.size() < MAX_WARNINGS) {
                warnings.add(warning);
            }
        });
    }
}
