package org.evobeat.core.csv;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evobeat.core.timeline.Spacing;

/** A file's first rows as one separator splits them, and where among them the numbers start. Empty rows are left out. */
final class Block {
    private static final int MAX_CELLS = 50_000;
    private static final int MAX_CHARS = 2 << 20;
    /** The last rows that show what a row of data looks like. */
    private static final int MODEL_ROWS = 5;
    /** The rows of data in a run that show that the lines above the data have ended. */
    private static final int RUN = 3;

    private final char separator;
    private final List<Line> lines;
    private final List<Integer> valueColumns;
    private final int start;
    private final List<Line> data;

    private Block(char separator, List<Line> lines) {
        this.separator = separator;
        this.lines = lines;
        valueColumns = valueColumnsOf(lines);
        int[] kept = IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).isComment())
                .toArray();
        int end = kept.length;
        while (end > 0 && !isData(lines.get(kept[end - 1]))) {
            end--;
        }
        int first = 0;
        for (int i = 0; i < end && i < first + RUN; i++) {
            first = isData(lines.get(kept[i])) ? first : i + 1;
        }
        start = end == 0 ? lines.size() : kept[first];
        data = lines.subList(start, lines.size()).stream().filter(this::isData).toList();
    }

    static Block read(Path file, Charset charset, char separator) {
        List<Line> lines = new ArrayList<>();
        long cells = 0;
        long chars = 0;
        try (Rows rows = new Rows(file, charset, separator)) {
            while (lines.size() < Spacing.ROWS && cells < MAX_CELLS && chars < MAX_CHARS && rows.next()) {
                Line line = rows.isAllEmpty() ? null : Line.of(rows);
                if (line != null && (line.hasText() || line.hasValue())) {
                    lines.add(line);
                    cells += line.cells().size();
                    chars += rows.raw().length();
                }
            }
        }
        return new Block(separator, lines);
    }

    private static List<Integer> valueColumnsOf(List<Line> lines) {
        List<Line> all = lines.stream()
                .filter(line -> line.hasValue() && !line.isComment())
                .toList();
        List<Line> last = all.subList(Math.max(0, all.size() - MODEL_ROWS), all.size());
        List<Line> pure = last.stream().filter(line -> !line.hasText()).toList();
        List<Line> models = pure.isEmpty() ? last : pure;
        int width = models.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        return IntStream.range(0, width)
                .filter(column -> {
                    long values = models.stream()
                            .filter(line -> line.kind(column).isValue())
                            .count();
                    long texts = models.stream()
                            .filter(line -> line.kind(column) == Cell.TEXT)
                            .count();
                    return values > 0 && values >= texts;
                })
                .boxed()
                .toList();
    }

    boolean isData(Line line) {
        return valueColumns.stream().anyMatch(column -> line.kind(column).isValue())
                && valueColumns.stream().noneMatch(column -> line.kind(column) == Cell.TEXT);
    }

    char separator() {
        return separator;
    }

    List<Line> lines() {
        return lines;
    }

    List<Integer> valueColumns() {
        return valueColumns;
    }

    List<Line> above() {
        return lines.subList(0, start);
    }

    List<Line> data() {
        return data;
    }

    /** The most common number of cells in a row of data. */
    int width() {
        TreeMap<Integer, Long> rowsByCount =
                data.stream().collect(Collectors.groupingBy(Line::count, TreeMap::new, Collectors.counting()));
        return rowsByCount.descendingMap().entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    /** How well the separator explains the file: the digits that end up in numbers and times. */
    long digits() {
        return data.stream()
                .flatMap(line -> IntStream.range(0, line.cells().size())
                        .filter(column -> line.kind(column).isValue())
                        .mapToObj(line::cell))
                .flatMapToInt(String::chars)
                .filter(Character::isDigit)
                .count();
    }

    /** A column's numbers, with NaN for its other cells. */
    double[] numbers(int column, Decimals decimals) {
        return data.stream()
                .mapToDouble(line -> decimals.parse(line.cell(column)))
                .toArray();
    }

    /** Whether most of what a column holds is of one kind. */
    boolean holds(int column, Cell kind) {
        List<Cell> kinds = data.stream()
                .map(line -> line.kind(column))
                .filter(each -> each != Cell.MISSING)
                .toList();
        return 2 * kinds.stream().filter(kind::equals).count() > kinds.size();
    }
}
