package org.evobeat.core.io;

import java.nio.file.Path;
import java.util.Locale;

/** The two parts of a file's name. */
public final class FileNames {
    private FileNames() {}

    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** In lower case and without its dot; empty if there is none. */
    public static String ending(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') > 0
                ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
                : "";
    }
}
