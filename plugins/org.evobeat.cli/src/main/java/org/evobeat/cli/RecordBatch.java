package org.evobeat.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.evobeat.core.BadInputException;
import org.evobeat.core.wfdb.WfdbRecord;
import picocli.CommandLine.Parameters;

/** Does one job for each record of the inputs, on all cores. A bad record is reported, and the rest go on. */
final class RecordBatch {
    @Parameters(
            paramLabel = "INPUT",
            arity = "1..*",
            description = "WFDB records, with or without .hea, or folders of them.")
    private List<Path> inputs = new ArrayList<>();

    /** Runs a job that gives a line of news for standard error. */
    void forEach(Function<WfdbRecord, String> job, PrintWriter err) {
        List<Path> headers = headers();
        if (headers.size() == 1) {
            run(headers.get(0), job, err);
            return;
        }
        List<String> failed = headers.parallelStream()
                .filter(header -> !attempt(header, job, err))
                .map(WfdbRecord::nameOf)
                .toList();
        if (!failed.isEmpty()) {
            throw new BadInputException(
                    failed.size() + " of " + headers.size() + " records failed: " + String.join(", ", failed));
        }
    }

    /** Results are named after their records, so two records of one name would overwrite each other's. */
    List<Path> headers() {
        Map<String, Path> byName = new LinkedHashMap<>();
        for (Path header : inputs.stream()
                .flatMap(input -> WfdbRecord.find(input).stream())
                .toList()) {
            Path other = byName.putIfAbsent(WfdbRecord.nameOf(header), header);
            if (other != null
                    && !other.toAbsolutePath()
                            .normalize()
                            .equals(header.toAbsolutePath().normalize())) {
                throw new BadInputException(other + " and " + header + " have the same name. Run them apart");
            }
        }
        return List.copyOf(byName.values());
    }

    private static boolean attempt(Path header, Function<WfdbRecord, String> job, PrintWriter err) {
        try {
            run(header, job, err);
            return true;
        } catch (BadInputException e) {
            err.println("error: " + e.getMessage());
            return false;
        }
    }

    private static void run(Path header, Function<WfdbRecord, String> job, PrintWriter err) {
        try {
            err.println(WfdbRecord.nameOf(header) + ": " + job.apply(WfdbRecord.open(header)));
        } catch (BadInputException e) {
            String message = String.valueOf(e.getMessage());
            throw message.contains(WfdbRecord.nameOf(header) + ".")
                    ? e
                    : new BadInputException(header + ": " + message, e);
        }
    }
}
