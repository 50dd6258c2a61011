package org.evobeat.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.evobeat.core.detect.Sdd;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.signal.Butterworth;
import org.evobeat.core.wfdb.AnnotationWriter;
import org.evobeat.core.wfdb.WfdbRecord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "detect",
        description = "Finds beats, and writes DIR/<record>.qrs, a WFDB annotation file.",
        footerHeading = BaseCommand.EXAMPLE,
        footer = "  evobeat detect mitdb --out beats")
final class DetectCommand extends BaseCommand {
    enum Method {
        SDD
    }

    @Mixin
    private RecordBatch batch = new RecordBatch();

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder to write into.")
    private Path folder = Path.of("");

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "sdd: a 0.5 to 45 Hz band-pass, then the squared double difference.")
    private Method method = Method.SDD;

    @Option(names = "--lead", paramLabel = "NAME_OR_NUMBER", description = "Default: MLII or II, else the first lead.")
    private String lead = "";

    @Override
    public void run() {
        batch.forEach(this::detect, err());
    }

    private String detect(WfdbRecord record) {
        Recording raw = record.recording(lead, "", monitor());
        Recording found =
                switch (method) {
                    case SDD ->
                        Sdd.standard()
                                .apply(new Butterworth(Butterworth.Kind.BAND_PASS, 2, 0.5, 45, Butterworth.Phase.CAUSAL)
                                        .apply(raw));
                };
        List<Mark> marks = Arrays.stream(found.detected().orElseThrow())
                .mapToObj(sample -> new Mark(sample, "N"))
                .toList();
        AnnotationWriter.write(folder.resolve(record.name() + ".qrs"), marks, raw.rate(), record.frameRate());
        return marks.size() + " beats in lead " + raw.source().lead();
    }
}
