package org.evobeat.core.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evobeat.core.figure.Axis;
import org.evobeat.core.figure.Chart;
import org.evobeat.core.figure.Figure;
import org.evobeat.core.figure.LineChart;
import org.evobeat.core.figure.Series;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.signal.Spectrum;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;

/** Spectra to compare, as a table and as a figure. */
public record SpectrumPlot(List<Entry> entries) {
    public static final TableSpec SPEC = TableSpec.of(
            ColumnSpec.text("signal"),
            ColumnSpec.number("frequency (Hz)"),
            ColumnSpec.number("power (mV^2/Hz)"),
            ColumnSpec.number("power (dB)"));

    static final String READING =
            "Each line shows how a signal's power is spread over the frequencies. Where one lies under another, its filter has removed something: wander below 1 Hz, or hum and muscle noise higher up.";

    /** Baseline wander and the heart rate lie below this, too close to 0 to be seen in the whole band. */
    private static final int CLOSE_UP_HERTZ = 3;
    /** A filter's stop band falls without end, and would squeeze the rest against the top. */
    private static final int MAX_DECIBELS_SHOWN = 100;

    /** A spectrum and its name in the legend. */
    public record Entry(String name, Spectrum spectrum) {}

    public Table table() {
        TableBuilder table = new TableBuilder(SPEC);
        for (Entry entry : entries) {
            double[] hertz = entry.spectrum().hertz();
            double[] decibels = entry.spectrum().decibels();
            for (int bin = 0; bin < hertz.length; bin++) {
                table.add(entry.name(), hertz[bin], entry.spectrum().power()[bin], decibels[bin]);
            }
        }
        return table.build();
    }

    /** It ends at this frequency or at half the highest sampling rate, whichever is lower. */
    public Figure figure(String title, double maxHertz) {
        double top = Math.min(
                maxHertz,
                entries.stream()
                        .mapToDouble(entry -> entry.spectrum().rate() / 2)
                        .max()
                        .orElseThrow());
        List<Chart> charts = new ArrayList<>(List.of(chart(top)));
        boolean resolved = entries.stream()
                .allMatch(entry -> entry.spectrum().window() >= entry.spectrum().rate());
        if (resolved && top > 4 * CLOSE_UP_HERTZ) {
            charts.add(chart(CLOSE_UP_HERTZ));
        }
        return new Figure(title, note(), charts.size(), charts);
    }

    private Chart chart(double top) {
        List<Series> lines = entries.stream().map(entry -> line(entry, top)).toList();
        DoubleSummaryStatistics levels = lines.stream()
                .flatMapToDouble(line -> Arrays.stream(line.y()))
                .filter(Double::isFinite)
                .summaryStatistics();
        double floor = levels.getMax() - MAX_DECIBELS_SHOWN;
        return new LineChart(
                "Up to " + Numbers.plain(top) + " Hz",
                Axis.between("Frequency (Hz)", 0, top),
                Axis.between("Power (dB re 1 mV\u00b2/Hz)", levels.getMin() < floor ? floor : Double.NaN, Double.NaN),
                lines);
    }

    /** Leaves out 0 Hz, which says nothing once each window's mean is gone. */
    private static Series line(Entry entry, double top) {
        double[] hertz = entry.spectrum().hertz();
        int end = (int) IntStream.range(0, hertz.length)
                .filter(bin -> hertz[bin] <= top)
                .count();
        boolean flat = Arrays.stream(entry.spectrum().power()).allMatch(value -> value == 0);
        return Series.line(
                entry.name() + (flat ? " (flat, so not drawn)" : ""),
                Arrays.copyOfRange(hertz, 1, end),
                Arrays.copyOfRange(entry.spectrum().decibels(), 1, end));
    }

    private String note() {
        boolean alike = entries.stream().map(SpectrumPlot::source).distinct().count() == 1;
        return "Welch's method. "
                + (alike
                        ? source(entries.get(0))
                        : entries.stream()
                                .map(entry -> entry.name() + ": " + source(entry))
                                .collect(Collectors.joining(" ")));
    }

    private static String source(Entry entry) {
        Spectrum spectrum = entry.spectrum();
        List<String> records = spectrum.records();
        return (records.size() == 1 ? "Record " + records.get(0) : "Mean of " + records.size() + " records")
                + ", Hann windows of " + Numbers.plain(Math.round(1000 * spectrum.window() / spectrum.rate()) / 1000.0)
                + " s.";
    }
}
