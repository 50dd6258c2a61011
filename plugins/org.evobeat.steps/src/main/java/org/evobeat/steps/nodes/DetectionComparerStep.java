package org.evobeat.steps.nodes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.evaluate.DetectionScore;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.report.DetectionReport;
import org.evobeat.core.report.SpectrumPlot;
import org.evobeat.core.signal.Spectrum;
import org.evobeat.core.table.CsvWriter;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The Detection Comparer. */
public final class DetectionComparerStep implements Step {
    private static final int MAX_METHODS = 6;
    private static final double SPECTRUM_SECONDS = 10;
    private static final Setting<String> NAMES = Setting.text("names", "Names of the inputs", "")
            .described("A name for each connected input, with commas between them. Leave it empty to number them.")
            .unsetMeans("numbered in order");
    private static final Setting<Double> TOLERANCE = Setting.number(
                    "toleranceSeconds", "Match to the reference within (s)", 0.15, 0, 1)
            .described("How far a detection may lie from its reference beat. They are matched one to one.");
    private static final Setting<Double> FIRST = Setting.number("firstSeconds", "Score the first (s)", 0, 0, 1e7)
            .described("With 0, whole records are scored. The report gives those in any case.")
            .unsetMeans("all");
    private static final Setting<String> TITLE = Setting.text("title", "Title", "Detection rates")
            .described("The report's heading.")
            .in(Common.REPORT);
    private static final Setting<Boolean> SPECTRA = Setting.flag("spectra", "Draw the spectra", false)
            .described("Shows what each input's filters have left. An input's records must share a sampling rate.")
            .in(Common.REPORT);
    private static final Setting<Boolean> PAPER = Setting.flag("besidePaper", "Compare with the two-phase paper", false)
            .described(
                    "Adds its rates on the first 10 s of MIT-BIH's records. Connect unfiltered signals first, and filtered ones second.")
            .in(Common.REPORT);

    @Override
    public StepInfo info() {
        List<Port> inputs = new ArrayList<>(
                List.of(Port.table("Recordings 1", "Recordings with reference beats, from a detector.")));
        for (int number = 2; number <= MAX_METHODS; number++) {
            inputs.add(Port.table("Recordings " + number, "The same records, through another filter or detector.")
                    .asOptional());
        }
        return new StepInfo(
                "DetectionComparer",
                "Detection Comparer",
                StepInfo.Group.JUDGE,
                "Counts the beats that up to six filters or detectors find, miss and invent.",
                "Matches each input's detections with the reference, from the start of each record, and reports the detection rate for each kind of beat. In predictions.csv, each reference beat is found or missed by each method. For figures that compare with the literature's, use the EC57 Scorer.",
                inputs,
                List.of(
                        Port.table("Comparison", "A row for each input, with its counts, Se and +P."),
                        Port.figure(
                                "Detection rates",
                                "A radar of the share of each kind of beat that was found, with a line for each input.")),
                List.of(NAMES, TOLERANCE, FIRST, Common.REPORT_FOLDER, TITLE, SPECTRA, PAPER));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        inputs.values().forEach(Recordings::ecgColumn);
        names(settings, inputs.size());
        if (settings.get(PAPER) && inputs.size() < 2) {
            throw new BadInputException("The paper compares unfiltered and filtered signals, so connect two inputs");
        }
        return Map.of(0, DetectionReport.SPEC);
    }

    private static List<String> names(Settings settings, int count) {
        if (settings.get(NAMES).isBlank()) {
            return IntStream.rangeClosed(1, count)
                    .mapToObj(number -> "Method " + number)
                    .toList();
        }
        List<String> names = Arrays.stream(settings.get(NAMES).split(","))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        if (names.size() != count || names.stream().distinct().count() != count) {
            throw new BadInputException(
                    "The setting \"Names of the inputs\" (names) must have a name of its own for each of the " + count
                            + " connected inputs, but is \"" + settings.get(NAMES) + "\"");
        }
        return names;
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        List<List<Recording>> methods = IntStream.range(0, MAX_METHODS)
                .boxed()
                .flatMap(port -> inputs.optionalTable(port).stream())
                .map(table -> Recordings.from(table.requireRows("score")))
                .toList();
        double firstSeconds = settings.get(FIRST) == 0 ? Double.POSITIVE_INFINITY : settings.get(FIRST);
        List<DetectionReport.Entry> entries = new ArrayList<>();
        List<SpectrumPlot.Entry> spectra = new ArrayList<>();
        for (String name : names(settings, methods.size())) {
            Monitor monitor = context.monitor()
                    .part(entries.size() / (double) methods.size(), (entries.size() + 1.0) / methods.size());
            monitor.progress(0, name);
            List<Recording> own = methods.get(entries.size());
            if (!records(own).equals(records(methods.get(0)))) {
                throw new BadInputException(name + " has other records than the first input");
            }
            DetectionReport.Entry entry = BadInputException.about(
                    name,
                    () -> new DetectionReport.Entry(
                            name,
                            own.stream().map(Recording::path).distinct().toList(),
                            DetectionScore.of(own, settings.get(TOLERANCE), firstSeconds),
                            DetectionScore.of(own, settings.get(TOLERANCE), Double.POSITIVE_INFINITY)));
            context.publish(name + " Se", entry.scored().outcomes().sensitivity());
            context.publish(name + " +P", entry.scored().outcomes().positivePredictivity());
            entries.add(entry);
            if (settings.get(SPECTRA)) {
                spectra.add(new SpectrumPlot.Entry(name, Spectrum.of(own, SPECTRUM_SECONDS, monitor)));
            }
        }
        DetectionReport report = new DetectionReport(
                settings.get(TITLE), entries, spectra, settings.get(TOLERANCE), firstSeconds, settings.get(PAPER));
        Reports.write(settings.get(Common.REPORT_FOLDER), Reports.PAGE, context, page -> {
            CsvWriter.write(report.predictions(), page.resolveSibling(Reports.PREDICTIONS));
            report.write(page, context.monitor());
        });
        return List.of(
                PortData.of(report.table()), PortData.of(() -> report.radar().figure()));
    }

    private static List<String> records(List<Recording> recordings) {
        return recordings.stream().map(Recording::name).sorted().toList();
    }
}
