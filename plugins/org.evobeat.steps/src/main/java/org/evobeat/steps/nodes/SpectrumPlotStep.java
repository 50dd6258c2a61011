package org.evobeat.steps.nodes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.figure.Figure;
import org.evobeat.core.figure.Png;
import org.evobeat.core.io.AtomicFile;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.report.SpectrumPlot;
import org.evobeat.core.signal.Spectrum;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The Spectrum Plot. */
public final class SpectrumPlotStep implements Step {
    private static final String FIGURE = "Figure";
    private static final int NAMES_LISTED = 8;

    private static final Setting<String> RECORD = Setting.text("record", "Record", "")
            .described(
                    "The name of the record to show. Leave it empty for the mean of all, which must share a sampling rate.")
            .unsetMeans("the mean of all");
    private static final Setting<Double> WINDOW = Setting.number("windowSeconds", "Window (s)", 10, 0.1, 120)
            .described(
                    "The spectrum has a value at each multiple of one over this time. A longer window shows finer detail, and a shorter one less scatter.");
    private static final Setting<String> TITLE = Setting.text("title", "Title", "Power spectrum")
            .described("The figure's heading.")
            .in(FIGURE);
    private static final Setting<String> LABEL = Setting.text("label", "Name of the signal", "Signal")
            .described("What the legend and the table call the first input, such as Raw.")
            .in(FIGURE);
    private static final Setting<String> OTHER_LABEL = Setting.text(
                    "otherLabel", "Name of the other signal", "Other signal")
            .described("What they call the second input, such as Filtered.")
            .in(FIGURE);
    private static final Setting<Double> MAX_HERTZ = Setting.number("maxHertz", "Show up to (Hz)", 500, 1, 50_000)
            .described(
                    "The figure ends here, or at half the sampling rate if that is lower. The table has every frequency.")
            .in(FIGURE);
    private static final Setting<String> FOLDER = Common.OUTPUT_FOLDER
            .described("Where the picture goes. Leave it empty to write no file.")
            .unsetMeans("no file")
            .in(FIGURE);
    private static final Setting<String> FILE = Setting.text("name", "File name", "spectrum.png")
            .described("The name of the PNG file in the output folder.")
            .in(FIGURE);

    @Override
    public StepInfo info() {
        return new StepInfo(
                "SpectrumPlot",
                "Spectrum Plot",
                StepInfo.Group.JUDGE,
                "Shows how a signal's power is spread over its frequencies.",
                """
                Connect the raw and the filtered recordings to see what a filter removes. Baseline wander lies below 0.5 Hz, most of the QRS complex below 40 Hz, and mains hum is a spike at 50 or 60 Hz. A second chart enlarges the lowest 3 Hz.

                It uses Welch's method as SciPy does: the mean over Hann windows that overlap by half, each less its own mean. No window spans a gap. If no record is long enough, the window is shortened with a warning.""",
                List.of(
                        Common.RECORDINGS_IN,
                        Port.table("Other recordings", "Recordings to compare, at any sampling rate.")
                                .asOptional()),
                List.of(
                        Port.figure("Plot", "Power in decibels against frequency."),
                        Port.table("Spectrum", "A row for each signal and frequency.")),
                List.of(RECORD, WINDOW, TITLE, LABEL, OTHER_LABEL, MAX_HERTZ, FOLDER, FILE));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        inputs.values().forEach(Recordings::ecgColumn);
        String label = Common.required(settings, LABEL);
        if (inputs.containsKey(1) && Common.required(settings, OTHER_LABEL).equals(label)) {
            throw new BadInputException("Both signals are named \"" + label + "\". Give each its own name");
        }
        if (!settings.get(FOLDER).isBlank()) {
            Common.fileName(settings, FILE);
        }
        return Map.of(1, SpectrumPlot.SPEC);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        Monitor monitor = context.monitor();
        double share = 1.0 / inputs.connected().size();
        List<SpectrumPlot.Entry> entries = new ArrayList<>();
        entries.add(entry(settings.get(LABEL), inputs.table(0), settings, monitor.part(0, share)));
        inputs.optionalTable(1)
                .ifPresent(other ->
                        entries.add(entry(settings.get(OTHER_LABEL), other, settings, monitor.part(share, 1))));
        SpectrumPlot plot = new SpectrumPlot(entries);
        Figure figure = plot.figure(settings.get(TITLE), settings.get(MAX_HERTZ));
        if (!settings.get(FOLDER).isBlank()) {
            Png.of(figure, monitor).ifPresent(png -> {
                Path file = context.resolve(settings.get(FOLDER)).resolve(Common.fileName(settings, FILE));
                AtomicFile.write(file, out -> out.write(png));
                context.publish("picture", file.toString());
            });
        }
        return List.of(PortData.of(() -> figure), PortData.of(plot.table()));
    }

    private static SpectrumPlot.Entry entry(String label, Table table, Settings settings, Monitor monitor) {
        List<Recording> all = Recordings.from(table.requireRows("plot"));
        String wanted = settings.get(RECORD).strip();
        List<Recording> chosen = all.stream()
                .filter(recording -> wanted.isEmpty() || recording.name().equals(wanted))
                .toList();
        if (chosen.isEmpty()) {
            throw new BadInputException("\"" + label + "\" has no record " + wanted + ". It has "
                    + all.stream().limit(NAMES_LISTED).map(Recording::name).collect(Collectors.joining(", "))
                    + (all.size() > NAMES_LISTED ? ", ..." : ""));
        }
        return new SpectrumPlot.Entry(label, Spectrum.of(chosen, settings.get(WINDOW), monitor));
    }
}
