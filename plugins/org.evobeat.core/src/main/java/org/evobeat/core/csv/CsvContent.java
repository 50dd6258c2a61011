package org.evobeat.core.csv;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.record.ReadOptions.DecimalMark;

/** What a text file's first lines show it to be, so that a folder's other tables are not taken for records. */
public enum CsvContent {
    /** It names a lead, a voltage or a sampling rate. */
    SIGNAL,
    /** Columns of numbers with no header, or with a time among them; or a single column. */
    NUMBERS,
    /** Columns of numbers whose names say nothing of a signal. */
    NAMED_NUMBERS,
    /** A table with columns of text and no sign of a signal, such as a list of patients. */
    OTHER_TABLE,
    /** A table of beats or marks that EvoBeat wrote. */
    RESULT,
    /** Opening it would give the reason. */
    UNREADABLE;

    private static final String RESULT_HEADER =
            "(record,(patient,)?)?(sample,(label|symbol|actual|predicted)|actual,predicted)(,.*)?";

    public static CsvContent of(Path file) {
        try {
            Charset charset = Encoding.of(file);
            if (Readings.watchHeader(file, charset).isPresent()) {
                return SIGNAL;
            }
            Block commas = Block.read(file, charset, ',');
            if (!commas.lines().isEmpty() && commas.lines().get(0).raw().matches(RESULT_HEADER)) {
                return RESULT;
            }
            List<Line> lines = commas.lines();
            if (commas.data().isEmpty()
                    && lines.size() > 1
                    && lines.get(0).count() > 1
                    && lines.stream()
                            .allMatch(line -> line.count() == lines.get(0).count()
                                    && line.raw().chars().noneMatch(c -> ";\t|".indexOf(c) >= 0))) {
                return OTHER_TABLE;
            }
            Block block = Dialect.of(file, charset, DecimalMark.POINT).block();
            return of(block, Heading.of(block));
        } catch (BadInputException e) {
            return UNREADABLE;
        }
    }

    private static CsvContent of(Block block, Heading heading) {
        boolean namesSignal = IntStream.range(0, heading.names().size())
                .anyMatch(column -> heading.name(column).isSignal() && !block.holds(column, Cell.TEXT));
        if (namesSignal || heading.rate().isPresent()) {
            return SIGNAL;
        }
        if (IntStream.range(0, Math.min(block.width(), Rows.MAX_CELLS))
                .anyMatch(column -> block.holds(column, Cell.TEXT))) {
            return OTHER_TABLE;
        }
        return heading.names().size() < 2 || heading.name(0).isTime() ? NUMBERS : NAMED_NUMBERS;
    }

    static boolean isResult(Heading heading) {
        return heading.names().stream()
                .map(ColumnName::name)
                .collect(Collectors.joining(","))
                .matches(RESULT_HEADER);
    }
}
