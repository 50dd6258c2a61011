package org.evobeat.steps.nodes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.evobeat.core.BadInputException;
import org.evobeat.core.evaluate.TestMarks;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.report.RhythmReport;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.wfdb.AnnotationWriter;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The Annotation Writer. */
public final class AnnotationWriterStep implements Step {
    private static final Setting<String> ANNOTATOR = Setting.text("annotator", "File ending", "evb")
            .described("Each record's marks go to RECORD.ENDING. The WFDB tools call this the annotator.");
    private static final Setting<Boolean> SUMMARY = Setting.flag("writeReport", "Write a report", false)
            .described(
                    "With predictions, also writes predictions.csv, and a report.html of each record's heart rate, burdens, couplets and runs.");

    @Override
    public StepInfo info() {
        return new StepInfo(
                "AnnotationWriter",
                "Annotation Writer",
                StepInfo.Group.READ_AND_WRITE,
                "Writes beats and labels as WFDB annotation files.",
                "Writes a file for each record that the WFDB tools, such as rdann and bxb, can read. With no predictions, each detected beat is written as N. A label that is no WFDB symbol is written as Q, and a beat that the predictor rejected as ?, which WFDB has for a beat that was not classified. Noisy stretches start and end with a ~ mark.",
                List.of(
                        Port.table("Recordings", "The records, from a detector."),
                        Port.table("Predictions", "A record, a sample and a predicted class for each beat.")
                                .asOptional()),
                List.of(),
                List.of(Common.OUTPUT_FOLDER, ANNOTATOR, Predictions.COLUMN, SUMMARY));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        Predictions.check(settings, inputs);
        if (List.of("atr", "hea", "dat").contains(settings.get(ANNOTATOR).toLowerCase(Locale.ROOT))) {
            throw new BadInputException("The ending " + settings.get(ANNOTATOR)
                    + " could overwrite a record's own files. Choose another, such as evb");
        }
        return Common.writerOf(settings, ANNOTATOR);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        List<Recording> recordings = Recordings.from(inputs.table(0).requireRows("write"));
        Optional<Table> predictions = inputs.optionalTable(1).map(rows -> Predictions.withoutFeatures(rows, settings));
        Map<String, List<Mark>> marks = Predictions.marks(recordings, predictions, settings);
        // A record with no beats still gets its file. One whose rows were filtered out does not.
        List<Recording> wanted = recordings.stream()
                .filter(recording -> marks.containsKey(recording.name())
                        || recording
                                .detected()
                                .filter(beats -> beats.length == 0)
                                .isPresent())
                .toList();
        wanted.forEach(recording -> Common.requirePlainName("A record's name", recording.name()));
        Path folder = Common.outputFolder(settings, context);
        List<RhythmReport.Entry> entries = new ArrayList<>();
        for (Recording recording : wanted) {
            context.monitor().progress(wanted.indexOf(recording) / (double) wanted.size(), recording.name());
            List<Mark> beats = marks.getOrDefault(recording.name(), List.of());
            // The file states its clock, since a recording does not know its header's frame rate.
            AnnotationWriter.write(
                    folder.resolve(recording.name() + "." + settings.get(ANNOTATOR)),
                    TestMarks.withNoise(beats, recording),
                    recording.original().rate(),
                    Double.NaN);
            predictions
                    .filter(rows -> settings.get(SUMMARY))
                    .ifPresent(rows -> entries.add(RhythmReport.Entry.of(
                            recording, beats, rowsOf(rows, recording), settings.get(Predictions.COLUMN))));
        }
        if (settings.get(SUMMARY) && predictions.isPresent()) {
            Reports.write(settings.get(Common.OUTPUT_FOLDER), Reports.PAGE, context, page -> {
                Predictions.writeCsv(predictions.get(), settings, page);
                RhythmReport.write(entries, page);
            });
        }
        return List.of();
    }

    private static Table rowsOf(Table rows, Recording recording) {
        Column records = rows.column(Beats.RECORD);
        return rows.where(row -> recording.name().equals(records.text(row)));
    }
}
