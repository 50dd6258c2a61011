package org.evobeat.core.arff;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.evobeat.core.BadInputException;
import org.evobeat.core.table.ColumnSpec;
import org.jspecify.annotations.Nullable;

/**
 * An {@code @attribute} line.
 *
 * @param values the declared values of a nominal attribute, in order
 */
record ArffAttribute(String name, Kind kind, List<String> values, Map<String, String> declared) {
    enum Kind {
        NUMERIC,
        NOMINAL,
        /** Free text or a date. */
        STRING
    }

    static ArffAttribute parse(ArffLine line) {
        String name = line.word();
        if (line.take('{')) {
            List<String> values = new ArrayList<>();
            while (!line.take('}')) {
                values.add(line.word());
                line.take(',');
            }
            return new ArffAttribute(
                    name,
                    Kind.NOMINAL,
                    values,
                    values.stream().distinct().collect(Collectors.toMap(value -> value, value -> value)));
        }
        // KEEL's files, which BioHEL's users have, put a range after the type.
        String type = line.word().toLowerCase(Locale.ROOT).replaceFirst("\\[.*", "");
        Kind kind =
                switch (type) {
                    case "numeric", "real", "integer" -> Kind.NUMERIC;
                    case "string", "date" -> Kind.STRING;
                    default ->
                        throw new BadInputException(
                                "attribute \"" + name + "\" has the type \"" + type + "\", which is not supported");
                };
        return new ArffAttribute(name, kind, List.of(), Map.of());
    }

    /** Reads a value that is not numeric. Equal nominal values share one string. */
    @Nullable
    String text(ArffLine line) {
        String value = line.value();
        if (value == null || kind == Kind.STRING) {
            return value;
        }
        String shared = declared.get(value);
        if (shared == null) {
            throw new BadInputException("\"" + value + "\" is not a declared value of \"" + name + "\"");
        }
        return shared;
    }

    ColumnSpec spec() {
        return kind == Kind.NUMERIC ? ColumnSpec.number(name) : ColumnSpec.text(name);
    }
}
