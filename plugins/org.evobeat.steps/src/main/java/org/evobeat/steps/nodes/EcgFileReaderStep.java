package org.evobeat.steps.nodes;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.Parallel;
import org.evobeat.core.input.EcgFiles;
import org.evobeat.core.record.Excerpt;
import org.evobeat.core.record.ReadOptions;
import org.evobeat.core.record.ReadOptions.DecimalMark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Setting.Choice;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The ECG File Reader. */
public final class EcgFileReaderStep implements Step {
    enum Source {
        FILE,
        FOLDER
    }

    private static final String OPEN_POINTS = "Where the file does not say";

    private static final Setting<Source> SOURCE = Setting.choice(
                    "source",
                    "Read",
                    Source.FILE,
                    new Choice(Source.FILE, "File", "One EDF, BDF or CSV file."),
                    new Choice(Source.FOLDER, "Folder", "The files in a local folder."))
            .described("Where the records are.");
    private static final Setting<String> FILE = Setting.text(Setting.Kind.INPUT_FILE, "file", "File", "")
            .described("An EDF or BDF file, or text with a column for each lead.")
            .when(SOURCE, Source.FILE);
    private static final Setting<String> FOLDER = Setting.text(Setting.Kind.INPUT_FOLDER, "folder", "Folder", "")
            .described(
                    "Its EDF, BDF and CSV files are read, and its WFDB records. Tables that hold no signal are left out.")
            .when(SOURCE, Source.FOLDER);
    private static final Setting<String> LEAD = Setting.text("lead", "Lead", "")
            .described(
                    "A name such as V5, or a number from 1. Leave it empty for MLII or II wherever it stands, else the first ECG lead.")
            .unsetMeans("MLII or II, else the first");
    private static final Setting<String> ANNOTATOR = Setting.text("annotator", "Ending of the annotation files", "atr")
            .described(
                    "The ending of a WFDB annotation file beside the file, which holds the reference marks. With atr and no such file, they are the annotations of EDF+.");
    private static final Setting<Double> RATE = Setting.number("rate", "Sampling rate (Hz)", 0, 0, ReadOptions.MAX_RATE)
            .described("For CSV files with no times and no line that states it. 0 stands for none.")
            .in(OPEN_POINTS)
            .unsetMeans("the file's own");
    private static final Setting<String> UNIT = Setting.text("unit", "Unit", "")
            .described(
                    "V, mV, uV, nV, or the number of counts in a millivolt. If it is empty, the values of a CSV file are millivolts unless they are plainly not, which gets a warning.")
            .in(OPEN_POINTS)
            .unsetMeans("the file's own, else mV");
    private static final Setting<DecimalMark> DECIMAL_MARK = Setting.choice(
                    "decimalMark",
                    "Decimal mark",
                    DecimalMark.AUTO,
                    new Choice(DecimalMark.AUTO, "Detect", "A file that leaves it in doubt is refused."),
                    new Choice(DecimalMark.POINT, "Point", "As in 0.25."),
                    new Choice(DecimalMark.COMMA, "Comma", "As in 0,25."))
            .described("What stands before the fraction in the numbers of CSV files.")
            .in(OPEN_POINTS);
    private static final Setting<String> TIME_COLUMN = Setting.text("timeColumn", "Time column", "")
            .described(
                    "The name or number of the CSV column that holds the times, or none to go by the sampling rate alone. Leave it empty to look for one.")
            .in(OPEN_POINTS)
            .unsetMeans("look for one");

    @Override
    public StepInfo info() {
        return new StepInfo(
                "EcgFileReader",
                "ECG File Reader",
                StepInfo.Group.READ_AND_WRITE,
                "Reads ECGs from EDF, BDF and CSV files.",
                """
                Reads one lead of each file in millivolts. EDF+ annotations become reference marks, and gaps in a recording become missing samples. Each file counts as one patient; to say otherwise, change the patient column.

                CSV is read as devices, watches and spreadsheets save it. The node finds the separator, the decimal mark, the header, the units and the sampling rate. Where a file leaves one of them open, a message names the setting that settles it.""",
                List.of(),
                List.of(Port.table("Recordings", "A row for each file: its name, its patient and its ECG.")),
                List.of(
                        SOURCE,
                        FILE,
                        FOLDER,
                        LEAD,
                        ANNOTATOR,
                        Common.FROM,
                        Common.DURATION,
                        RATE,
                        UNIT,
                        DECIMAL_MARK,
                        TIME_COLUMN));
    }

    /** Points the reader at another file or folder. */
    public static Settings readingFrom(Settings settings, Path data) {
        return settings.with(SOURCE.key(), Source.FOLDER).with(FOLDER.key(), data);
    }

    /** Settings that read the same part of each record as those of a WFDB Reader do. */
    public Settings inPlaceOf(Settings wfdbReader) {
        Settings settings = Settings.defaults(info());
        for (Setting<?> shared : List.of(FOLDER, LEAD, ANNOTATOR, Common.FROM, Common.DURATION)) {
            settings = settings.with(shared.key(), wfdbReader.get(shared));
        }
        return settings.with(SOURCE.key(), Source.FOLDER);
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        place(settings);
        options(settings);
        return Map.of(0, Recordings.SPEC);
    }

    private static String place(Settings settings) {
        return Common.required(settings, settings.get(SOURCE) == Source.FILE ? FILE : FOLDER);
    }

    private static ReadOptions options(Settings settings) {
        return new ReadOptions(
                settings.get(RATE), settings.get(UNIT), settings.get(DECIMAL_MARK), settings.get(TIME_COLUMN));
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        Monitor monitor = context.monitor();
        List<Path> files = EcgFiles.find(context.resolve(place(settings)), monitor);
        Map<String, Path> byName = new HashMap<>();
        for (Path file : files) {
            Path other = byName.put(EcgFiles.nameOf(file), file);
            if (other != null) {
                throw new BadInputException(other + " and " + file + " would be records of one name. Rename one");
            }
        }
        Excerpt.Range range = Common.range(settings);
        Monitor each = files.size() == 1 ? monitor : monitor.withoutProgress();
        List<Recording> recordings = Parallel.map(
                files,
                file -> range.of(EcgFiles.open(file, options(settings), each.part(0, 0.5)))
                        .recording(settings.get(LEAD), settings.get(ANNOTATOR).strip(), each.part(0.5, 1)),
                EcgFiles::nameOf,
                monitor);
        context.publish("records", recordings.size());
        return List.of(PortData.of(Recordings.toTable(recordings)));
    }
}
