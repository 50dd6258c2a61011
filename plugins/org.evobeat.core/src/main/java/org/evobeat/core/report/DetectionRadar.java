package org.evobeat.core.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.evobeat.core.Monitor;
import org.evobeat.core.evaluate.DetectionRates;
import org.evobeat.core.figure.Figure;
import org.evobeat.core.figure.RadarChart;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.BeatNames;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;

/**
 * The share of each kind of beat that some detectors found in the same records.
 *
 * @param scope what was scored, such as "48 whole records"
 */
public record DetectionRadar(List<Entry> entries, String scope, double toleranceSeconds) {
    /** What the legend calls a detector that is compared with none. */
    static final String ONLY_NAME = "Beats found";

    private static final String TITLE = "Detection rate by kind of beat";
    private static final String READING =
            "Each spoke is a kind of beat, with its number of reference beats. On the rim all of them were found, and a dent shows a kind that is missed. A rare kind swings far on a beat or two. A detector can find more beats by inventing more, so weigh each line against its false detections.";
    /** Where the two-phase paper's radar starts. */
    private static final int USUAL_CENTRE = 50;

    /** A detector's rates, and its name in the legend. */
    public record Entry(String name, DetectionRates rates) {}

    /** Of the detections that some recordings hold. Those with no reference are left out. */
    public static DetectionRadar of(List<Recording> recordings) {
        List<Recording> referenced = withReference(recordings);
        return new DetectionRadar(
                List.of(new Entry(
                        ONLY_NAME,
                        DetectionRates.sum(
                                referenced.stream().map(DetectionRates::of).toList()))),
                wholeRecords(referenced.stream().map(Recording::name).toList()),
                DetectionRates.USUAL_TOLERANCE_SECONDS);
    }

    static List<Recording> withReference(List<Recording> recordings) {
        return recordings.stream()
                .filter(recording -> recording.original().reference().stream().anyMatch(Mark::isBeat))
                .toList();
    }

    static String wholeRecords(List<String> names) {
        return names.size() + " whole " + (Caveats.areSynthetic(names) ? "synthetic " : "")
                + (names.size() == 1 ? "record" : "records");
    }

    private DetectionRates first() {
        return entries.get(0).rates();
    }

    public Figure figure() {
        List<String> symbols = first().symbols();
        if (symbols.isEmpty()) {
            return Figure.blank(TITLE, "None can be drawn, because there are no reference beats.");
        }
        List<RadarChart.Outline> outlines = entries.stream()
                .map(entry -> new RadarChart.Outline(
                        entry.name() + " (" + Numbers.grouped(entry.rates().falseDetections()) + " false)",
                        symbols.stream()
                                .mapToDouble(
                                        symbol -> entry.rates().outcomes(symbol).sensitivity())
                                .toArray()))
                .toList();
        boolean low = outlines.stream()
                .flatMapToDouble(outline -> Arrays.stream(outline.percents()))
                .anyMatch(percent -> percent < USUAL_CENTRE);
        int centre = low ? 0 : USUAL_CENTRE;
        List<RadarChart.Spoke> spokes = symbols.stream()
                .map(symbol -> new RadarChart.Spoke(
                        symbol + " (" + Numbers.grouped(first().outcomes(symbol).positives()) + ")",
                        BeatNames.of(symbol).orElse("")))
                .toList();
        return Figure.of(
                TITLE,
                "Reference beats found within " + Numbers.fixed(1000 * toleranceSeconds, 0) + " ms, in " + scope
                        + ". The centre is " + centre + "%. The legend counts the false detections.",
                new RadarChart(spokes, centre, outlines));
    }

    Table table() {
        List<ColumnSpec> columns =
                new ArrayList<>(List.of(ColumnSpec.text("beat"), ColumnSpec.text("kind"), ColumnSpec.integer("beats")));
        entries.forEach(entry -> columns.add(ColumnSpec.number(entry.name() + ", Se %")));
        TableBuilder table = new TableBuilder(new TableSpec(columns));
        for (String symbol : first().symbols()) {
            table.add(Stream.concat(
                            Stream.of(
                                    symbol,
                                    BeatNames.of(symbol).orElse(""),
                                    first().outcomes(symbol).positives()),
                            entries.stream()
                                    .map(entry -> entry.rates().outcomes(symbol).sensitivity()))
                    .toArray());
        }
        return table.build();
    }

    void addTo(HtmlPage page, Monitor monitor) {
        if (!first().symbols().isEmpty()) {
            page.figure(figure(), READING, monitor).folded("The rates as a table", inner -> inner.table(table()));
        }
    }
}
