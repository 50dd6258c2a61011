package org.evobeat.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.evobeat.core.BadInputException;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.TableSpec;

/** The output folder. It is written as a draft beside its place, and takes its name only when it is whole. */
record Output(Path folder, Path draft) implements Serializable {
    private static final ColumnSpec RECORD = ColumnSpec.text("record");
    private static final ColumnSpec FILE = ColumnSpec.text("file");
    private static final TableSpec RECORDS =
            TableSpec.of(RECORD, FILE, ColumnSpec.text("lead"), ColumnSpec.integer("beats"));
    private static final TableSpec FAILURES = TableSpec.of(RECORD, FILE, ColumnSpec.text("error"));
    private static final TableSpec WARNINGS = TableSpec.of(RECORD, ColumnSpec.text("warning"));

    /** Refuses a folder that holds anything or cannot be written, before any work is done. */
    static Output begin(Path wanted, Configuration hadoop) {
        try {
            FileSystem files = wanted.getFileSystem(hadoop);
            Path folder = files.makeQualified(wanted);
            if (folder.isRoot() || isTaken(folder, files)) {
                throw new BadInputException(folder + " exists, and is never replaced. Give --out a new folder");
            }
            Path draft = new Path(folder.getParent(), "_evobeat-draft-" + UUID.randomUUID());
            if (!files.mkdirs(new Path(draft, "beats"))) {
                throw new IOException("no folder can be made beside it");
            }
            return new Output(folder, draft);
        } catch (IOException e) {
            throw new BadInputException("Cannot write " + wanted + ": " + e.getMessage(), e);
        }
    }

    private static boolean isTaken(Path folder, FileSystem files) throws IOException {
        return files.exists(folder) && (files.getFileStatus(folder).isFile() || files.listStatus(folder).length > 0);
    }

    /** Stores the beats of the record with this index. If another attempt at its task was first, it had the same. */
    void accept(Path localBeats, int index, Configuration hadoop) throws IOException {
        FileSystem files = draft.getFileSystem(hadoop);
        Path attempt = new Path(draft, "attempts/" + UUID.randomUUID());
        files.copyFromLocalFile(localBeats, attempt);
        Path part = part("beats", index);
        if (!files.exists(part) && !files.rename(attempt, part) && !files.exists(part)) {
            throw new IOException("Cannot rename " + attempt + " to " + part);
        }
    }

    /** Completes the draft with the outcomes, which start with those of the records, in the order of their indices. */
    void complete(List<Outcome> outcomes, List<String> folderWarnings, Configuration hadoop) throws IOException {
        FileSystem files = draft.getFileSystem(hadoop);
        try (ParquetFile records = new ParquetFile(part("records", 0), RECORDS, hadoop);
                ParquetFile failures = new ParquetFile(part("failures", 0), FAILURES, hadoop);
                ParquetFile warnings = new ParquetFile(part("warnings", 0), WARNINGS, hadoop)) {
            folderWarnings.forEach(warning -> warnings.add(null, warning));
            for (int index = 0; index < outcomes.size(); index++) {
                Source source = outcomes.get(index).source();
                if (outcomes.get(index) instanceof Outcome.Labelled done) {
                    records.add(source.name(), source.file(), done.lead(), done.beats());
                    done.warnings().forEach(warning -> warnings.add(source.name(), warning));
                } else if (outcomes.get(index) instanceof Outcome.Failed failed) {
                    failures.add(source.name(), source.file(), failed.error());
                    // An earlier attempt may have delivered its beats, and then been lost.
                    files.delete(part("beats", index), false);
                }
            }
        }
        if (outcomes.stream().noneMatch(Outcome.Labelled.class::isInstance)) {
            // Readers take a table's columns from its files.
            new ParquetFile(part("beats", 0), BeatRows.COLUMNS, hadoop).close();
        }
        files.delete(new Path(draft, "attempts"), true);
    }

    /** Gives the draft its name. If that has been taken since the job began, both stay as they are. */
    void publish(Configuration hadoop) throws IOException {
        FileSystem files = draft.getFileSystem(hadoop);
        boolean free = !isTaken(folder, files) && (!files.exists(folder) || files.delete(folder, false));
        // Hadoop moves a folder into one that exists, so the loser of a race may end up inside the winner.
        Path inside = new Path(folder, draft.getName());
        if (!free || !files.rename(draft, folder) || files.exists(inside)) {
            throw new IOException(folder + " was taken, or cannot be made. This job's results are in "
                    + (files.exists(inside) ? inside : draft));
        }
        // An object store renames a file at a time.
        files.create(new Path(folder, "_SUCCESS")).close();
    }

    void discard(Configuration hadoop) throws IOException {
        draft.getFileSystem(hadoop).delete(draft, true);
    }

    private Path part(String table, int index) {
        return new Path(draft, String.format(Locale.ROOT, "%s/part-%07d.parquet", table, index));
    }
}
