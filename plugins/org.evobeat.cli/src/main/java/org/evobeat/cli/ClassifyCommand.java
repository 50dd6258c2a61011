package org.evobeat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.classify.BeatCsv;
import org.evobeat.core.classify.Pipeline;
import org.evobeat.core.csv.CsvContent;
import org.evobeat.core.io.AtomicFile;
import org.evobeat.core.io.Sha256;
import org.evobeat.core.model.ModelFile;
import org.evobeat.core.record.EcgFile;
import org.evobeat.core.record.Recording;
import org.evobeat.core.report.RhythmEntryJson;
import org.evobeat.core.report.RhythmReport;
import org.evobeat.core.viewer.PipelineViewer;
import org.evobeat.core.wfdb.AnnotationWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "classify",
        description =
                "Labels each beat, and says why. Writes DIR/<record>.evb, a WFDB annotation file, DIR/<record>.csv and DIR/report.html.",
        footerHeading = BaseCommand.EXAMPLE,
        footer = {"  evobeat classify mitdb/200 --out labels", "  evobeat classify night.edf --out labels --viewer"})
final class ClassifyCommand extends BaseCommand {
    static final String MARKS = "evb";
    private static final String ROWS = "csv";
    private static final String VIEWER = "viewer.html";
    private static final String REFERENCE = "atr";

    @Mixin
    private BatchOptions options = new BatchOptions();

    @Mixin
    private ModelOption model = new ModelOption();

    @Option(
            names = "--viewer",
            description =
                    "Also writes DIR/<record>.viewer.html, which shows the signal and each beat's rule in a browser.")
    private boolean withViewer;

    @Override
    public void run() {
        Pipeline pipeline = model.use(Pipeline::new);
        MessageDigest modelHash = Sha256.start();
        modelHash.update(ModelFile.toJson(pipeline.model()).getBytes(UTF_8));
        RecordBatch.Work work = (record, monitor) -> classify(pipeline, record, monitor);
        List<String> endings = withViewer ? List.of(MARKS, ROWS, VIEWER) : List.of(MARKS, ROWS);
        RecordBatch batch =
                new RecordBatch(options, new RecordBatch.Job(endings, Sha256.finish(modelHash), work), err());
        // The records that could be read get their report, whatever became of the others.
        List<RhythmReport.Entry> entries =
                batch.run().values().stream().map(RhythmEntryJson::read).toList();
        if (!entries.isEmpty()) {
            entries.forEach(entry -> out().println(entry.summary().source().record() + ": "
                    + entry.summary().inOneLine()));
            Path report = options.folder().resolve("report.html");
            AtomicFile.clearUnfinished(List.of(report));
            RhythmReport.write(entries, report);
        }
        batch.requireSuccess();
    }

    private RecordBatch.Done classify(Pipeline pipeline, EcgFile record, Monitor monitor) {
        Path csv = options.file(record.name(), ROWS);
        // Devices often save a CSV file beside an EDF file, under the same name.
        if (Files.isRegularFile(csv) && CsvContent.of(csv) == CsvContent.SIGNAL) {
            throw new BadInputException(csv + " holds a signal, and would be overwritten. Give --out another folder");
        }
        RhythmReport.Examples examples = new RhythmReport.Examples();
        AtomicReference<Pipeline.Result> labelled = new AtomicReference<>();
        AtomicFile.writeText(csv, rows -> {
            BeatCsv.writeHeader(rows);
            labelled.set(pipeline.label(record, options.lead(), monitor, beat -> take(beat, rows, examples)));
        });
        Pipeline.Result result = requireNonNull(labelled.get());
        AnnotationWriter.write(options.file(record.name(), MARKS), result.marks(), result.rate(), record.frameRate());
        if (withViewer) {
            writeViewer(pipeline, record, monitor);
        }
        boolean seen = pipeline.model().provenance().patients().contains(record.patient());
        return new RecordBatch.Done(
                "labelled in lead " + result.summary().source().lead()
                        + (seen ? "; a patient of this name was in the model's training" : ""),
                RhythmEntryJson.write(new RhythmReport.Entry(result.summary(), examples.kept(), Optional.empty())));
    }

    private void writeViewer(Pipeline pipeline, EcgFile record, Monitor monitor) {
        Recording raw = record.recording(options.lead(), REFERENCE, monitor.withoutProgress());
        try {
            PipelineViewer.write(pipeline, raw, options.file(record.name(), VIEWER), monitor);
        } finally {
            raw.signal().release();
        }
    }

    private static void take(Pipeline.Beat beat, Writer rows, RhythmReport.Examples examples) {
        try {
            BeatCsv.write(beat, rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        examples.offer(
                beat.label(),
                () -> new RhythmReport.Example(
                        beat.seconds(), beat.label(), BeatCsv.rounded(beat.confidence()), beat.reason()));
    }
}
