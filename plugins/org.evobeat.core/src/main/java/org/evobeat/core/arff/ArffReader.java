package org.evobeat.core.arff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.Parallel;
import org.evobeat.core.io.TextFile;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.jspecify.annotations.Nullable;

/**
 * Reads an ARFF file on all cores, with numbers as 32-bit floats. Weka's own reader would take several times as long
 * as learning from the file does.
 */
public final class ArffReader {
    private static final int STRETCH_BYTES = 1 << 20;
    private static final int MAX_LINE_BYTES = 64 << 20;
    private static final int MAX_ATTRIBUTES = 100_000;

    private final Path file;
    private final InputStream in;
    private final List<ArffAttribute> attributes = new ArrayList<>();
    private long linesRead;
    private int stretches;
    private @Nullable Stretch pending;
    private volatile boolean failed;

    /** Whole lines, and the place of this stretch among the file's. */
    private record Stretch(int place, byte[] bytes, int from, int to) {}

    private ArffReader(Path file, InputStream in) {
        this.file = file;
        this.in = in;
    }

    public static Table read(Path file) {
        try (InputStream in = openAsBytesOfUtf8(file)) {
            return new ArffReader(file, in).read();
        } catch (IOException e) {
            throw BadInputException.reading(file, e);
        }
    }

    private static InputStream openAsBytesOfUtf8(Path file) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file));
        in.mark(STRETCH_BYTES);
        byte[] start = in.readNBytes(4096);
        in.reset();
        String text = new String(start, ISO_8859_1);
        if (TextFile.isUtf16(start)
                || (!text.contains("\n") && text.stripTrailing().contains("\r"))) {
            in.close();
            return new ByteArrayInputStream(
                    TextFile.read(file, 512 << 20).replaceAll("\r\n?", "\n").getBytes(UTF_8));
        }
        in.skipNBytes(text.startsWith("\u00ef\u00bb\u00bf") ? 3 : 0);
        return in;
    }

    private Table read() throws IOException {
        pending = readHeader();
        SortedMap<Integer, ArffRows> byPlace = new ConcurrentSkipListMap<>();
        int threads = ForkJoinTask.inForkJoinPool()
                ? ForkJoinTask.getPool().getParallelism()
                : Runtime.getRuntime().availableProcessors();
        Parallel.map(Collections.nCopies(threads, byPlace), this::parseStretches, all -> "", Monitor.SILENT);
        List<ArffRows> parsed = List.copyOf(byPlace.values());
        for (ArffRows rows : parsed) {
            linesRead += rows.lines();
            if (rows.failure().isPresent()) {
                throw atNextLine(rows.failure().get());
            }
        }
        List<Column> columns = IntStream.range(0, attributes.size())
                .parallel()
                .mapToObj(a -> ArffRows.join(parsed, attributes.get(a), a))
                .toList();
        return new Table(
                new TableSpec(attributes.stream().map(ArffAttribute::spec).toList()), columns);
    }

    /** One thread's share: it reads a stretch whenever it is free, into the same buffer. */
    private boolean parseStretches(Map<Integer, ArffRows> byPlace) {
        try {
            for (Stretch stretch = next(new byte[0]); stretch != null; stretch = next(stretch.bytes())) {
                ArffRows rows = new ArffRows(attributes, stretch.bytes(), stretch.from(), stretch.to());
                byPlace.put(stretch.place(), rows);
                if (rows.failure().isPresent()) {
                    failed = true;
                }
            }
            return true;
        } catch (IOException e) {
            throw BadInputException.reading(file, e);
        }
    }

    /** Reads up to {@code @data}, and gives what was read beyond it. */
    private Stretch readHeader() throws IOException {
        Set<String> names = new HashSet<>();
        for (Stretch stretch = next(new byte[0]); stretch != null; stretch = next(stretch.bytes())) {
            for (int from = 0; from < stretch.to(); ) {
                int end = lineEnd(stretch.bytes(), from);
                boolean last = declare(new ArffLine(stretch.bytes(), from, end), names);
                linesRead++;
                from = end + 1;
                if (last) {
                    return new Stretch(stretch.place(), stretch.bytes(), from, stretch.to());
                }
            }
        }
        throw new BadInputException(file + " has no @data line: it is empty, cut off, or not ARFF");
    }

    /** Takes one line of the header, and says whether it is the last. */
    private boolean declare(ArffLine line, Set<String> names) {
        try {
            String keyword = line.isDone() ? "@relation" : line.word().toLowerCase(Locale.ROOT);
            if (keyword.equals("@attribute")) {
                ArffAttribute attribute = ArffAttribute.parse(line);
                attributes.add(attribute);
                if (!names.add(attribute.name()) || names.size() > MAX_ATTRIBUTES) {
                    throw new BadInputException(
                            names.size() > MAX_ATTRIBUTES
                                    ? "the limit is " + MAX_ATTRIBUTES + " attributes"
                                    : "two attributes are named \"" + attribute.name() + "\"");
                }
            } else if (!keyword.equals("@relation") && !(keyword.equals("@data") && !attributes.isEmpty())) {
                throw new BadInputException(
                        "an ARFF header is expected here: @relation, then @attribute lines, then @data");
            }
            return keyword.equals("@data");
        } catch (BadInputException e) {
            throw atNextLine(String.valueOf(e.getMessage()));
        }
    }

    /** About a stretch's worth of whole lines, each with its line feed, or null at the end. It may reuse the buffer. */
    private synchronized @Nullable Stretch next(byte[] buffer) throws IOException {
        if (pending != null) {
            Stretch first = pending;
            pending = null;
            return first;
        }
        byte[] bytes = buffer.length == 0 ? new byte[STRETCH_BYTES + STRETCH_BYTES / 8] : buffer;
        // Short lines, sparse or blank, would make a full stretch hold far more cells than bytes.
        int size = failed ? 0 : in.readNBytes(bytes, 0, attributes.size() > 1000 ? STRETCH_BYTES / 64 : STRETCH_BYTES);
        while (size > 0 && bytes[size - 1] != '\n') {
            if (size > MAX_LINE_BYTES) {
                throw new BadInputException(
                        file + " has a line longer than the limit of " + (MAX_LINE_BYTES >> 20) + " MB");
            }
            bytes = size + 2 * Long.BYTES < bytes.length ? bytes : Arrays.copyOf(bytes, 2 * bytes.length);
            int next = in.read();
            bytes[size++] = next < 0 ? (byte) '\n' : (byte) next;
        }
        return size == 0 ? null : new Stretch(stretches++, bytes, 0, size);
    }

    /** The next line feed. There must be one, and seven more bytes of the array after it. */
    static int lineEnd(byte[] bytes, int from) {
        for (int at = from; ; at += Long.BYTES) {
            long word = ArffLine.eightBytes(bytes, at) ^ 0x0A0A0A0A0A0A0A0AL;
            long zeroBytes = (word - 0x0101010101010101L) & ~word & 0x8080808080808080L;
            if (zeroBytes != 0) {
                return at + Long.numberOfTrailingZeros(zeroBytes) / Byte.SIZE;
            }
        }
    }

    private BadInputException atNextLine(String problem) {
        return new BadInputException(file + ", line " + (linesRead + 1) + ": " + problem);
    }
}
