package org.evobeat.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.input.EcgFiles;
import org.evobeat.core.record.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The records that a command works on. */
final class RecordInputs {
    @Parameters(
            paramLabel = "INPUT",
            arity = "1..*",
            description = "WFDB records, with or without .hea, EDF or CSV files, or folders of them.")
    private List<Path> inputs = new ArrayList<>();

    @Mixin
    private InputOptions options = new InputOptions();

    ReadOptions options() {
        return options.get();
    }

    /** Each record once. Tells of each input that has none, and goes on. */
    List<Path> find(Monitor monitor, Consumer<BadInputException> problems) {
        Map<Path, Path> found = new LinkedHashMap<>();
        for (Path input : inputs) {
            try {
                EcgFiles.find(input, monitor)
                        .forEach(file -> found.putIfAbsent(file.toAbsolutePath().normalize(), file));
            } catch (BadInputException e) {
                problems.accept(e);
            }
        }
        return List.copyOf(found.values());
    }

    /** Results are named after their records, so only the first of a name is kept. Tells of the others. */
    static List<Path> withOwnNames(List<Path> records, Consumer<BadInputException> problems) {
        Map<String, Path> byName = new LinkedHashMap<>();
        for (Path record : records) {
            Path first = byName.putIfAbsent(EcgFiles.nameOf(record), record);
            if (first != null) {
                problems.accept(new BadInputException(
                        record + " has the same name as " + first + ". Run them apart, each with its own folder"));
            }
        }
        return List.copyOf(byName.values());
    }
}
