package org.evobeat.core.arff;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.evobeat.core.BadInputException;
import org.evobeat.core.table.ColumnSpec;
import org.jspecify.annotations.Nullable;

/**
 * An {@code @attribute} line.
 *
 * @param values the declared values of a nominal attribute, in order, each as its own key
 */
record ArffAttribute(String name, Kind kind, Map<String, String> values) {
    private static final Pattern NUMERIC = Pattern.compile("numeric|real|integer");

    enum Kind {
        NUMERIC,
        NOMINAL,
        /** Free text or a date. */
        STRING
    }

    static ArffAttribute parse(ArffLine line, int maxValues) {
        String name = line.word();
        Map<String, String> values = new LinkedHashMap<>();
        Kind kind = line.take('{') ? nominal(line, values, maxValues) : kind(name, line);
        if (!line.isDone()) {
            throw unknownType(name);
        }
        return new ArffAttribute(name, kind, values);
    }

    private static Kind nominal(ArffLine line, Map<String, String> values, int maxValues) {
        while (!line.take('}')) {
            values.computeIfAbsent(line.word(), value -> value);
            if (values.size() > maxValues) {
                throw new BadInputException("the header declares more nominal values than the limit of a million");
            }
            line.take(',');
        }
        return Kind.NOMINAL;
    }

    private static Kind kind(String name, ArffLine line) {
        // KEEL's files, which BioHEL's users have, put a range after the type.
        String[] type = line.word().toLowerCase(Locale.ROOT).split("\\[", 2);
        if (NUMERIC.matcher(type[0]).matches()) {
            if (type.length > 1 || line.take('[') || line.take('(')) {
                line.skipRest();
            }
            return Kind.NUMERIC;
        }
        if (type[0].equals("date") && !line.isDone()) {
            // In "start date numeric", the third word is no format of a date.
            if (line.take('{')
                    || NUMERIC.matcher(line.word().toLowerCase(Locale.ROOT)).matches()) {
                throw unknownType(name);
            }
            line.skipRest();
        } else if (!type[0].equals("date") && !type[0].equals("string")) {
            throw unknownType(name);
        }
        return Kind.STRING;
    }

    private static BadInputException unknownType(String name) {
        return new BadInputException("the type of attribute \"" + name + "\" is not supported: it must be numeric,"
                + " string, date or a list in braces. A name with spaces needs quotes");
    }

    /** Reads a value that is not numeric. Equal nominal values share one string. */
    @Nullable
    String text(ArffLine line) {
        String value = line.value();
        if (value == null || kind == Kind.STRING) {
            return value;
        }
        String shared = values.get(value);
        if (shared == null) {
            throw new BadInputException("\"" + value + "\" is not a declared value of \"" + name + "\"");
        }
        return shared;
    }

    ColumnSpec spec() {
        return kind == Kind.NUMERIC ? ColumnSpec.number(name) : ColumnSpec.text(name);
    }
}
