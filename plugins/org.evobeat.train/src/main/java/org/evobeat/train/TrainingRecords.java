package org.evobeat.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.Monitor;
import org.evobeat.core.feature.Partitioner;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Signal;
import org.evobeat.core.signal.NoiseMixer;
import org.evobeat.core.wfdb.WfdbFolder;

/** The records that may be learned from: DS1, the four paced records, and svdb. */
final class TrainingRecords {
    private static final List<String> PACED = List.of("102", "104", "107", "217");

    private TrainingRecords() {}

    /** Reads one lead of each; the empty name stands for the usual one. */
    static List<Recording> read(Path data, String lead) {
        List<String> names =
                Stream.concat(Partitioner.DS1.stream(), PACED.stream()).toList();
        return Stream.concat(
                        WfdbFolder.read(data.resolve("mitdb"), names, lead, "atr", Monitor.SILENT).stream(),
                        WfdbFolder.read(data.resolve("svdb"), List.of(), lead, "atr", Monitor.SILENT).stream())
                .toList();
    }

    /**
     * Four views of each record: its two leads, their sum and their difference. The last two are what leads in other
     * directions would have shown, which teaches a model not to lean on one lead's shapes. The usual leads come first.
     */
    static List<Recording> inFourLeads(List<Recording> usual, List<Recording> others) {
        List<Recording> views = new ArrayList<>(usual);
        views.addAll(others);
        for (int sign : new int[] {1, -1}) {
            for (int i = 0; i < usual.size(); i++) {
                Recording first = usual.get(i);
                Recording second = others.get(i);
                float weight = (float) (sign * NoiseMixer.qrsHeight(first) / NoiseMixer.qrsHeight(second));
                float[] mixed = first.millivolts().clone();
                for (int at = 0; at < mixed.length; at++) {
                    mixed[at] += weight * second.millivolts()[at];
                }
                views.add(first.withSignal(Signal.of(mixed), first.rate(), first.path()));
            }
        }
        return views;
    }

    /** For each record, the lead that is not its usual one. */
    static List<Recording> otherLeads(Path data, List<Recording> usual) {
        List<Recording> firsts = read(data, "1");
        List<Recording> seconds = read(data, "2");
        return IntStream.range(0, usual.size())
                .mapToObj(i -> usual.get(i).source().equals(firsts.get(i).source()) ? seconds.get(i) : firsts.get(i))
                .toList();
    }

    /** The noise stress records were made with the first channel of these, so only the second is learned from. */
    static List<Recording> noise(Path data) {
        return WfdbFolder.read(data.resolve("nstdb"), List.of("em", "ma", "bw"), "2", "", Monitor.SILENT);
    }
}
