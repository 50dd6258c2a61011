package org.evobeat.core.arff;

import java.io.IOException;
import java.io.InputStream;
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
    private static final int MAX_LINE_BYTES = 16 << 20;
    private static final int MAX_ATTRIBUTES = 100_000;
    private static final int MAX_NOMINAL_VALUES = 1_000_000;

    private final Path file;
    private final InputStream in;
    private final List<ArffAttribute> attributes = new ArrayList<>();
    private final SparseRoom room = new SparseRoom();
    private int nominalValues;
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
        try (InputStream in = ArffBytes.open(file)) {
            return new ArffReader(file, in).read();
        } catch (IOException e) {
            throw BadInputException.reading(file, e);
        }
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
                ArffRows rows = parse(stretch);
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

    private ArffRows parse(Stretch stretch) {
        return BadInputException.about(
                file, () -> new ArffRows(attributes, stretch.bytes(), stretch.from(), stretch.to(), room));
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
                ArffAttribute attribute = ArffAttribute.parse(line, MAX_NOMINAL_VALUES - nominalValues);
                nominalValues += attribute.values().size();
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
            if (keyword.equals("@data") && !line.isDone()) {
                throw new BadInputException("the rows must start on the line after @data");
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
        int size = failed ? 0 : in.readNBytes(bytes, 0, STRETCH_BYTES);
        int limit = size + MAX_LINE_BYTES;
        while (size > 0 && bytes[size - 1] != '\n') {
            if (size > limit) {
                throw new BadInputException(
                        file + " has a line longer than the limit of " + (MAX_LINE_BYTES >> 20) + " MB");
            }
            bytes = size + 2 * Long.BYTES < bytes.length
                    ? bytes
                    : Arrays.copyOf(bytes, bytes.length + 2 * STRETCH_BYTES);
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
