package org.evobeat.core.input;

import java.nio.file.Path;
import java.util.List;
import org.evobeat.core.Monitor;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.EcgFile;
import org.evobeat.core.record.ReadOptions;
import org.evobeat.core.wfdb.WfdbRecord;

/** Finds and opens WFDB records, EDF files and CSV files. */
public final class EcgFiles {
    private EcgFiles() {}

    /** The one record that this names, or the records in this folder, sorted by name. A WFDB record is its header. */
    public static List<Path> find(Path fileOrFolder, Monitor monitor) {
        return WfdbRecord.find(fileOrFolder);
    }

    /** The name of a record that {@link #find} gave, without opening it. */
    public static String nameOf(Path file) {
        return WfdbRecord.nameOf(file);
    }

    /** The files that hold a record that {@link #find} gave. It reads no samples. */
    public static List<Path> partsOf(Path file) {
        return WfdbRecord.isHeader(file) ? WfdbRecord.open(file).parts() : List.of(file);
    }

    /** Opens one record. A CSV file is read through once for this, so open each in the task that works on it. */
    public static EcgFile open(Path file, ReadOptions options, Monitor monitor) {
        EcgFile opened = WfdbRecord.open(file);
        if (!options.agreesWith(opened.frameRate())
                && opened.leads().stream().noneMatch(lead -> options.agreesWith(lead.rate()))) {
            monitor.warn(opened.path() + " says that it runs at " + Numbers.plain(opened.frameRate())
                    + " Hz, so the given rate of " + Numbers.plain(options.rate()) + " Hz is not used");
        }
        return opened;
    }
}
