package org.evobeat.core.wfdb;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.Parallel;
import org.evobeat.core.io.TextFile;
import org.evobeat.core.record.Excerpt;
import org.evobeat.core.record.Recording;

/** Reads many records at once. */
public final class WfdbFolder {
    private WfdbFolder() {}

    /** Reads the named records of a folder, or all of them if none is named. */
    public static List<Recording> read(
            Path recordOrFolder, List<String> names, String lead, String annotator, Monitor monitor) {
        return read(recordOrFolder, names, lead, annotator, Excerpt.Range.ALL, monitor);
    }

    /** Reads the same part of each. */
    public static List<Recording> read(
            Path recordOrFolder,
            List<String> names,
            String lead,
            String annotator,
            Excerpt.Range range,
            Monitor monitor) {
        List<Path> found = names.isEmpty() ? WfdbRecord.find(recordOrFolder) : WfdbRecord.headersIn(recordOrFolder);
        for (String name : names) {
            if (found.stream().noneMatch(header -> WfdbRecord.nameOf(header).equals(name))) {
                throw new BadInputException(recordOrFolder + " has no record " + name);
            }
        }
        if (names.isEmpty()) {
            warnOfAbsentRecords(recordOrFolder, monitor);
        }
        List<Path> headers = found.stream()
                .filter(header -> names.isEmpty() || names.contains(WfdbRecord.nameOf(header)))
                .toList();
        return Parallel.map(
                headers,
                header -> range.of(WfdbRecord.open(header)).recording(lead, annotator, monitor),
                WfdbRecord::nameOf,
                monitor);
    }

    /** PhysioNet's databases list their records, which shows when a copy is not whole. */
    private static void warnOfAbsentRecords(Path folder, Monitor monitor) {
        Path listing = folder.resolve("RECORDS");
        if (!Files.isRegularFile(listing)) {
            return;
        }
        List<String> absent = TextFile.read(listing, 16 << 20)
                .lines()
                .map(String::strip)
                .filter(name -> name.matches("[\\w-]+") && !Files.exists(folder.resolve(name + ".hea")))
                .toList();
        if (!absent.isEmpty()) {
            monitor.warn(listing + " lists " + absent.size() + " records that are not in the folder, such as "
                    + absent.get(0));
        }
    }
}
