package org.evobeat.cli;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.evobeat.core.classify.Pipeline;
import org.evobeat.core.evaluate.TestMarks;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.record.Recording;
import org.evobeat.core.report.RhythmReport;
import org.evobeat.core.table.CsvWriter;
import org.evobeat.core.table.Table;
import org.evobeat.core.wfdb.AnnotationWriter;
import org.evobeat.core.wfdb.WfdbRecord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "classify",
        description =
                "Labels each beat, and says why. Writes DIR/<record>.evb, a WFDB annotation file, DIR/<record>.csv and DIR/report.html.",
        footerHeading = BaseCommand.EXAMPLE,
        footer = "  evobeat classify mitdb/200 --out labels")
final class ClassifyCommand extends BaseCommand {
    @Mixin
    private RecordBatch batch = new RecordBatch();

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder to write into.")
    private Path folder = Path.of("");

    @Mixin
    private ModelOption model = new ModelOption();

    @Option(names = "--lead", paramLabel = "NAME_OR_NUMBER", description = "Default: MLII or II, else the first lead.")
    private String lead = "";

    @Override
    public void run() {
        Pipeline pipeline = model.use(Pipeline::new);
        Map<String, RhythmReport.Entry> entries = Collections.synchronizedMap(new TreeMap<>());
        try {
            batch.forEach(record -> classify(record, pipeline, entries), err());
        } finally {
            // The records that could be read get their report, whatever became of the others.
            if (!entries.isEmpty()) {
                entries.forEach((name, entry) ->
                        out().println(name + ": " + entry.summary().inOneLine()));
                RhythmReport.write(List.copyOf(entries.values()), folder.resolve("report.html"));
            }
        }
    }

    private String classify(WfdbRecord record, Pipeline pipeline, Map<String, RhythmReport.Entry> entries) {
        Recording raw = record.recording(lead, "", monitor());
        Pipeline.Result result = pipeline.label(raw);
        Table rows = pipeline.table(result);
        AnnotationWriter.write(
                folder.resolve(record.name() + ".evb"),
                TestMarks.withNoise(result.marks(), result.recording()),
                raw.rate(),
                record.frameRate());
        CsvWriter.write(rows, folder.resolve(record.name() + ".csv"));
        entries.put(record.name(), RhythmReport.Entry.of(result.recording(), result.marks(), rows, Beats.LABEL));
        boolean seen =
                pipeline.model().provenance().patients().contains(raw.source().patient());
        return "labelled in lead " + raw.source().lead()
                + (seen ? "; a patient of this name was in the model's training" : "");
    }
}
