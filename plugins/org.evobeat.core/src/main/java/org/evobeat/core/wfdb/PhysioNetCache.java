package org.evobeat.core.wfdb;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.io.AtomicFile;
import org.evobeat.core.io.TextFile;

/** A folder of PhysioNet's databases. Each file is downloaded once, and enters only if its checksum is right. */
public final class PhysioNetCache {
    private static final String CHECKSUMS = "SHA256SUMS.txt";
    private static final int MAX_LISTING_BYTES = 64 << 20;
    private static final long MAX_FILE_BYTES = 1L << 30;
    private static final Pattern DATABASE = Pattern.compile("([a-z0-9][a-z0-9_-]*)(?:/(\\d+(?:\\.\\d+)*))?");

    private final URI server;
    private final Path folder;
    private final Downloader.Patience patience;

    PhysioNetCache(URI server, Path folder, Downloader.Patience patience) {
        this.server = server;
        this.folder = folder;
        this.patience = patience;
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
                Downloader.Patience.USUAL);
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
        Database copy = new Database(server.resolve(place), folder.resolve(place), new Downloader(patience, monitor));
        byte[] listing = copy.listing();
        Map<String, String> checksums =
                BadInputException.about(copy.local().resolve(CHECKSUMS), () -> Listing.parse(listing));
        List<String> wanted = records.isEmpty() ? recordsIn(checksums) : records;
        if (wanted.isEmpty()) {
            throw new BadInputException(copy.remote()
                    + " has no records outside its subfolders, which are not downloaded. Read a local copy instead");
        }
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
        copy.keep(listing);
        return copy.local();
    }

    private static List<String> recordsIn(Map<String, String> checksums) {
        return checksums.keySet().stream()
                .filter(file -> file.endsWith(".hea"))
                .map(file -> WfdbRecord.nameOf(Path.of(file)))
                .toList();
    }

    private record Database(URI remote, Path local, Downloader downloader) {
        byte[] listing() {
            return Files.exists(local.resolve(CHECKSUMS))
                    ? TextFile.readBytes(local.resolve(CHECKSUMS), MAX_LISTING_BYTES)
                    : downloader.fetch(remote.resolve(CHECKSUMS), MAX_LISTING_BYTES, Listing::parse);
        }

        /** A listing has no checksum of its own, so it is kept only once files have matched it. */
        void keep(byte[] listing) {
            if (!Files.exists(local.resolve(CHECKSUMS))) {
                AtomicFile.write(local.resolve(CHECKSUMS), out -> out.write(listing));
            }
        }

        Path file(String name, Map<String, String> checksums) {
            String expected = checksums.get(name);
            if (expected == null) {
                throw new BadInputException(remote + " has no file " + name);
            }
            Path file = local.resolve(name);
            if (!Files.exists(file)) {
                downloader.fetch(remote.resolve(name), file, MAX_FILE_BYTES, expected);
            }
            return file;
        }
    }
}
