package org.evobeat.core.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.csv.CsvFile;
import org.evobeat.core.edf.EdfFile;
import org.evobeat.core.io.FileNames;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.EcgFile;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.ReadOptions;
import org.evobeat.core.wfdb.MarksBeside;
import org.evobeat.core.wfdb.WfdbRecord;

/** Finds and opens WFDB records, EDF files and CSV files. */
public final class EcgFiles {
    static final Set<String> EDF_ENDINGS = Set.of("edf", "bdf", "rec");
    static final Set<String> TEXT_ENDINGS = Set.of("csv", "tsv", "txt");

    private static final Set<String> WFDB_PARTS = Set.of("dat", "atr", "mat");
    private static final int TELLING_TEXT_BYTES = 1 << 20;

    private EcgFiles() {}

    /** The one record that this names, or the records in this folder, sorted by name. A WFDB record is its header. */
    public static List<Path> find(Path fileOrFolder, Monitor monitor) {
        if (Files.isDirectory(fileOrFolder)) {
            return Folder.records(fileOrFolder, monitor);
        }
        return isWfdb(fileOrFolder) ? WfdbRecord.find(fileOrFolder) : List.of(fileOrFolder);
    }

    /** As {@link #find}, for a folder that may have no record. */
    public static List<Path> recordsIn(Path folder, Monitor monitor) {
        return Folder.recordsIfAny(folder, monitor);
    }

    /** How many of a file's first bytes {@link #recordsIn} goes by. Empty if it takes no notice of such a file. */
    public static OptionalInt tellingBytes(Path file) {
        if (WfdbRecord.isHeader(file) || TEXT_ENDINGS.contains(FileNames.ending(file))) {
            return OptionalInt.of(WfdbRecord.isHeader(file) ? Integer.MAX_VALUE : TELLING_TEXT_BYTES);
        }
        return EDF_ENDINGS.contains(FileNames.ending(file)) ? OptionalInt.of(0) : OptionalInt.empty();
    }

    /** The name of a record that {@link #find} gave, without opening it. */
    public static String nameOf(Path file) {
        return FileNames.stem(file);
    }

    /** The files that hold a record that {@link #find} gave. It reads no samples. */
    public static List<Path> partsOf(Path file) {
        return WfdbRecord.isHeader(file) ? WfdbRecord.open(file).parts() : List.of(file);
    }

    /** Opens one record. A CSV file is read through once for this, so open each in the task that works on it. */
    public static EcgFile open(Path file, ReadOptions options, Monitor monitor) {
        if (Files.isDirectory(file)) {
            List<Path> records = Folder.records(file, monitor);
            if (records.size() > 1) {
                throw new BadInputException(file + " is a folder of " + records.size()
                        + " records, where one is needed, such as " + records.get(0));
            }
            return open(records.get(0), options, monitor);
        }
        EcgFile opened;
        if (isWfdb(file)) {
            opened = WfdbRecord.open(file);
        } else if (EDF_ENDINGS.contains(FileNames.ending(file)) || EdfFile.startsAsOne(file)) {
            opened = EdfFile.open(file, options, monitor);
        } else {
            opened = CsvFile.open(file, options, monitor);
        }
        if (!options.agreesWith(opened.frameRate())
                && opened.leads().stream().noneMatch(lead -> options.agreesWith(lead.rate()))) {
            monitor.warn(opened.path() + " says that it runs at " + Numbers.plain(opened.frameRate())
                    + " Hz, so the given rate of " + Numbers.plain(options.rate()) + " Hz is not used");
        }
        return opened;
    }

    /** A record's marks by its frames, which must be there. A WFDB annotation file needs no record beside it. */
    public static List<Mark> marks(Path file, String annotator, ReadOptions options, Monitor monitor) {
        if (!Files.isDirectory(file) && isWfdb(file)) {
            return WfdbRecord.marksOf(file, annotator, monitor);
        }
        EcgFile record = open(file, options, monitor);
        // Plain EDF has no annotations, which is no fault of the file.
        boolean own = record instanceof EdfFile && annotator.equals(EdfFile.OWN_ANNOTATOR);
        if (!own && !hasMarks(record, annotator)) {
            throw new BadInputException(
                    record.path() + " has no annotation file " + record.name() + "." + annotator + " beside it");
        }
        return record.reference(annotator, record.frameRate(), monitor);
    }

    /** Whether an annotator has a file beside the record, or is the record itself. */
    public static boolean hasMarks(EcgFile record, String annotator) {
        return MarksBeside.file(record, annotator).isPresent()
                || (record instanceof EdfFile edf && edf.isAnnotatedBy(annotator));
    }

    /** Whether this is a file or a folder with records, of which none is a WFDB record. */
    public static boolean holdsOnlyEdfOrCsv(Path fileOrFolder) {
        try {
            return find(fileOrFolder, Monitor.SILENT).stream().noneMatch(WfdbRecord::isHeader);
        } catch (BadInputException none) {
            return false;
        }
    }

    /** Whether this is a header, or stands for one. A name that is no file can only be a record's. */
    private static boolean isWfdb(Path file) {
        String ending = FileNames.ending(file);
        boolean namedAsFile = EDF_ENDINGS.contains(ending) || TEXT_ENDINGS.contains(ending);
        if (namedAsFile && !Files.exists(file) && !hasHeader(file, String.valueOf(file.getFileName()))) {
            throw new BadInputException("There is no file " + file);
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new BadInputException(
                    file + " is a pipe or a device, which can be read only once. Save it as a file");
        }
        return ending.equals("hea")
                || !Files.exists(file)
                || (ending.isEmpty() && hasHeader(file, FileNames.stem(file)))
                || (WFDB_PARTS.contains(ending) && (!ending.equals("dat") || hasHeader(file, FileNames.stem(file))));
    }

    private static boolean hasHeader(Path file, String record) {
        return Files.exists(file.resolveSibling(record + ".hea")) || Files.exists(file.resolveSibling(record + ".HEA"));
    }
}
