package org.evobeat.core.arff;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.io.AtomicFile;
import org.evobeat.core.model.Cascade;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TextColumn;

/** Writes tables as ARFF, with the class last. Files written together declare the same values in the same order. */
public final class ArffWriter {
    private static final String CLASS = "class";
    private static final Pattern PLAIN = Pattern.compile("[\\w./+-]+");

    private final List<String> features;
    private final String classColumn;
    private final String normalClass;

    /** With a normal class, all other classes are written as X. With none, the empty text, they stay as they are. */
    public ArffWriter(List<String> features, String classColumn, String normalClass) {
        this.features = List.copyOf(features);
        this.classColumn = classColumn;
        this.normalClass = normalClass;
    }

    /** Writes each table to its file, after checking them all. */
    public void write(String relation, Map<Path, Table> files, Monitor monitor) {
        String header = header(relation, files.values());
        double rows = files.values().stream().mapToInt(Table::rowCount).sum();
        double done = 0;
        for (Map.Entry<Path, Table> file : files.entrySet()) {
            Monitor part = monitor.part(done / rows, (done + file.getValue().rowCount()) / rows);
            AtomicFile.writeText(file.getKey(), out -> {
                out.write(header);
                writeRows(file.getValue(), out, part);
            });
            done += file.getValue().rowCount();
        }
    }

    private String header(String relation, Collection<Table> tables) {
        StringBuilder header = new StringBuilder("@relation " + quote(relation) + "\n\n");
        for (String feature : features) {
            Set<Boolean> numeric = tables.stream()
                    .map(table -> table.spec().require(feature).type().isNumeric())
                    .collect(Collectors.toSet());
            if (numeric.size() > 1) {
                throw new BadInputException(
                        "Column \"" + feature + "\" holds numbers in one table and text in the other");
            }
            String type =
                    numeric.contains(true) ? "numeric" : nominal(tables.stream().map(table -> table.column(feature)));
            header.append("@attribute ")
                    .append(quote(feature))
                    .append(' ')
                    .append(type)
                    .append('\n');
        }
        if (!normalClass.isEmpty()
                && tables.stream()
                        .noneMatch(table ->
                                TextColumn.distinct(table.column(classColumn)).contains(normalClass))) {
            throw new BadInputException("No row has the normal class \"" + normalClass + "\"");
        }
        String name = features.contains(CLASS) ? classColumn : CLASS;
        return header + "@attribute " + quote(name) + " "
                + nominal(tables.stream().map(this::classes)) + "\n\n@data\n";
    }

    private static String nominal(Stream<Column> columns) {
        return columns.flatMap(column -> TextColumn.distinct(column).stream())
                .distinct()
                .sorted()
                .map(ArffWriter::quote)
                .collect(Collectors.joining(",", "{", "}"));
    }

    private Column classes(Table table) {
        Column labels = table.column(classColumn);
        return TextColumn.generate(labels.size(), row -> {
            String label = labels.text(row);
            return label == null || normalClass.isEmpty() || label.equals(normalClass) ? label : Cascade.OTHER;
        });
    }

    private void writeRows(Table table, Writer out, Monitor monitor) throws IOException {
        List<Column> columns = Stream.concat(features.stream().map(table::column), Stream.of(classes(table)))
                .toList();
        int batch = 2048;
        for (int first = 0; first < table.rowCount(); first += batch) {
            monitor.progress(first / (double) table.rowCount(), "Writing rows");
            for (String line : IntStream.range(first, Math.min(table.rowCount(), first + batch))
                    .parallel()
                    .mapToObj(row -> line(columns, row))
                    .toList()) {
                out.write(line);
            }
        }
    }

    private static String line(List<Column> columns, int row) {
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (Column column : columns) {
            String text = column.text(row);
            line.add(text == null ? "?" : column instanceof TextColumn ? quote(text) : text);
        }
        return line.toString();
    }

    private static String quote(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        return "'"
                + text.replace("\\", "\\\\")
                        .replace("'", "\\'")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                        .replace("\t", "\\t")
                + "'";
    }
}
