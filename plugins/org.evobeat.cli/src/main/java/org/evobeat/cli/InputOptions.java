package org.evobeat.cli;

import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.ReadOptions;
import org.evobeat.core.record.ReadOptions.DecimalMark;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what an input leaves open, for every command that reads records. Help lists them last. */
final class InputOptions {
    @Option(
            names = "--rate",
            order = 1,
            paramLabel = "HZ",
            description = "The sampling rate of CSV files that state none.")
    private @Nullable Double rate;

    @Option(
            names = "--unit",
            order = 2,
            paramLabel = "UNIT",
            description = "For EDF and CSV leads that state none: V, mV, uV, nV, or the counts in a millivolt.")
    private String unit = "";

    @Option(
            names = "--decimal",
            order = 3,
            paramLabel = "MARK",
            description = "The decimal mark of CSV files: point or comma.")
    private DecimalMark decimalMark = DecimalMark.AUTO;

    @Option(
            names = "--time-column",
            order = 4,
            paramLabel = "NAME_OR_NUMBER",
            description = "The CSV column that holds the times, or none to go by the rate alone.")
    private String timeColumn = "";

    ReadOptions get() {
        return new ReadOptions(
                rate == null ? 0 : Numbers.requireRange("--rate", rate, ReadOptions.MIN_RATE, ReadOptions.MAX_RATE),
                unit,
                decimalMark,
                timeColumn);
    }
}
