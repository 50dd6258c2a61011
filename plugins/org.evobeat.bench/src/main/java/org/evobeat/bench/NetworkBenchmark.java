package org.evobeat.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.evobeat.core.Monitor;
import org.evobeat.core.Resources;
import org.evobeat.core.arff.ArffReader;
import org.evobeat.core.neural.Architecture;
import org.evobeat.core.neural.Encoding;
import org.evobeat.core.neural.NetworkLearner;
import org.evobeat.core.neural.Schedule;
import org.evobeat.core.table.Table;
import org.evobeat.core.training.TrainingSet;

/** Trains the same dense network as scikit-learn does, for as many epochs, on all cores and by the clock. Ours starts cold. */
final class NetworkBenchmark {
    private static final int UNITS = 128;
    private static final int EPOCHS = 30;
    /** Scikit-learn's defaults. */
    private static final int BATCH = 200;

    private static final double RATE = 0.001;

    private NetworkBenchmark() {}

    static void run(Path arff, String python) throws IOException, InterruptedException {
        Table table = ArffReader.read(arff);
        List<String> names = table.spec().names();
        int features = names.size() - 1;
        TrainingSet rows = TrainingSet.of(table, names.get(features), names.subList(0, features), Monitor.SILENT);
        long start = System.nanoTime();
        float[] losses = new NetworkLearner(
                        new Architecture("dense " + UNITS),
                        Encoding.Scaling.NONE,
                        List.of(),
                        List.of(),
                        new Schedule(EPOCHS, BATCH, RATE, EPOCHS, 0, 0, 0, 0, 1))
                .learn(rows, Monitor.SILENT)
                .curve()
                .column("training loss")
                .floats();
        double seconds = (System.nanoTime() - start) / 1e9;
        Timed peer = scikitLearn(rows, python);
        System.out.print(peer.text());
        System.out.printf(
                Locale.ROOT,
                "Ours took %.2f s to a loss of %.4f, which is %.2f times scikit-learn's time%n",
                seconds,
                losses[EPOCHS - 1],
                seconds / peer.last("took ([\\d.]+) s"));
    }

    private static Timed scikitLearn(TrainingSet rows, String python) throws IOException, InterruptedException {
        ByteBuffer bytes = ByteBuffer.allocate((rows.columns().length + 1) * rows.rowCount() * Float.BYTES);
        for (float[] column : rows.columns()) {
            for (float value : column) {
                bytes.putFloat(value);
            }
        }
        for (int label : rows.classIndices()) {
            bytes.putFloat((float) label);
        }
        Path file = Files.write(Files.createTempFile("evobeat-rows", ".f32"), bytes.array());
        try {
            return Timed.run(Stream.of(
                            python,
                            "-c",
                            Resources.text(NetworkBenchmark.class, "sklearn_network.py"),
                            file,
                            rows.rowCount(),
                            UNITS,
                            EPOCHS,
                            BATCH,
                            RATE)
                    .map(String::valueOf)
                    .toList());
        } finally {
            Files.delete(file);
        }
    }
}
