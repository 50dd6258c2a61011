package org.evobeat.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.example.GroupReadSupport;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.evobeat.core.io.Numbers;

/** Reads a folder of Parquet files, with each value as a CSV file would have it. */
final class Tables {
    private Tables() {}

    static List<Map<String, String>> read(Path table) throws IOException {
        List<Map<String, String>> rows = new ArrayList<>();
        for (String part : names(table)) {
            try (ParquetReader<Group> reader = ParquetReader.builder(
                            new GroupReadSupport(),
                            new org.apache.hadoop.fs.Path(table.resolve(part).toUri()))
                    .build()) {
                for (Group row = reader.read(); row != null; row = reader.read()) {
                    rows.add(cells(row));
                }
            }
        }
        return rows;
    }

    /** Without the checksums that Hadoop hides beside local files. */
    static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> !name.endsWith(".crc"))
                    .sorted()
                    .toList();
        }
    }

    private static Map<String, String> cells(Group row) {
        Map<String, String> cells = new LinkedHashMap<>();
        for (Type field : row.getType().getFields()) {
            int index = cells.size();
            boolean number = field.asPrimitiveType().getPrimitiveTypeName() == PrimitiveTypeName.DOUBLE;
            if (row.getFieldRepetitionCount(index) == 0) {
                cells.put(field.getName(), "");
            } else {
                cells.put(
                        field.getName(),
                        number ? Numbers.plain(row.getDouble(index, 0)) : row.getValueToString(index, 0));
            }
        }
        return cells;
    }
}
