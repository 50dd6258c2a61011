package org.evobeat.core.wfdb;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.io.TextFile;

/** A folder of PhysioNet's databases. Each file is downloaded once, and enters only if its checksum is right. */
public final class PhysioNetCache {
    private static final String CHECKSUMS = "SHA256SUMS.txt";
    private static final int MAX_LISTING_BYTES = 64 << 20;
    private static final long MAX_FILE_BYTES = 1L << 30;
    private static final Pattern DATABASE = Pattern.compile("([a-z0-9][a-z0-9_-]*)(?:/(\\d+(?:\\.\\d+)*))?");
    private static final Pattern ENTRY = Pattern.compile("([0-9a-f]{64})[ \\t*]+(.+)");
    /** Only files at the top of a database are taken, so no name in a listing can lead out of the cache. */
    private static final Pattern PLAIN_NAME = Pattern.compile("\\w[\\w.-]*");

    private final URI server;
    private final Path folder;
    private final Duration firstPause;

    PhysioNetCache(URI server, Path folder, Duration firstPause) {
        this.server = server;
        this.folder = folder;
        this.firstPause = firstPause;
    }

    /** The user's cache. The environment variables EVOBEAT_CACHE and EVOBEAT_MIRROR move it and its server. */
    public static PhysioNetCache standard() {
        String server = System.getenv().getOrDefault("EVOBEAT_MIRROR", "https://physionet.org/files");
        if (!server.matches("https?://[\\w.:~%/\\[\\]-]+")) {
            throw new BadInputException("EVOBEAT_MIRROR must be an http or https address, but is " + server);
        }
        String home =
                Path.of(System.getProperty("user.home"), ".cache", "evobeat").toString();
        return new PhysioNetCache(
                URI.create(server.endsWith("/") ? server : server + "/"),
                Path.of(System.getenv().getOrDefault("EVOBEAT_CACHE", home)),
                Duration.ofSeconds(1));
    }

    /**
     * Makes sure that the named records are there, or all if none is named, and gives their folder.
     *
     * @param database a name such as {@code mitdb}, for version 1.0.0, or one such as {@code mitdb/1.0.0}
     */
    public Path fetch(String database, List<String> records, String annotator, Monitor monitor) {
        Matcher name = DATABASE.matcher(database.strip());
        if (!name.matches()) {
            throw new BadInputException(
                    "\"" + database + "\" is not the name of a PhysioNet database, such as mitdb or mitdb/1.0.0");
        }
        String place = name.group(1) + "/" + Objects.requireNonNullElse(name.group(2), "1.0.0") + "/";
        Database copy = new Database(server.resolve(place), folder.resolve(place), new Downloader(firstPause, monitor));
        Map<String, String> checksums = copy.checksums();
        List<String> wanted = records.isEmpty() ? recordsIn(checksums) : records;
        for (int i = 0; i < wanted.size(); i++) {
            String record = wanted.get(i);
            monitor.progress(i / (double) wanted.size(), "Fetching " + place + record);
            Path header = copy.file(record + ".hea", checksums);
            Header parsed = HeaderParser.parse(header);
            for (String named : parsed.fileNames()) {
                Path file = copy.file(named, checksums);
                if (parsed.isMultiSegment()) {
                    HeaderParser.parse(file).fileNames().forEach(signals -> copy.file(signals, checksums));
                }
            }
            if (checksums.containsKey(record + "." + annotator)) {
                copy.file(record + "." + annotator, checksums);
            }
        }
        return copy.local();
    }

    private static List<String> recordsIn(Map<String, String> checksums) {
        return checksums.keySet().stream()
                .filter(file -> file.endsWith(".hea"))
                .map(file -> WfdbRecord.nameOf(Path.of(file)))
                .toList();
    }

    private record Database(URI remote, Path local, Downloader downloader) {
        Map<String, String> checksums() {
            Path listing = local.resolve(CHECKSUMS);
            if (!Files.exists(listing)) {
                downloader.fetch(remote.resolve(CHECKSUMS), listing, MAX_LISTING_BYTES, (sha256, start) -> {
                    if (!ENTRY.matcher(new String(start, UTF_8)).lookingAt()) {
                        throw new IOException("the server sent something that is no list of checksums");
                    }
                });
            }
            Map<String, String> checksums = new TreeMap<>();
            TextFile.read(listing, MAX_LISTING_BYTES)
                    .lines()
                    .map(ENTRY::matcher)
                    .filter(entry -> entry.matches()
                            && PLAIN_NAME.matcher(entry.group(2)).matches())
                    .forEach(entry -> checksums.put(entry.group(2), entry.group(1)));
            return checksums;
        }

        Path file(String name, Map<String, String> checksums) {
            String expected = checksums.get(name);
            if (expected == null) {
                throw new BadInputException(remote + " has no file " + name);
            }
            Path file = local.resolve(name);
            if (!Files.exists(file)) {
                downloader.fetch(remote.resolve(name), file, MAX_FILE_BYTES, (sha256, start) -> {
                    if (!sha256.equals(expected)) {
                        throw new IOException("its checksum is wrong");
                    }
                });
            }
            return file;
        }
    }
}
