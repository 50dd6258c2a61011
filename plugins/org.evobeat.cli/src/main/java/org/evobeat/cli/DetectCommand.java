package org.evobeat.cli;

import java.util.Arrays;
import java.util.List;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.detect.Qrs;
import org.evobeat.core.evaluate.TestMarks;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.EcgFile;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.wfdb.AnnotationWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "detect",
        description = "Finds beats, and writes DIR/<record>.qrs, a WFDB annotation file.",
        footerHeading = BaseCommand.EXAMPLE,
        footer = {
            "  evobeat detect mitdb --out beats",
            "  evobeat detect bare-numbers.csv --rate 250 --unit uV --out beats"
        })
final class DetectCommand extends BaseCommand {
    static final String ENDING = "qrs";

    @Mixin
    private BatchOptions options = new BatchOptions();

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "The detector: evobeat (the default), pan-tompkins, sdd, rms or adaptive.")
    private String method = "evobeat";

    @Override
    public void run() {
        Qrs detector = Arrays.stream(Qrs.Method.values())
                .filter(known -> known.name().replace("_", "").equalsIgnoreCase(method.replaceAll("[-_ ]", "")))
                .map(Qrs::new)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--method must be evobeat, pan-tompkins, sdd, rms or adaptive, but is " + method));
        RecordBatch.Work work = (record, monitor) -> detect(detector, record, monitor);
        RecordBatch batch = new RecordBatch(
                options, new RecordBatch.Job(List.of(ENDING), detector.method().name(), work), err());
        batch.run();
        batch.requireSuccess();
    }

    private RecordBatch.Done detect(Qrs detector, EcgFile record, Monitor monitor) {
        Recording raw = record.recording(options.lead(), "", monitor.part(0, 0.3));
        try {
            Recording found = detector.apply(raw.watchedBy(monitor.part(0.3, 1)));
            List<Mark> beats = TestMarks.detected(found);
            AnnotationWriter.write(
                    options.file(record.name(), ENDING),
                    TestMarks.withNoise(beats, found),
                    found.rate(),
                    record.frameRate());
            long noisy = found.detections().orElseThrow().noisySamples();
            return new RecordBatch.Done(
                    beats.size() + " beats in lead " + found.source().lead()
                            + (noisy == 0 ? "" : "; " + Numbers.fixed(noisy / found.rate(), 0) + " s flagged as noisy"),
                    "");
        } finally {
            raw.signal().release();
        }
    }
}
