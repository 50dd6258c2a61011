package org.evobeat.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.evobeat.core.BadInputException;
import org.evobeat.core.detect.Qrs;
import org.evobeat.core.evaluate.TestMarks;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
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
    @Mixin
    private RecordBatch batch = new RecordBatch();

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder to write into.")
    private Path folder = Path.of("");

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "evobeat (the default), pan-tompkins, sdd, rms or adaptive.")
    private String method = "evobeat";

    @Option(names = "--lead", paramLabel = "NAME_OR_NUMBER", description = "Default: MLII or II, else the first lead.")
    private String lead = "";

    @Override
    public void run() {
        Qrs detector = Arrays.stream(Qrs.Method.values())
                .filter(known -> known.name().replace("_", "").equalsIgnoreCase(method.replaceAll("[-_ ]", "")))
                .map(Qrs::new)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--method must be evobeat, pan-tompkins, sdd, rms or adaptive, but is " + method));
        batch.forEach(record -> detect(detector, record), err());
    }

    private String detect(Qrs detector, WfdbRecord record) {
        Recording found = detector.apply(record.recording(lead, "", monitor()));
        List<Mark> beats = TestMarks.detected(found);
        AnnotationWriter.write(
                folder.resolve(record.name() + ".qrs"),
                TestMarks.withNoise(beats, found),
                found.rate(),
                record.frameRate());
        long noisy = found.detections().orElseThrow().noisySamples();
        return beats.size() + " beats in lead " + found.source().lead()
                + (noisy == 0 ? "" : "; " + Numbers.fixed(noisy / found.rate(), 0) + " s flagged as noisy");
    }
}
