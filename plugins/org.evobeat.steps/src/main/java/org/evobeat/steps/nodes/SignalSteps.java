package org.evobeat.steps.nodes;

import java.util.List;
import java.util.function.UnaryOperator;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.report.DetectionRadar;
import org.evobeat.core.report.DetectorFigure;
import org.evobeat.core.report.FilterFigure;
import org.evobeat.core.table.Table;
import org.evobeat.steps.Context;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;

/** The outputs of the nodes that change each recording: the changed table, and its figures. */
final class SignalSteps {
    static final Port BEFORE_AND_AFTER = Port.figure(
            "Before and after", "The start of the first record, as it came and as it leaves, with a close-up.");

    static final Port DETECTION_RATES = Port.figure(
            "Detection rates", "A radar of the share of each kind of reference beat that was found, in all records.");

    private SignalSteps() {}

    static List<PortData> change(String node, Table before, UnaryOperator<Recording> change, Context context) {
        Table after = Recordings.map(before, change, context.monitor());
        return List.of(PortData.of(after), PortData.of(() -> FilterFigure.of(node, first(before), first(after))));
    }

    static List<PortData> detect(Table recordings, UnaryOperator<Recording> detector, Context context) {
        Table detected = Recordings.map(recordings.requireRows("find beats in"), detector, context.monitor());
        return List.of(
                PortData.of(detected),
                PortData.of(() -> DetectorFigure.of(first(detected))),
                PortData.of(() -> DetectionRadar.of(Recordings.from(detected)).figure()));
    }

    private static Recording first(Table recordings) {
        return Recordings.from(recordings).get(0);
    }
}
