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
        IntStream chosen =
                lead.isEmpty() ? IntStream.range(0, record.leadNames().size()) : IntStream.of(record.chooseLead(lead));
        List<Lead> leads =
                chosen.mapToObj(index -> record.lead(index, monitor())).toList();
        Lead first = leads.get(0);
        if (leads.stream()
                .anyMatch(other -> other.rate() != first.rate() || other.values().length != first.values().length)) {
            throw new BadInputException(input + " has leads of different rates or lengths. Choose one with --lead: "
                    + String.join(", ", record.leadNames()));
        }
        if (rate != null && rate != first.rate()) {
            throw new BadInputException(input + " runs at " + Numbers.plain(first.rate())
                    + " Hz by its header, but --rate says " + Numbers.plain(rate));
        }
        PrintWriter out = out();
        out.print(Csv.line(leads.stream().map(Lead::name).toList()));
        for (int row = 0; row < first.values().length && (row % 8192 != 0 || !out.checkError()); row++) {
            StringJoiner line = new StringJoiner(",", "", "\n");
            for (Lead each : leads) {
                line.add(Double.isNaN(each.values()[row]) ? "" : Numbers.plain(each.values()[row]));
            }
            out.print(line);
        }
    }
}
