package org.evobeat.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.evobeat.core.BadInputException;
import org.evobeat.core.evaluate.Ec57;
import org.evobeat.core.evaluate.Ec57Matrix;
import org.evobeat.core.evaluate.Ec57Scores;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.table.TextTable;
import org.evobeat.core.wfdb.WfdbRecord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "score",
        description = "Scores annotation files against the reference, by ANSI/AAMI EC57.",
        footerHeading = BaseCommand.EXAMPLE,
        footer = "  evobeat score mitdb/200 --test labels")
final class ScoreCommand extends BaseCommand {
    @Mixin
    private RecordInputs inputs = new RecordInputs();

    @Option(names = "--test", paramLabel = "DIR", required = true, description = "The folder of the files to score.")
    private Path folder = Path.of("");

    @Option(
            names = "--annotator",
            paramLabel = "ENDING",
            description = "Their ending (default: evb; detect writes qrs).")
    private String annotator = "evb";

    @Option(
            names = "--reference",
            paramLabel = "ENDING",
            description = "The ending of the reference files (default: atr).")
    private String reference = "atr";

    @Option(names = "--from", paramLabel = "SECONDS", description = "Where the scoring starts (default: 300).")
    private double from = Ec57.STANDARD.fromSeconds();

    @Option(names = "--escapes-as-s", description = "Counts e and j as S, as bxb does, and not as N.")
    private boolean escapesAsS;

    @Override
    public void run() {
        if (!(from >= 0)) {
            throw new BadInputException("--from must be 0 or more, but is " + Numbers.plain(from));
        }
        Ec57 rules = new Ec57(from, escapesAsS);
        Consumer<BadInputException> refuse = problem -> {
            throw problem;
        };
        List<WfdbRecord> records = RecordInputs.withOwnNames(inputs.find(monitor(), refuse), refuse).stream()
                .map(WfdbRecord::open)
                .toList();
        List<WfdbRecord> ready = records.stream()
                .filter(record -> Files.exists(testFile(record)) && record.hasAnnotations(reference))
                .toList();
        if (ready.size() < records.size() && !ready.isEmpty()) {
            monitor()
                    .warn("These records lack a reference or a file in " + folder + ", and are not scored: "
                            + records.stream()
                                    .filter(record -> !ready.contains(record))
                                    .map(WfdbRecord::name)
                                    .collect(Collectors.joining(", ")));
        }
        // With none ready, reading the first names the file that is missing.
        Ec57Scores scores = new Ec57Scores(
                        rules,
                        (ready.isEmpty() ? records : ready)
                                .stream().map(record -> score(record, rules)).toList())
                .requireBeats();
        out().println(TextTable.of(scores.recordTable()));
        out().println(TextTable.of(scores.matrixTable()));
        out().println(TextTable.of(scores.grossTable()));
        out().println(scores.method() + ". Annotation files do not say whether their patients were in training.");
    }

    private Path testFile(WfdbRecord record) {
        return folder.resolve(record.name() + "." + annotator);
    }

    private Ec57Scores.Result score(WfdbRecord record, Ec57 rules) {
        double rate = record.frameRate();
        Ec57Matrix matrix = rules.compare(
                record.annotations(reference, rate, monitor()),
                record.annotationsIn(testFile(record), monitor()),
                rate,
                record.frames().orElse(Integer.MAX_VALUE));
        return new Ec57Scores.Result(record.name(), record.patient(), matrix);
    }
}
