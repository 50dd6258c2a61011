package org.evobeat.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.input.EcgFiles;
import org.evobeat.core.io.Csv;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.EcgFile;
import org.evobeat.core.record.Lead;
import org.evobeat.core.record.ReadOptions;
import org.evobeat.core.record.SampleReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "samples",
        description = "Prints a record as CSV: a row of lead names, then physical values, empty where missing.",
        footerHeading = BaseCommand.EXAMPLE,
        footer = "  evobeat samples mitdb/100 --lead MLII")
final class SamplesCommand extends BaseCommand {
    private static final int BLOCK_ROWS = 1024;

    @Parameters(paramLabel = "INPUT", description = "A WFDB record, with or without .hea, or an EDF or CSV file.")
    private Path input = Path.of("");

    @Option(names = "--lead", paramLabel = "NAME_OR_NUMBER", description = "The one lead to print. Leads count from 1.")
    private String lead = "";

    @Mixin
    private InputOptions inputOptions = new InputOptions();

    @Override
    public void run() {
        ReadOptions options = inputOptions.get().withoutGuessedUnit();
        Monitor monitor = monitor();
        EcgFile record = EcgFiles.open(input, options, monitor);
        List<Lead> all = record.leads();
        List<Integer> chosen =
                lead.isEmpty() ? IntStream.range(0, all.size()).boxed().toList() : List.of(record.chooseLead(lead));
        List<String> names = chosen.stream().map(index -> all.get(index).name()).toList();
        Lead first = all.get(chosen.get(0));
        if (chosen.stream()
                .map(all::get)
                .anyMatch(other -> other.rate() != first.rate() || other.length() != first.length())) {
            throw new BadInputException(input + " has leads of different rates or lengths. Choose one with --lead: "
                    + String.join(", ", names));
        }
        if (!options.agreesWith(first.rate())) {
            throw new BadInputException(input + " runs at " + Numbers.plain(first.rate()) + " Hz, but --rate says "
                    + Numbers.plain(options.rate()));
        }
        List<SampleReader> readers = new ArrayList<>();
        try {
            chosen.forEach(index -> readers.add(record.read(index, 0, monitor)));
            out().print(Csv.line(names));
            print(readers, out());
        } finally {
            readers.forEach(SampleReader::close);
        }
    }

    private static void print(List<SampleReader> readers, PrintWriter out) {
        double[][] columns = new double[readers.size()][BLOCK_ROWS];
        StringBuilder text = new StringBuilder();
        int rows = BLOCK_ROWS;
        while (rows > 0 && !out.checkError()) {
            for (int i = 0; i < columns.length; i++) {
                rows = readers.get(i).read(columns[i]);
            }
            text.setLength(0);
            for (int row = 0; row < rows; row++) {
                for (double[] column : columns) {
                    text.append(Double.isNaN(column[row]) ? "" : Numbers.plain(column[row]))
                            .append(',');
                }
                text.setCharAt(text.length() - 1, '\n');
            }
            out.append(text);
        }
    }
}
