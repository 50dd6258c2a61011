package org.evobeat.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.evobeat.core.classify.Pipeline;
import org.evobeat.core.input.EcgFiles;
import org.evobeat.core.load.ModelReader;
import org.evobeat.core.record.EcgFile;
import org.evobeat.core.record.ReadOptions;
import org.jspecify.annotations.Nullable;

/** The work of a record's task. Each executor gets one, which its tasks share. */
final class Labeller implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String modelJson;
    private final String lead;
    private final ReadOptions options;
    private transient @Nullable Pipeline pipeline;

    Labeller(String modelJson, String lead, ReadOptions options) {
        this.modelJson = modelJson;
        this.lead = lead;
        this.options = options;
    }

    private synchronized Pipeline pipeline() {
        if (pipeline == null) {
            pipeline = new Pipeline(ModelReader.fromJson(modelJson));
        }
        return pipeline;
    }

    /**
     * Labels a record. Its beats reach the output only once it has been read to its end.
     *
     * @throws IOException if the output cannot be written, which is no fault of the record, so Spark should try again
     */
    Outcome label(Source source, int index, Output output, Configuration hadoop) throws IOException {
        try (Scratch scratch = new Scratch()) {
            LocalFolder folder = new LocalFolder(source.file().getParent(), scratch, hadoop);
            Path beats = new Path(scratch.resolve("beats.parquet").toUri());
            TaskMonitor monitor = new TaskMonitor();
            Outcome outcome;
            try (ParquetFile rows = new ParquetFile(beats, BeatRows.COLUMNS, hadoop)) {
                outcome = label(source, folder, rows, monitor);
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError | AssertionError e) {
                monitor.checkCancelled();
                return new Outcome.Failed(source, folder.withAddresses(Failures.describe(e)));
            }
            output.accept(beats, index, hadoop);
            return outcome;
        }
    }

    private Outcome label(Source source, LocalFolder folder, ParquetFile rows, TaskMonitor monitor) {
        EcgFile record = EcgFiles.open(folder.record(source.file().getName()), options, monitor);
        AtomicLong count = new AtomicLong();
        Pipeline.Result result = pipeline().label(record, lead, monitor, beat -> {
            BeatRows.add(source.name(), beat, rows);
            count.incrementAndGet();
        });
        List<String> warnings =
                monitor.warnings().stream().map(folder::withAddresses).toList();
        return new Outcome.Labelled(source, result.summary().source().lead(), count.get(), warnings);
    }
}
