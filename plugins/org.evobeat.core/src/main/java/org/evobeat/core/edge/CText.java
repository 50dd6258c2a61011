package org.evobeat.core.edge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import org.evobeat.core.io.Numbers;

/** Any text or number, made safe for a C99 file. */
final class CText {
    private CText() {}

    static String number(float value) {
        if (Float.isInfinite(value)) {
            return value > 0 ? "EVOBEAT_INFINITY" : "-EVOBEAT_INFINITY";
        }
        String digits = Numbers.plainFloat(value);
        return (digits.contains(".") ? digits : digits + ".0") + "f";
    }

    static String string(String text) {
        StringBuilder literal = new StringBuilder("\"");
        for (byte next : text.getBytes(UTF_8)) {
            // A question mark could start a trigraph.
            boolean plain = next >= ' ' && next <= '~' && "\"\\?".indexOf(next) < 0;
            literal.append(plain ? String.valueOf((char) next) : String.format(Locale.ROOT, "\\%03o", next & 0xFF));
        }
        return literal.append('"').toString();
    }

    static String comment(String text) {
        return "/* " + text.replaceAll("[^ -~]|[*?\\\\]", "_") + " */";
    }

    /** The index keeps names apart that differ only in what C does not allow. */
    static String identifier(String prefix, int index, String name) {
        return prefix + index + "_"
                + name.substring(0, Math.min(48, name.length()))
                        .replace(" / ", " over ")
                        .replaceAll("\\W+$", "")
                        .replaceAll("\\W+", "_");
    }
}
