package org.evobeat.core.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.evobeat.core.io.AtomicFile;
import org.evobeat.core.io.Csv;

/** Writes a table as CSV, with a header, and with empty cells for missing values. */
public final class CsvWriter {
    private CsvWriter() {}

    public static void write(Table table, Path file) {
        AtomicFile.writeText(file, out -> {
            out.write(Csv.line(table.spec().names()));
            List<String> cells = new ArrayList<>();
            for (int row = 0; row < table.rowCount(); row++) {
                cells.clear();
                for (Column column : table.columns()) {
                    cells.add(Objects.requireNonNullElse(column.text(row), ""));
                }
                out.write(Csv.line(cells));
            }
        });
    }
}
