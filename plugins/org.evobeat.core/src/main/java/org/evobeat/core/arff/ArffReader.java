package org.evobeat.core.arff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.TextFile;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;

/**
 * Reads an ARFF file on all cores, with numbers as 32-bit floats. Weka's own reader would take several times as long
 * as learning from the file does.
 */
public final class ArffReader {
    private static final int STRETCH_BYTES = 1 << 20;
    private static final int STRETCHES_AT_ONCE = 16;
    private static final int MAX_LINE_BYTES = 64 << 20;
    private static final int MAX_ATTRIBUTES = 100_000;

    private final Path file;
    private final InputStream in;
    private final List<ArffAttribute> attributes = new ArrayList<>();
    private long linesRead;

    /** Whole lines, from some place in an array to its end. */
    private record Stretch(byte[] bytes, int from) {}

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
        List<ArffRows> parsed = new ArrayList<>();
        List<Stretch> batch = new ArrayList<>(List.of(readHeader()));
        while (!batch.isEmpty()) {
            for (ArffRows rows : batch.parallelStream()
                    .map(stretch -> new ArffRows(attributes, stretch.bytes(), stretch.from()))
                    .toList()) {
                linesRead += rows.lines();
                if (rows.failure().isPresent()) {
                    throw atNextLine(rows.failure().get());
                }
                parsed.add(rows);
            }
            batch.clear();
            while (batch.size() < STRETCHES_AT_ONCE && hasMore()) {
                batch.add(new Stretch(nextLines(), 0));
            }
        }
        List<Column> columns = IntStream.range(0, attributes.size())
                .parallel()
                .mapToObj(a -> ArffRows.join(parsed, attributes.get(a), a))
                .toList();
        return new Table(
                new TableSpec(attributes.stream().map(ArffAttribute::spec).toList()), columns);
    }

    /** Reads up to {@code @data}, and gives what was read beyond it. */
    private Stretch readHeader() throws IOException {
        Set<String> names = new HashSet<>();
        while (hasMore()) {
            byte[] bytes = nextLines();
            for (int from = 0; from < bytes.length; ) {
                int end = lineEnd(bytes, from);
                boolean last = declare(new ArffLine(bytes, from, end), names);
                linesRead++;
                from = end + 1;
                if (last) {
                    return new Stretch(bytes, from);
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

    private boolean hasMore() throws IOException {
        in.mark(1);
        boolean more = in.read() >= 0;
        in.reset();
        return more;
    }

    /** About a stretch's worth of whole lines, each with its line feed. */
    private byte[] nextLines() throws IOException {
        // Short lines, sparse or blank, would make a full stretch hold far more cells than bytes.
        int wanted = attributes.size() > 1000 ? STRETCH_BYTES / 64 : STRETCH_BYTES;
        byte[] start = new byte[wanted];
        int size = in.readNBytes(start, 0, wanted);
        ByteArrayOutputStream rest = new ByteArrayOutputStream();
        if (start[size - 1] != '\n') {
            for (int next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
                rest.write(next);
                if (rest.size() > MAX_LINE_BYTES) {
                    throw new BadInputException(
                            file + " has a line longer than the limit of " + (MAX_LINE_BYTES >> 20) + " MB");
                }
            }
            rest.write('\n');
        }
        byte[] lines = Arrays.copyOf(start, size + rest.size());
        System.arraycopy(rest.toByteArray(), 0, lines, size, rest.size());
        return lines;
    }

    static int lineEnd(byte[] bytes, int from) {
        int at = from;
        while (at < bytes.length && bytes[at] != '\n') {
            at++;
        }
        return at;
    }

    private BadInputException atNextLine(String problem) {
        return new BadInputException(file + ", line " + (linesRead + 1) + ": " + problem);
    }
}
