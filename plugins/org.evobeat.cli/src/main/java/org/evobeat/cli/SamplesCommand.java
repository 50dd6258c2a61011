package org.evobeat.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Csv;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.Lead;
import org.evobeat.core.record.SampleReader;
import org.evobeat.core.wfdb.WfdbRecord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "samples",
        description = "Prints a record as CSV: a row of lead names, then physical values, empty where missing.",
        footerHeading = BaseCommand.EXAMPLE,
        footer = "  evobeat samples mitdb/100 --lead MLII")
final class SamplesCommand extends BaseCommand {
    @Parameters(paramLabel = "INPUT", description = "A WFDB record, with or without .hea.")
    private Path input = Path.of("");

    @Option(names = "--lead", paramLabel = "NAME_OR_NUMBER", description = "The one lead to print. Leads count from 1.")
    private String lead = "";

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            description = "The input's sampling rate. A WFDB header states it, and the two must agree.")
    private @Nullable Double rate;

    @Override
    public void run() {
        WfdbRecord record = WfdbRecord.open(input);
        List<Integer> chosen = lead.isEmpty()
                ? IntStream.range(0, record.leads().size()).boxed().toList()
                : List.of(record.chooseLead(lead));
        List<Lead> leads = chosen.stream().map(record.leads()::get).toList();
        Lead first = leads.get(0);
        if (leads.stream().anyMatch(other -> other.rate() != first.rate() || other.length() != first.length())) {
            throw new BadInputException(input + " has leads of different rates or lengths. Choose one with --lead: "
                    + String.join(", ", leads.stream().map(Lead::name).toList()));
        }
        if (rate != null && rate != first.rate()) {
            throw new BadInputException(input + " runs at " + Numbers.plain(first.rate())
                    + " Hz by its header, but --rate says " + Numbers.plain(rate));
        }
        List<double[]> columns =
                chosen.stream().map(index -> values(record, index)).toList();
        PrintWriter out = out();
        out.print(Csv.line(leads.stream().map(Lead::name).toList()));
        for (int row = 0; row < first.length() && (row % 8192 != 0 || !out.checkError()); row++) {
            StringJoiner line = new StringJoiner(",", "", "\n");
            for (double[] each : columns) {
                line.add(Double.isNaN(each[row]) ? "" : Numbers.plain(each[row]));
            }
            out.print(line);
        }
    }

    private double[] values(WfdbRecord record, int index) {
        try (SampleReader samples = record.read(index, 0, monitor())) {
            double[] values = new double[Math.toIntExact(record.leads().get(index).length())];
            samples.read(values);
            return values;
        }
    }
}
