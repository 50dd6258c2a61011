package org.evobeat.core.table;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.io.Numbers;

/** A table as aligned columns of text, for a terminal. */
public final class TextTable {
    private TextTable() {}

    public static String of(Table table) {
        List<StringBuilder> lines =
                Stream.generate(StringBuilder::new).limit(table.rowCount() + 1L).toList();
        for (ColumnSpec spec : table.spec().columns()) {
            Column column = table.column(spec.name());
            List<String> cells = Stream.concat(
                            Stream.of(spec.name()),
                            IntStream.range(0, table.rowCount()).mapToObj(row -> cell(column, row)))
                    .toList();
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            for (int line = 0; line < cells.size(); line++) {
                String padding = " ".repeat(width - cells.get(line).length());
                lines.get(line)
                        .append(spec.type().isNumeric() ? padding + cells.get(line) : cells.get(line) + padding)
                        .append("  ");
            }
        }
        return lines.stream()
                .map(line -> line.toString().stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    private static String cell(Column column, int row) {
        return column.isMissing(row)
                ? "-"
                : column instanceof NumberColumn
                        ? Numbers.fixed(column.number(row), 2)
                        : String.valueOf(column.text(row));
    }
}
