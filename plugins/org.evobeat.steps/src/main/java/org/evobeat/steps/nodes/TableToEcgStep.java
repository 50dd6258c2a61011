package org.evobeat.steps.nodes;

import java.util.List;
import java.util.Map;
import org.evobeat.core.record.ReadOptions;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.tabulate.SampleColumns;
import org.evobeat.core.tabulate.TableToEcg;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Setting.Choice;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** Table to ECG. */
public final class TableToEcgStep implements Step {
    enum TimeUnit {
        SECONDS(1),
        MILLISECONDS(1e-3),
        MICROSECONDS(1e-6),
        NANOSECONDS(1e-9);

        private final double seconds;

        TimeUnit(double seconds) {
            this.seconds = seconds;
        }
    }

    private static final Setting<List<String>> SIGNALS = Setting.columns("signalColumns", "Signal columns")
            .described(
                    "Each becomes a recording. With none, the node takes the column millivolts, else MLII or II, else the first that is named as a lead, else the only column of numbers.")
            .unsetMeans("automatic");
    private static final Setting<String> UNIT = Setting.text("unit", "Unit", "mV")
            .described("Of the signal columns: V, mV, uV, nV, or the number of counts in a millivolt.");
    private static final Setting<Double> RATE = Setting.number("rate", "Sampling rate (Hz)", 0, 0, ReadOptions.MAX_RATE)
            .described("With 0, it follows from the time column.")
            .unsetMeans("that of the time column");
    private static final Setting<String> TIME_COLUMN = Setting.text("timeColumn", "Time column", SampleColumns.SECONDS)
            .described(
                    "The name of a column of numbers. Gaps in it become missing samples. Without one, the rows are consecutive samples.");
    private static final Setting<TimeUnit> TIME_UNIT = Setting.choice(
                    "timeUnit",
                    "Time unit",
                    TimeUnit.SECONDS,
                    new Choice(TimeUnit.SECONDS, "Seconds", "As ECG to Table gives them."),
                    new Choice(TimeUnit.MILLISECONDS, "Milliseconds", "Thousandths of a second."),
                    new Choice(TimeUnit.MICROSECONDS, "Microseconds", "Millionths of a second."),
                    new Choice(TimeUnit.NANOSECONDS, "Nanoseconds", "Billionths of a second."))
            .described("What the time column counts.");
    private static final Setting<String> NAME = Setting.text("recordName", "Record name", "table")
            .described("For rows that have no name in a column called record.");

    @Override
    public StepInfo info() {
        return new StepInfo(
                "TableToEcg",
                "Table to ECG",
                StepInfo.Group.READ_AND_WRITE,
                "Makes recordings of a table with a row for each sample.",
                """
                Takes the rows in their order. A missing value is a missing sample. Columns named record and lead tell recordings apart, and one named patient says whose they are. Where a record has several leads, each is named RECORD_LEAD.

                The columns symbol, note, mark fields, detected and noisy become marks, as ECG to Table wrote them. Each recording starts at its first row, and counts as a raw signal: a model does not know of anything that was done to it before.""",
                List.of(Port.table("Samples", "A row for each sample.")),
                List.of(Port.table("Recordings", "A row for each recording: its name, its patient and its ECG.")),
                List.of(SIGNALS, UNIT, RATE, TIME_COLUMN, TIME_UNIT, NAME));
    }

    private static TableToEcg converter(Settings settings) {
        ReadOptions given = new ReadOptions(
                settings.get(RATE),
                Common.required(settings, UNIT),
                ReadOptions.DecimalMark.AUTO,
                settings.get(TIME_COLUMN));
        return new TableToEcg(
                settings.get(SIGNALS),
                given.millivoltsPerUnit(),
                given.rate(),
                given.timeColumn(),
                settings.get(TIME_UNIT).seconds,
                Common.fileName(settings, NAME));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        converter(settings).check(Common.first(inputs));
        return Map.of(0, Recordings.SPEC);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        return List.of(
                PortData.of(Recordings.toTable(converter(settings).convert(inputs.table(0), context.monitor()))));
    }
}
