package org.evobeat.core.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.Parallel;
import org.evobeat.core.csv.CsvContent;
import org.evobeat.core.io.FileNames;
import org.evobeat.core.wfdb.WfdbRecord;

/** Tells a folder's records from its other files. */
final class Folder {
    private static final int NAMES_SHOWN = 5;

    private Folder() {}

    static List<Path> records(Path folder, Monitor monitor) {
        List<Path> records = recordsIfAny(folder, monitor);
        if (records.isEmpty()) {
            throw new BadInputException(folder
                    + " has no WFDB records, EDF files or CSV files with a signal. Folders within it are not searched");
        }
        return records;
    }

    static List<Path> recordsIfAny(Path folder, Monitor monitor) {
        List<Path> files = filesIn(folder);
        Set<String> taken = stems(ending(files, Set.of("hea")));
        List<Path> records = new ArrayList<>(taken.isEmpty() ? List.of() : WfdbRecord.find(folder));
        // A file with a record's name is that record's signal file, its export, or its labels.
        List<Path> edf = untaken(ending(files, EcgFiles.EDF_ENDINGS), taken);
        records.addAll(edf);
        boolean besideRecords = !records.isEmpty();
        List<Path> texts = untaken(untaken(ending(files, EcgFiles.TEXT_ENDINGS), taken), stems(edf));
        List<CsvContent> contents = Parallel.map(texts, CsvContent::of, FileNames::stem, monitor.withoutProgress());
        List<String> leftOut = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            Path file = texts.get(i);
            boolean plainText = FileNames.ending(file).equals("txt");
            if (isRecord(contents.get(i), plainText, besideRecords)) {
                records.add(file);
            } else if (!plainText && contents.get(i) != CsvContent.RESULT) {
                leftOut.add(String.valueOf(file.getFileName()));
            }
        }
        if (!leftOut.isEmpty()) {
            monitor.warn(folder + " has tables that show no sign of an ECG, and are left out unless named one by one: "
                    + leftOut.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "))
                    + (leftOut.size() > NAMES_SHOWN ? " and " + (leftOut.size() - NAMES_SHOWN) + " more" : ""));
        }
        records.sort(Comparator.comparing(EcgFiles::nameOf));
        return records;
    }

    /** A CSV file that cannot be read counts as a record, so that its fault is reported. */
    private static boolean isRecord(CsvContent content, boolean plainText, boolean besideRecords) {
        return switch (content) {
            case SIGNAL -> true;
            case NUMBERS -> !plainText || !besideRecords;
            case NAMED_NUMBERS -> !plainText && !besideRecords;
            case UNREADABLE -> !plainText;
            case OTHER_TABLE, RESULT -> false;
        };
    }

    private static List<Path> filesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            // Excel's lock files start with ~$.
            return files.filter(file -> !String.valueOf(file.getFileName()).matches("(?s)(\\.|~\\$).*"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw BadInputException.reading(folder, e);
        }
    }

    private static List<Path> ending(List<Path> files, Set<String> endings) {
        return files.stream()
                .filter(file -> endings.contains(FileNames.ending(file)) && Files.isRegularFile(file))
                .toList();
    }

    private static List<Path> untaken(List<Path> files, Set<String> taken) {
        return files.stream()
                .filter(file -> !taken.contains(FileNames.stem(file)))
                .toList();
    }

    private static Set<String> stems(List<Path> files) {
        return files.stream().map(FileNames::stem).collect(Collectors.toSet());
    }
}
