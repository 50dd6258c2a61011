package org.evobeat.core.wfdb;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.record.EcgFile;
import org.evobeat.core.record.Lead;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.SampleReader;

/** A WFDB record on disk. Only its header is read until more is asked for. */
public final class WfdbRecord implements EcgFile {
    private static final String HEADER = ".hea";
    /** The noise stress records, such as 118e06, are MIT-BIH's 118 and 119 with noise added. */
    private static final Pattern NOISE_STRESS = Pattern.compile("(11[89])e_?\\d{1,2}");

    private final Header header;

    private WfdbRecord(Header header) {
        this.header = header;
    }

    /** Opens a record by its header, with or without {@code .hea}. */
    public static WfdbRecord open(Path record) {
        return new WfdbRecord(HeaderParser.parse(headerOf(record)));
    }

    /** The header of one record, or the headers of all records in a folder, sorted by name. */
    public static List<Path> find(Path recordOrFolder) {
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

    private static boolean isHeader(Path file) {
        return file.toString().endsWith(HEADER);
    }

    private static Path headerOf(Path record) {
        if (Files.isDirectory(record)) {
            throw new BadInputException(record + " is a folder, where one record is needed");
        }
        Path named = isHeader(record) ? record : record.resolveSibling(record.getFileName() + HEADER);
        // Completing a name in a shell, or picking a file in a dialog, often lands on the record's other files.
        Path sibling =
                record.resolveSibling(String.valueOf(record.getFileName()).replaceFirst("\\.(dat|atr|mat)?$", HEADER));
        return Stream.of(named, sibling)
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

    public boolean hasAnnotations(String annotator) {
        return Files.exists(annotationFile(header.file(), annotator));
    }

    /** The marks of a file that lies elsewhere, counted in this record's frames. */
    public List<Mark> annotationsIn(Path file, Monitor monitor) {
        return AnnotationReader.read(file, frameRate(), frameRate(), monitor);
    }

    @Override
    public double frameRate() {
        return header.frameRate();
    }

    @Override
    public List<Lead> leads() {
        if (header.signals().isEmpty()) {
            throw new BadInputException(header.file() + ": the record has no signals");
        }
        return IntStream.range(0, header.signals().size())
                .mapToObj(index -> SignalFile.describe(header, index))
                .toList();
    }

    @Override
    public SampleReader read(int lead, long from, Monitor monitor) {
        return SignalFile.open(header, lead, from, monitor);
    }

    private static Path annotationFile(Path record, String annotator) {
        if (!annotator.matches("[\\w-]+")) {
            throw new BadInputException(
                    "\"" + annotator + "\" is no annotator. Give a file ending without its dot, such as atr");
        }
        return record.resolveSibling((isHeader(record) ? nameOf(record) : record.getFileName()) + "." + annotator);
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
                && !Files.exists(record.resolveSibling(record.getFileName() + HEADER))) {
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
