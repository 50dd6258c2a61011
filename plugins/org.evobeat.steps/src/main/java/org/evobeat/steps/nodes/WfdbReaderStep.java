package org.evobeat.steps.nodes;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.evobeat.core.Monitor;
import org.evobeat.core.record.Excerpt;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.wfdb.PhysioNetCache;
import org.evobeat.core.wfdb.WfdbFolder;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Setting.Choice;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The WFDB Reader. */
public final class WfdbReaderStep implements Step {
    enum Source {
        DATABASE,
        FOLDER,
        RECORD
    }

    private static final Setting<Source> SOURCE = Setting.choice(
                    "source",
                    "Read",
                    Source.DATABASE,
                    new Choice(Source.DATABASE, "PhysioNet database", "Downloaded once, into a cache."),
                    new Choice(Source.FOLDER, "Folder", "The records in a local folder."),
                    new Choice(Source.RECORD, "Record", "One local record."))
            .described("Where the records are.");
    private static final Setting<String> DATABASE = Setting.text("database", "Database", "mitdb")
            .described("Its short name on PhysioNet. Add the version, as in mitdb/1.0.0, where that is not 1.0.0.")
            .when(SOURCE, Source.DATABASE);
    private static final Setting<String> FOLDER = Setting.text(Setting.Kind.INPUT_FOLDER, "folder", "Folder", "")
            .described("A folder of .hea files and their signal files.")
            .when(SOURCE, Source.FOLDER);
    private static final Setting<String> FILE = Setting.text(Setting.Kind.INPUT_FILE, "file", "Header file", "")
            .described("The record's .hea file.")
            .when(SOURCE, Source.RECORD);
    private static final Setting<String> RECORDS = Setting.text("records", "Records", "")
            .described("Names with commas or spaces between them, such as 100, 101. Leave it empty for all.")
            .when(SOURCE, Source.DATABASE, Source.FOLDER)
            .unsetMeans("all");
    private static final Setting<String> LEAD = Setting.text("lead", "Lead", "")
            .described(
                    "A name such as V5, or a number from 1. Leave it empty for MLII or II wherever it stands, else the first lead.")
            .unsetMeans("MLII or II, else the first");
    private static final Setting<String> ANNOTATOR = Setting.text("annotator", "Ending of the annotation files", "atr")
            .described(
                    "The ending of the files that hold the reference marks. A record with no such file has no marks.");

    @Override
    public StepInfo info() {
        return new StepInfo(
                "WfdbReader",
                "WFDB Reader",
                StepInfo.Group.READ_AND_WRITE,
                "Reads ECG records in PhysioNet's WFDB format.",
                """
                Reads one lead of each record in millivolts, with its reference marks. All of WFDB's signal formats are read, with FLAC, .mat files and multi-segment records, whose gaps are missing samples. Each record counts as one patient; to say otherwise, change the patient column.

                A database is downloaded into .cache/evobeat in your home folder. Each file is checked against PhysioNet's checksums, and a failed download is tried again. Credit the database wherever you use it.""",
                List.of(),
                List.of(Port.table("Recordings", "A row for each record: its name, its patient and its ECG.")),
                List.of(SOURCE, DATABASE, FOLDER, FILE, RECORDS, LEAD, ANNOTATOR, Common.FROM, Common.DURATION));
    }

    /** Points the reader at a local copy, or at the folder that holds a copy under the database's name. */
    public static Settings readingFrom(Settings settings, Path data) {
        boolean named = settings.get(SOURCE) == Source.DATABASE
                && settings.get(DATABASE).matches("[\\w-]+");
        Path folder = named && Files.isDirectory(data.resolve(settings.get(DATABASE)))
                ? data.resolve(settings.get(DATABASE))
                : data;
        // The records that a workflow names are its database's. Someone's own folder has others.
        boolean hasNamed = Common.words(settings.get(RECORDS)).stream()
                .anyMatch(name -> name.matches("[\\w-]+") && Files.exists(folder.resolve(name + ".hea")));
        return settings.with(SOURCE.key(), Source.FOLDER)
                .with(FOLDER.key(), folder)
                .with(RECORDS.key(), hasNamed ? settings.get(RECORDS) : "");
    }

    /** The folder or record of settings that {@link #readingFrom} gave. */
    public static Path dataOf(Settings settings) {
        return Path.of(settings.get(FOLDER));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        place(settings);
        return Map.of(0, Recordings.SPEC);
    }

    private static String place(Settings settings) {
        return Common.required(
                settings,
                switch (settings.get(SOURCE)) {
                    case DATABASE -> DATABASE;
                    case FOLDER -> FOLDER;
                    case RECORD -> FILE;
                });
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        List<String> names = settings.get(SOURCE) == Source.RECORD ? List.of() : Common.words(settings.get(RECORDS));
        String annotator = settings.get(ANNOTATOR).strip();
        Monitor monitor = context.monitor();
        boolean download = settings.get(SOURCE) == Source.DATABASE;
        Path local = download
                ? PhysioNetCache.standard().fetch(place(settings), names, annotator, monitor.part(0, 0.9))
                : context.resolve(place(settings));
        Excerpt.Range range = Common.range(settings);
        List<Recording> recordings = WfdbFolder.read(
                local, names, settings.get(LEAD), annotator, range, monitor.part(download ? 0.9 : 0, 1));
        context.publish("records", recordings.size());
        return List.of(PortData.of(Recordings.toTable(recordings)));
    }
}
