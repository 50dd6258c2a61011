package org.evobeat.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Heap;
import org.evobeat.core.Monitor;
import org.evobeat.core.Resources;
import org.evobeat.core.input.EcgFiles;
import org.evobeat.core.io.AtomicFile;
import org.evobeat.core.record.EcgFile;
import org.evobeat.core.record.ReadOptions;

/**
 * Does one job for each record of the inputs, on all cores. A bad record is reported, and the rest go on. A record that
 * an earlier run finished is not done again.
 */
final class RecordBatch {
    /** Enough for a week of beats. A small heap is shared among fewer records than there are cores. */
    private static final int MEGABYTES_A_RECORD = 80;

    private static final int NAMES_SHOWN = 10;

    /** What a job gives for a record: a line of news, and whatever the command's report needs. */
    record Done(String news, String details) {}

    /** The work on one record. It writes a file for each of its job's endings. */
    @FunctionalInterface
    interface Work {
        Done run(EcgFile record, Monitor monitor);
    }

    /**
     * A command's work.
     *
     * @param endings those of its files; the first also names its receipts
     * @param settings whatever else than the batch's own options decides the results
     */
    record Job(List<String> endings, String settings, Work work) {}

    private final BatchOptions options;
    private final ReadOptions reading;
    private final Job job;
    private final PrintWriter err;
    private final SortedMap<String, String> details = new TreeMap<>();
    private final List<Failure> failures = new ArrayList<>();
    private final List<String> failedNames = new ArrayList<>();
    private final Set<Path> inputFiles = new HashSet<>();
    private int total;
    private int skipped;

    RecordBatch(BatchOptions options, Job job, PrintWriter err) {
        this.options = options;
        this.job = job;
        this.err = err;
        reading = options.inputs().options();
    }

    /** Gives the details of each record that is done, by name. Call {@link #requireSuccess} afterwards. */
    Map<String, String> run() {
        List<BadInputException> problems = new ArrayList<>();
        List<Path> found = options.inputs().find(new ConsoleMonitor(err, ""), problems::add);
        found.forEach(file -> inputFiles.add(realPath(file)));
        List<Path> records = RecordInputs.withOwnNames(found, problems::add);
        total = records.size() + problems.size();
        problems.forEach(problem -> fail(Failure.of(problem)));
        if (!records.isEmpty()) {
            prepareFolders(records);
        }
        ExecutorService threads = Executors.newFixedThreadPool(Math.max(
                1, Math.min(Runtime.getRuntime().availableProcessors(), Heap.megabytes() / MEGABYTES_A_RECORD)));
        try {
            CompletableFuture.allOf(records.stream()
                            .map(record -> CompletableFuture.runAsync(() -> attempt(record), threads))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } finally {
            threads.shutdown();
        }
        if (skipped > 0) {
            err.println("Skipped " + skipped + " of " + total + " as done already. Add --force to do all again");
        }
        return details;
    }

    void requireSuccess() {
        if (failures.isEmpty()) {
            return;
        }
        String names = failedNames.stream().sorted().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
        throw new Failure.Exit(
                total == 1
                        ? failures.get(0)
                        : new Failure(
                                failures.size() + " of " + total + " records failed"
                                        + (names.isEmpty() ? "" : ": " + names)
                                        + (failedNames.size() > NAMES_SHOWN ? ", and more" : ""),
                                failures.stream().allMatch(failure -> failure.status() == Failure.BAD_INPUT)
                                        ? Failure.BAD_INPUT
                                        : Failure.OTHER));
    }

    /** Clears only what a killed run left of these records' files, as another run may be at work on others. */
    private void prepareFolders(List<Path> records) {
        try {
            Files.createDirectories(options.folder());
        } catch (IOException e) {
            throw BadInputException.writing(options.folder(), e);
        }
        AtomicFile.clearUnfinished(records.stream()
                .map(EcgFiles::nameOf)
                .flatMap(name -> Stream.concat(results(name).stream(), Stream.of(receipt(name))))
                .toList());
    }

    private List<Path> results(String name) {
        return job.endings().stream().map(ending -> options.file(name, ending)).toList();
    }

    private Path receipt(String name) {
        return options.folder()
                .resolve(Receipt.FOLDER)
                .resolve(name + "." + job.endings().get(0) + ".json");
    }

    private void attempt(Path record) {
        String name = EcgFiles.nameOf(record);
        try {
            process(record, name);
        } catch (RuntimeException | Error e) {
            Failure failure = Failure.of(e);
            synchronized (this) {
                failedNames.add(name);
                fail(
                        failure.message().contains(name + ".")
                                ? failure
                                : new Failure(record + ": " + failure.message(), failure.status()));
            }
        }
    }

    private void process(Path record, String name) {
        for (Path result : results(name)) {
            if (inputFiles.contains(realPath(result))) {
                throw new BadInputException(
                        result + " is an input, and would be overwritten. Give --out another folder");
            }
        }
        Receipt receipt = new Receipt(
                receipt(name),
                List.of(Resources.version(), job.settings(), options.lead(), reading.toString()),
                EcgFiles.partsOf(record),
                results(name));
        ConsoleMonitor monitor = new ConsoleMonitor(err, "");
        Optional<Receipt.Outcome> earlier = options.force() ? Optional.empty() : receipt.read();
        if (earlier.isPresent()) {
            earlier.get().warnings().forEach(monitor::warn);
            succeed(name, earlier.get(), true);
            return;
        }
        Done done = job.work().run(EcgFiles.open(record, reading, monitor), monitor);
        Receipt.Outcome outcome = new Receipt.Outcome(done.news(), done.details(), monitor.warnings());
        receipt.write(outcome);
        succeed(name, outcome, false);
    }

    private static Path realPath(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException absent) {
            return file;
        }
    }

    private synchronized void succeed(String name, Receipt.Outcome outcome, boolean earlier) {
        details.put(name, outcome.details());
        skipped += earlier ? 1 : 0;
        err.println((total == 1 ? "" : "[" + (details.size() + failures.size()) + "/" + total + "] ") + name + ": "
                + outcome.news() + (earlier ? " (done already)" : ""));
    }

    /** A lone input's failure is the command's own, and is printed as that. */
    private synchronized void fail(Failure failure) {
        failures.add(failure);
        if (total > 1) {
            err.println(failure.line());
        }
    }
}
