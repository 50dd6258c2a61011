package org.evobeat.steps.nodes;

import java.util.List;
import java.util.Map;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.tabulate.EcgToTable;
import org.evobeat.core.tabulate.SampleColumns;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** ECG to Table. */
public final class EcgToTableStep implements Step {
    private static final Setting<Double> FROM = Common.FROM.described(
            "Where each record's rows start. Samples and seconds still count from the record's start.");
    private static final Setting<Double> DURATION =
            Common.DURATION.described("How much of each record to give. With 0, all the rest.");
    private static final Setting<Integer> MAX_ROWS = Setting.integer(
                    "maxRows", "Most rows", 2_000_000, 1, 1_000_000_000)
            .described(
                    "A larger table is refused, not cut short. Half an hour at 360 Hz has 648,000 rows, and a row takes about 70 bytes while the node runs.");

    @Override
    public StepInfo info() {
        return new StepInfo(
                "EcgToTable",
                "ECG to Table",
                StepInfo.Group.READ_AND_WRITE,
                "Gives a row for each sample, for KNIME's own nodes.",
                """
                Gives each sample's record, patient, lead, number, seconds and millivolts. Samples count from 0 at the signal's present rate.

                A reference mark fills the columns symbol, note and mark fields (subtype/channel/number); several on one sample stand side by side. After a detector, detected and noisy hold 1 or 0. Table to ECG turns the table back.""",
                List.of(Common.RECORDINGS_IN),
                List.of(Port.table("Samples", "A row for each sample, one record after the other.")),
                List.of(FROM, DURATION, MAX_ROWS));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        Recordings.ecgColumn(Common.first(inputs));
        return Map.of(0, SampleColumns.SPEC);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        return List.of(PortData.of(EcgToTable.convert(
                Recordings.from(inputs.table(0)), Common.range(settings), settings.get(MAX_ROWS), context.monitor())));
    }
}
