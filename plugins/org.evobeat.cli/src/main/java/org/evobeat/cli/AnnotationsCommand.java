package org.evobeat.cli;

import java.nio.file.Path;
import java.util.List;
import org.evobeat.core.input.EcgFiles;
import org.evobeat.core.io.Csv;
import org.evobeat.core.io.FileNames;
import org.evobeat.core.record.Mark;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "annotations",
        description = "Prints a record's marks as CSV. Samples count from 0.",
        footerHeading = BaseCommand.EXAMPLE,
        footer = {"  evobeat annotations mitdb/100", "  evobeat annotations labels/200.evb"})
final class AnnotationsCommand extends BaseCommand {
    @Parameters(
            paramLabel = "INPUT",
            description =
                    "A WFDB record, with or without .hea, an EDF or CSV file, or a .evb or .qrs file from classify or detect.")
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
        List<Mark> marks = read();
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

    private List<Mark> read() {
        String ending = FileNames.ending(input);
        return ending.equals(ClassifyCommand.MARKS) || ending.equals(DetectCommand.ENDING)
                ? EcgFiles.marks(input.resolveSibling(FileNames.stem(input)), ending, inputOptions.get(), monitor())
                : EcgFiles.marks(input, annotator, inputOptions.get(), monitor());
    }
}
