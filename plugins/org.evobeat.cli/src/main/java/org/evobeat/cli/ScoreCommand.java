package org.evobeat.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.evobeat.core.BadInputException;
import org.evobeat.core.evaluate.Ec57;
import org.evobeat.core.evaluate.Ec57Matrix;
import org.evobeat.core.evaluate.Ec57Scores;
import org.evobeat.core.input.EcgFiles;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.EcgFile;
import org.evobeat.core.table.TextTable;
import org.evobeat.core.wfdb.MarksBeside;
import org.evobeat.core.wfdb.WfdbRecord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "score",
        description = "Scores annotation files against the reference, by ANSI/AAMI EC57.",
        footerHeading = BaseCommand.EXAMPLE,
        footer = {"  evobeat score mitdb/200 --test labels", "  evobeat score mitdb --test beats --annotator qrs"})
final class ScoreCommand extends BaseCommand {
    @Mixin
    private RecordInputs inputs = new RecordInputs();

    @Option(
            names = "--test",
            paramLabel = "DIR",
            required = true,
            description = "The folder of the files to score: the --out of classify or detect.")
    private Path folder = Path.of("");

    @Option(
            names = "--annotator",
            paramLabel = "ENDING",
            description = "The ending of the files to score (default: evb, from classify; detect writes qrs).")
    private String annotator = ClassifyCommand.MARKS;

    @Option(
            names = "--reference",
            paramLabel = "ENDING",
            description = "The ending of the reference files (default: atr).")
    private String reference = "atr";

    @Option(
            names = "--from",
            paramLabel = "SECONDS",
            description = "Where the scoring starts (default: 300, as in EC57). Give 0 for short records.")
    private double from = Ec57.STANDARD.fromSeconds();

    @Option(
            names = "--escapes-as-s",
            description = "Counts the escape beats e and j as S, as PhysioNet's bxb does, and not as N.")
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
        List<Path> records = RecordInputs.withOwnNames(inputs.find(monitor(), refuse), refuse);
        List<Ec57Scores.Result> results = new ArrayList<>();
        List<String> lacking = new ArrayList<>();
        for (Path file : records) {
            // A record with nothing to score is not opened, so it cannot spoil the run.
            Optional.of(EcgFiles.nameOf(file))
                    .filter(name -> Files.exists(testFile(name)))
                    .map(name -> EcgFiles.open(file, inputs.options(), monitor()))
                    .filter(record -> EcgFiles.hasMarks(record, reference))
                    .ifPresentOrElse(
                            record -> results.add(score(record, rules)), () -> lacking.add(EcgFiles.nameOf(file)));
        }
        if (results.isEmpty()) {
            Path test = testFile(lacking.get(0));
            throw new BadInputException(
                    Files.exists(test)
                            ? records.get(0) + " has no reference: there is no " + lacking.get(0) + "." + reference
                                    + " beside it"
                            : "Cannot read " + test + ": there is no such file" + otherAnnotator(lacking.get(0)));
        }
        if (!lacking.isEmpty()) {
            monitor()
                    .warn("These records lack a reference or a file in " + folder + ", and are not scored: "
                            + String.join(", ", lacking));
        }
        Ec57Scores scores = new Ec57Scores(rules, results).requireBeats();
        out().println(TextTable.of(scores.recordTable()));
        out().println(TextTable.of(scores.matrixTable()));
        out().println(TextTable.of(scores.grossTable()));
        out().println(scores.method() + ". Annotation files do not say whether their patients were in training.");
    }

    private String otherAnnotator(String record) {
        return Files.exists(folder.resolve(record + "." + DetectCommand.ENDING))
                ? ". To score what detect wrote, add --annotator " + DetectCommand.ENDING
                : "";
    }

    private Path testFile(String record) {
        return folder.resolve(record + "." + annotator);
    }

    private Ec57Scores.Result score(EcgFile record, Ec57 rules) {
        double rate = record.frameRate();
        Ec57Matrix matrix = rules.compare(
                record.reference(reference, rate, monitor()),
                MarksBeside.read(testFile(record.name()), record, rate, monitor()),
                rate,
                frames(record));
        return new Ec57Scores.Result(record.name(), record.patient(), matrix);
    }

    /** A WFDB record is scored by its header alone, since references are often kept without the signal files. */
    private static long frames(EcgFile record) {
        return record instanceof WfdbRecord wfdb
                ? wfdb.frames().orElse(Integer.MAX_VALUE)
                : record.leads().get(record.chooseLead("")).length();
    }
}
