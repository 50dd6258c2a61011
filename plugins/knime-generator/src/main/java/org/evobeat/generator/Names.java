package org.evobeat.generator;

import java.util.Locale;

/** Turns a step's words into names and literals. */
final class Names {
    private Names() {}

    /** "WFDB Reader" becomes {@code wfdb-reader}. */
    static String slug(String title) {
        return title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    }

    /** The name of a nested type that serves a setting. */
    static String type(String key, String role) {
        return Character.toUpperCase(key.charAt(0)) + key.substring(1) + role;
    }

    static String literal(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }

    /** KNIME parses descriptions as markup, and a step's are plain text. */
    static String markupLiteral(String text) {
        return literal(text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
    }
}
