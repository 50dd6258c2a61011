package org.evobeat.core.report;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.evobeat.core.Monitor;
import org.evobeat.core.evaluate.DetectionRates;
import org.evobeat.core.evaluate.DetectionScore;
import org.evobeat.core.evaluate.Outcomes;
import org.evobeat.core.evaluate.Predictor;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.path.SignalPath;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;

/**
 * The beats that several signal paths found in the same records, side by side.
 *
 * @param spectra to be drawn, if there are any
 * @param firstSeconds the stretch of each record that is scored; infinite for all of it
 * @param besidePaper whether the first two entries stand for the two-phase paper's before and after filtering
 */
public record DetectionReport(
        String title,
        List<Entry> entries,
        List<SpectrumPlot.Entry> spectra,
        double toleranceSeconds,
        double firstSeconds,
        boolean besidePaper) {
    private static final String METHOD = "method";

    public static final TableSpec SPEC = TableSpec.of(
            ColumnSpec.text(METHOD),
            ColumnSpec.integer("reference beats"),
            ColumnSpec.integer("found"),
            ColumnSpec.integer("missed"),
            ColumnSpec.integer("false detections"),
            ColumnSpec.number("Se %"),
            ColumnSpec.number("+P %"));

    /** A method, and how it did on the stretch that is scored and on the whole records. */
    public record Entry(String name, List<SignalPath> paths, DetectionScore scored, DetectionScore whole) {}

    public Table table() {
        return totals(Entry::scored);
    }

    private Table totals(Function<Entry, DetectionScore> score) {
        TableBuilder table = new TableBuilder(SPEC);
        for (Entry entry : entries) {
            Outcomes all = score.apply(entry).outcomes();
            table.add(
                    entry.name(),
                    all.positives(),
                    all.truePositives(),
                    all.falseNegatives(),
                    all.falsePositives(),
                    all.sensitivity(),
                    all.positivePredictivity());
        }
        return table.build();
    }

    /** Of the stretch that is scored. */
    public DetectionRadar radar() {
        return Double.isFinite(firstSeconds)
                ? new DetectionRadar(rates(Entry::scored), firstStretch(), toleranceSeconds)
                : wholeRadar();
    }

    private DetectionRadar wholeRadar() {
        return new DetectionRadar(rates(Entry::whole), DetectionRadar.wholeRecords(records()), toleranceSeconds);
    }

    private List<String> records() {
        return entries.get(0).whole().beats().stream()
                .map(DetectionScore.Beat::record)
                .distinct()
                .toList();
    }

    private List<DetectionRadar.Entry> rates(Function<Entry, DetectionScore> score) {
        return entries.stream()
                .map(entry -> new DetectionRadar.Entry(entry.name(), DetectionRates.of(score.apply(entry))))
                .toList();
    }

    private String firstStretch() {
        return "the first " + Numbers.plain(firstSeconds) + " s of each record";
    }

    /** A row for each method and each reference beat that is scored. */
    public Table predictions() {
        TableBuilder table = new TableBuilder(TableSpec.of(
                ColumnSpec.text(Beats.RECORD),
                ColumnSpec.integer(Beats.SAMPLE),
                ColumnSpec.text("actual"),
                ColumnSpec.text(Predictor.PREDICTED),
                ColumnSpec.text(METHOD)));
        for (Entry entry : entries) {
            for (DetectionScore.Beat beat : entry.scored().beats()) {
                table.add(beat.record(), beat.sample(), beat.symbol(), beat.found() ? "found" : "missed", entry.name());
            }
        }
        return table.build();
    }

    public void write(Path file, Monitor monitor) {
        HtmlPage page = new HtmlPage(title);
        if (Caveats.areSynthetic(records())) {
            page.caution(Caveats.SYNTHETIC);
        }
        page.paragraph("Over " + DetectionRadar.wholeRecords(records()) + ":")
                .list(entries.stream()
                        .map(entry ->
                                entry.name() + ": " + inWords(entry.whole().outcomes()))
                        .toList())
                .paragraph(
                        "Se, the detection rate, is the share of the reference beats that were found. +P is the share of the detections that are beats.");
        if (Double.isFinite(firstSeconds)) {
            page.heading("In " + firstStretch()).table(table());
            radar().addTo(page, monitor);
        }
        if (besidePaper) {
            TwoPhaseDetectionRates.addTo(page, entries.get(0), entries.get(1));
        }
        page.heading("Whole records").table(totals(Entry::whole));
        wholeRadar().addTo(page, monitor);
        if (!spectra.isEmpty()) {
            page.heading("Spectra")
                    .figure(
                            new SpectrumPlot(spectra).figure("Power spectrum", Double.POSITIVE_INFINITY),
                            SpectrumPlot.READING,
                            monitor);
        }
        page.heading("Signal paths")
                .list(entries.stream()
                        .flatMap(entry -> entry.paths().stream().map(path -> entry.name() + ": " + describe(path)))
                        .toList())
                .write(file);
    }

    private static String inWords(Outcomes beats) {
        return Numbers.grouped(beats.falseNegatives()) + " of " + Numbers.grouped(beats.positives())
                + " beats missed, and " + Numbers.grouped(beats.falsePositives()) + " false detections.";
    }

    private static String describe(SignalPath path) {
        return Stream.concat(
                        Stream.of(Numbers.plain(path.rate()) + " Hz"),
                        path.steps().stream().map(PathStep::toString))
                .collect(joining(", then "));
    }
}
