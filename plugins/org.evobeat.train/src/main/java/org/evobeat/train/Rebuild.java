package org.evobeat.train;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.detect.Network;
import org.evobeat.core.detect.QrsDetector;
import org.evobeat.core.evaluate.Ec57;
import org.evobeat.core.evaluate.Ec57Scores;
import org.evobeat.core.io.AtomicFile;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.ModelFile;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.table.TextTable;

/** Rebuilds a learned file in the source tree, or cross-validates the way that it is learned. */
public final class Rebuild {
    private static final Path RESOURCES = Path.of("plugins/org.evobeat.core/src/main/resources/org/evobeat/core");

    private Rebuild() {}

    public static void main(String[] args) {
        try {
            run(args.length == 2 ? args[0] : "", Path.of(args.length == 2 ? args[1] : ""));
        } catch (BadInputException e) {
            System.err.println("error: " + e.getMessage());
            System.exit(2);
        }
    }

    private static void run(String job, Path data) {
        switch (job) {
            case "model" -> {
                Model model = new ModelTraining(data).train();
                ModelFile.write(model, RESOURCES.resolve("classify/aami-rules.json"));
                System.out.println(model.summary());
            }
            case "validate-model" -> System.out.print(new ModelTraining(data).crossValidate());
            case "detector" ->
                AtomicFile.writeText(
                        RESOURCES.resolve("detect/qrs-network.txt"),
                        "# The QRS detector's network, from: plugins/org.evobeat.train/run detector DATA\n"
                                + trainDetector(data, index -> true).toText());
            case "validate-detector" ->
                System.out.print(
                        TextTable.of(crossValidateDetector(data).grossTable().where(row -> row == 0)));
            default ->
                throw new BadInputException(
                        "usage: run model|validate-model|detector|validate-detector DATA, where DATA holds mitdb/, svdb/ and nstdb/");
        }
    }

    private static Network trainDetector(Path data, IntPredicate chosen) {
        List<Recording> usual = TrainingRecords.read(data, "");
        UnaryOperator<List<Recording>> choose = all ->
                IntStream.range(0, all.size()).filter(chosen).mapToObj(all::get).toList();
        return DetectorTraining.train(
                choose.apply(usual),
                choose.apply(TrainingRecords.otherLeads(data, usual)),
                TrainingRecords.noise(data));
    }

    /** Each half of the patients is scored by a network that learned from the other half. */
    private static Ec57Scores crossValidateDetector(Path data) {
        List<Recording> records = TrainingRecords.read(data, "");
        List<Network> networks = Stream.of(0, 1)
                .map(half -> trainDetector(data, index -> index % 2 != half))
                .toList();
        Map<String, List<Mark>> marks = new HashMap<>();
        for (int index = 0; index < records.size(); index++) {
            Recording record = records.get(index);
            long[] beats = QrsDetector.detect(record.signal(), record.rate(), networks.get(index % 2))
                    .beats();
            marks.put(
                    record.name(),
                    Arrays.stream(beats)
                            .mapToObj(sample -> new Mark(sample, "N"))
                            .toList());
        }
        return Ec57Scores.of(Ec57.STANDARD, records, marks, Monitor.SILENT);
    }
}
