package org.evobeat.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.evobeat.core.BadInputException;

/** Spreads the work over Spark's executors: first the listing of folders, and then a task for each record. */
final class Job {
    private static final int LISTING_TASKS_A_CORE = 4;

    private final JavaSparkContext spark;
    private final Broadcast<SerializableConfiguration> hadoop;

    /**
     * What a finished job has to tell.
     *
     * @param outcomes those of the records, and of the folders that could not be listed
     */
    record Result(Path folder, List<Outcome> outcomes, List<String> folderWarnings) {}

    Job(JavaSparkContext spark) {
        this.spark = spark;
        hadoop = spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration()));
    }

    Result run(Inputs inputs, Labeller labeller, Path folder) throws IOException {
        Configuration settings = spark.hadoopConfiguration();
        Output output = Output.begin(folder, settings);
        Result result = null;
        try {
            result = draft(inputs, labeller, output);
        } finally {
            if (result == null) {
                output.discard(settings);
            }
        }
        output.publish(settings);
        return result;
    }

    private Result draft(Inputs inputs, Labeller labeller, Output output) throws IOException {
        Archive archive = Archive.find(inputs, this::list);
        if (archive.records().isEmpty() && archive.failures().isEmpty()) {
            throw new BadInputException("There are no WFDB records, EDF files or CSV files with a signal in "
                    + inputs.folders().get(0) + (inputs.folders().size() > 1 ? " or the other inputs" : ""));
        }
        List<Outcome> outcomes = new ArrayList<>(label(archive.records(), labeller, output));
        outcomes.addAll(archive.failures());
        output.complete(outcomes, archive.warnings(), spark.hadoopConfiguration());
        return new Result(output.folder(), outcomes, archive.warnings());
    }

    private List<Listing> list(List<Path> folders) {
        // A task must not capture this job.
        Broadcast<SerializableConfiguration> settings = hadoop;
        spark.setJobDescription("List folders");
        return spark.parallelize(folders, Math.min(folders.size(), LISTING_TASKS_A_CORE * spark.defaultParallelism()))
                .map(folder -> Listing.of(folder, settings.value().value()))
                .collect();
    }

    private List<Outcome> label(List<Source> records, Labeller labeller, Output output) {
        Broadcast<SerializableConfiguration> settings = hadoop;
        Broadcast<Labeller> shared = spark.broadcast(labeller);
        spark.setJobDescription("Label records");
        return spark.parallelize(records, Math.max(1, records.size()))
                .map(source -> shared.value()
                        .label(
                                source,
                                TaskContext.getPartitionId(),
                                output,
                                settings.value().value()))
                .collect();
    }
}
