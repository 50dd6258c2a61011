package org.evobeat.core.wfdb;

import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.TextFile;

/** A database's {@code SHA256SUMS.txt}. */
final class Listing {
    /** The program sha256sum starts a line with a backslash if it had to escape the name. */
    private static final Pattern ENTRY =
            Pattern.compile("\\\\?(\\p{XDigit}{64})[ \\t*]++(?:\\./)?(.+)", Pattern.DOTALL);
    /** Only files at the top of a database are taken, so no name in a listing can lead out of the cache. */
    private static final Pattern PLAIN_NAME = Pattern.compile("\\w[\\w.-]{0,199}");

    private Listing() {}

    /** The checksum of each file, by its name. */
    static Map<String, String> parse(byte[] bytes) {
        Map<String, String> checksums = new TreeMap<>();
        Iterator<String> lines = TextFile.decode(bytes)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .iterator();
        do {
            Matcher entry = ENTRY.matcher(lines.hasNext() ? lines.next() : "");
            if (!entry.matches()) {
                throw new BadInputException("it is cut off, or is no list of checksums");
            }
            if (PLAIN_NAME.matcher(entry.group(2)).matches()) {
                checksums.put(entry.group(2), entry.group(1).toLowerCase(Locale.ROOT));
            }
        } while (lines.hasNext());
        return checksums;
    }
}
