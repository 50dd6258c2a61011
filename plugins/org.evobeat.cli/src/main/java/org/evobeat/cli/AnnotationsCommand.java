package org.evobeat.cli;

import java.nio.file.Path;
import java.util.List;
import org.evobeat.core.input.EcgFiles;
import org.evobeat.core.io.Csv;
import org.evobeat.core.record.Mark;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "annotations",
        description = "Prints a record's marks as CSV. Samples count from 0.",
        footerHeading = BaseCommand.EXAMPLE,
        footer = "  evobeat annotations mitdb/100")
final class AnnotationsCommand extends BaseCommand {
    @Parameters(paramLabel = "INPUT", description = "A WFDB record, with or without .hea, or an EDF or CSV file.")
    private Path input = Path.of("");

    @Option(
            names = "--annotator",
            paramLabel = "ENDING",
            description = "The ending of the annotation file (default: atr, which for EDF+ means its own annotations).")
    private String annotator = "atr";

    @Mixin
    private InputOptions inputOptions = new InputOptions();

    @Override
    public void run() {
        List<Mark> marks = EcgFiles.marks(input, annotator, inputOptions.get(), monitor());
        out().print(Csv.line("sample", "symbol", "subtype", "channel", "number", "note"));
        for (Mark mark : marks) {
            out().print(Csv.line(
                    Long.toString(mark.sample()),
                    mark.symbol(),
                    Integer.toString(mark.subtype()),
                    Integer.toString(mark.channel()),
                    Integer.toString(mark.number()),
                    mark.note()));
        }
    }
}
