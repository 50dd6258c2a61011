package org.evobeat.core.wfdb;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.record.EcgFile;
import org.evobeat.core.record.Lead;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.SampleReader;
import org.jspecify.annotations.Nullable;

/** A WFDB record on disk. Only its header is read until more is asked for. */
public final class WfdbRecord implements EcgFile {
    private static final String HEADER = ".hea";
    /** The noise stress records, such as 118e06, are MIT-BIH's 118 and 119 with noise added. */
    private static final Pattern NOISE_STRESS = Pattern.compile("(11[89])e_?\\d{1,2}");

    private final Header header;
    /** Found when first needed, as annotations are often kept without the signal files. */
    private volatile @Nullable Signals signals;

    private WfdbRecord(Header header) {
        this.header = header;
    }

    /** Opens a record by its header, with or without {@code .hea}. */
    public static WfdbRecord open(Path record) {
        return new WfdbRecord(HeaderParser.parse(headerOf(record)));
    }

    /**
     * The header of one record, or the headers of all records in a folder, sorted by name. The segments and layouts of
     * multi-segment records are left out.
     */
    public static List<Path> find(Path recordOrFolder) {
        List<Path> headers = headersIn(recordOrFolder);
        if (headers.size() == 1) {
            return headers;
        }
        Set<Path> parts = new HashSet<>();
        Set<Path> joined = new HashSet<>();
        for (Path file : headers) {
            tryToParse(file).ifPresent(header -> {
                if (header.isMultiSegment()) {
                    joined.add(file);
                    parts.addAll(RecordFolder.present(header));
                } else if (header.isLayout()) {
                    parts.add(file);
                }
            });
        }
        List<Path> records = headers.stream()
                .filter(file -> joined.contains(file) || !parts.contains(file))
                .toList();
        return records.isEmpty() ? headers : records;
    }

    /** A bad header still counts as a record, and is reported when its turn comes. */
    private static Optional<Header> tryToParse(Path file) {
        try {
            return Optional.of(HeaderParser.parse(file));
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    /** As {@link #find}, with the segments too. */
    static List<Path> headersIn(Path recordOrFolder) {
        if (!Files.isDirectory(recordOrFolder)) {
            return List.of(headerOf(recordOrFolder));
        }
        try (Stream<Path> files = Files.list(recordOrFolder)) {
            List<Path> headers = files.filter(
                            file -> isHeader(file) && !nameOf(file).startsWith("."))
                    .sorted(Comparator.comparing(WfdbRecord::nameOf))
                    .toList();
            if (headers.isEmpty()) {
                throw new BadInputException(recordOrFolder + " has no WFDB records: there is no .hea file in it");
            }
            return headers;
        } catch (IOException e) {
            throw BadInputException.reading(recordOrFolder, e);
        }
    }

    public static String nameOf(Path headerFile) {
        String name = String.valueOf(headerFile.getFileName());
        return name.substring(0, name.length() - HEADER.length());
    }

    public static boolean isHeader(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(HEADER);
    }

    private static Path headerOf(Path record) {
        if (Files.isDirectory(record)) {
            throw new BadInputException(record + " is a folder, where one record is needed");
        }
        Path named = isHeader(record) ? record : record.resolveSibling(record.getFileName() + HEADER);
        // Completing a name in a shell, or picking a file in a dialog, often lands on the record's other files.
        Path sibling = record.resolveSibling(
                String.valueOf(record.getFileName()).replaceFirst("(?i)\\.(dat|atr|mat)?$", HEADER));
        return Stream.of(named, sibling)
                .map(RecordFolder::inAnyCase)
                .filter(file -> isHeader(file) && Files.exists(file))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "There is no WFDB record or folder " + record + ": " + named + " does not exist"));
    }

    @Override
    public Path path() {
        return header.file();
    }

    @Override
    public String name() {
        return nameOf(header.file());
    }

    @Override
    public String patient() {
        Matcher noisy = NOISE_STRESS.matcher(name());
        return noisy.matches() ? noisy.group(1) : name();
    }

    /** The record's length, if its header says. */
    public OptionalLong frames() {
        return header.frames() == 0 ? OptionalLong.empty() : OptionalLong.of(header.frames());
    }

    /** Every file that its samples depend on, as far as they are there and can be read. */
    public List<Path> parts() {
        List<Path> named = RecordFolder.present(header);
        Stream<Path> ofSegments = named.stream()
                .filter(file -> header.isMultiSegment())
                .flatMap(segment -> tryToParse(segment).stream())
                .flatMap(segment -> RecordFolder.present(segment).stream());
        return Stream.concat(Stream.concat(Stream.of(header.file()), named.stream()), ofSegments)
                .toList();
    }

    /**
     * Brings the {@link #parts} of a record that is stored elsewhere to the copy of its header. It asks for no file
     * outside the header's folder.
     *
     * @param fetch puts a file in its place, or says that there is no such file
     */
    public void fetchParts(Predicate<Path> fetch) {
        List<Path> named = RecordFolder.fetch(header, fetch);
        if (header.isMultiSegment()) {
            named.forEach(segment -> tryToParse(segment).ifPresent(own -> RecordFolder.fetch(own, fetch)));
        }
    }

    private boolean hasAnnotations(String annotator) {
        return Files.exists(annotationFile(header.file(), annotator));
    }

    @Override
    public double frameRate() {
        return header.frameRate();
    }

    @Override
    public List<Lead> leads() {
        return signals().leads();
    }

    private Signals signals() {
        Signals found = signals;
        if (found == null) {
            found = Signals.of(header);
            if (found.leads().isEmpty()) {
                throw new BadInputException(header.file() + ": the record has no signals");
            }
            signals = found;
        }
        return found;
    }

    @Override
    public SampleReader read(int lead, long from, Monitor monitor) {
        header.warnings().forEach(monitor::warn);
        long first = Math.min(from, leads().get(lead).length());
        return new LeadReader(signals().stretches(lead, first, monitor), monitor);
    }

    static Path annotationFile(Path record, String annotator) {
        if (!annotator.matches("[\\w-]+")) {
            throw new BadInputException(
                    "\"" + annotator + "\" is no annotator. Give a file ending without its dot, such as atr");
        }
        return RecordFolder.inAnyCase(
                record.resolveSibling((isHeader(record) ? nameOf(record) : record.getFileName()) + "." + annotator));
    }

    /** The marks of one annotator, with their samples counted at {@code rate}. */
    public List<Mark> annotations(String annotator, double rate, Monitor monitor) {
        return AnnotationReader.read(annotationFile(header.file(), annotator), header.frameRate(), rate, monitor);
    }

    /** The marks of a record by its frames, or as the file counts them where it stands with no header beside it. */
    public static List<Mark> marksOf(Path record, String annotator, Monitor monitor) {
        Path file = annotationFile(record, annotator);
        if (Files.exists(file)
                && !isHeader(record)
                && !Files.exists(RecordFolder.inAnyCase(record.resolveSibling(record.getFileName() + HEADER)))) {
            return AnnotationReader.readAsCounted(file, monitor);
        }
        WfdbRecord opened = open(record);
        return opened.annotations(annotator, opened.frameRate(), monitor);
    }

    @Override
    public List<Mark> reference(String annotator, double rate, Monitor monitor) {
        return !annotator.isEmpty() && hasAnnotations(annotator) ? annotations(annotator, rate, monitor) : List.of();
    }
}
