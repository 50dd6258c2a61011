package org.evobeat.steps.nodes;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.evobeat.core.BadInputException;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.record.Excerpt;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.training.TrainingSet;
import org.evobeat.steps.Context;
import org.evobeat.steps.Locations;
import org.evobeat.steps.Port;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Settings;

/** Ports, settings and checks that several steps share. */
final class Common {
    static final Port RECORDINGS_IN = Port.table("Recordings", "A table with an ECG column.");
    static final Port TRAINING_ROWS_IN =
            Port.table("Training rows", "A table with a class column and feature columns.");
    static final Port MODEL_IN = Port.model("Model", "A model from a learner or from the Model Reader.");

    static final Setting<Integer> SEED = Setting.integer("seed", "Seed", 1, 0, Integer.MAX_VALUE)
            .described("The same seed and input always give the same result.");
    static final Setting<Integer> THREADS = Setting.integer("threads", "Threads", 0, 0, 1024)
            .described("0 stands for all cores. The model is the same with any number.")
            .in("Running")
            .asAdvanced()
            .unsetMeans("all cores");
    static final Setting<String> CLASS_COLUMN = Setting.text(
                    Setting.Kind.COLUMN, "classColumn", "Class column", Beats.LABEL)
            .described("The column that holds each row's true class.");
    static final Setting<List<String>> IGNORED_COLUMNS = Setting.columns("ignoredColumns", "Columns to leave out")
            .described(
                    "Every other numeric or text column is a feature, except the class column and record, patient, sample, label and fingerprint.")
            .asAdvanced();
    static final Setting<String> OUTPUT_FOLDER = Setting.text(
                    Setting.Kind.OUTPUT_FOLDER, "folder", "Output folder", Locations.DATA_AREA + "output")
            .described("Made if it is not there. Files of the same names are replaced, each whole or not at all.");

    static final Setting<Double> FROM = Setting.number("fromSeconds", "Start at (s)", 0, 0, 1e9)
            .described(
                    "What lies before is not read. Samples and reference marks then count from here, in every later node and in the files that they write.");
    static final Setting<Double> DURATION = Setting.number("durationSeconds", "Duration (s)", 0, 0, 1e9)
            .described("How much of each record to read. With 0, or if the record ends sooner, it is read to its end.")
            .unsetMeans("all");

    static final String REPORT = "Report";
    static final Setting<String> REPORT_FOLDER = OUTPUT_FOLDER
            .described("Where report.html and predictions.csv go. Leave it empty to write no files.")
            .in(REPORT)
            .unsetMeans("no files");
    static final Setting<String> TITLE = Setting.text("title", "Title", "Beat scores")
            .described("The report's heading.")
            .in(REPORT);

    private Common() {}

    static Excerpt.Range range(Settings settings) {
        return new Excerpt.Range(settings.get(FROM), settings.get(DURATION));
    }

    static TableSpec first(Map<Integer, TableSpec> inputs) {
        return requireNonNull(inputs.get(0));
    }

    /** The output of a step that changes the ECG cells and nothing else. */
    static Map<Integer, TableSpec> sameRecordings(Map<Integer, TableSpec> inputs) {
        Recordings.ecgColumn(first(inputs));
        return Map.of(0, first(inputs));
    }

    static String required(Settings settings, Setting<String> setting) {
        String value = settings.get(setting);
        if (value.isBlank()) {
            throw new BadInputException("The setting \"" + setting.title() + "\" (" + setting.key() + ") is empty");
        }
        return value;
    }

    /** A name that stays inside the output folder on every system. */
    static String fileName(Settings settings, Setting<String> setting) {
        return requirePlainName(
                "The setting \"" + setting.title() + "\" (" + setting.key() + ")", required(settings, setting));
    }

    static String requirePlainName(String what, String name) {
        if (name.matches("[. ]+|(?s).*[/\\\\:*?\"<>|\\p{Cntrl}].*")) {
            throw new BadInputException(what + " must be a plain name with no folder, but is \"" + name + "\"");
        }
        return name;
    }

    /** The output of a step that only writes something of this name into its folder. */
    static Map<Integer, TableSpec> writerOf(Settings settings, Setting<String> name) {
        required(settings, OUTPUT_FOLDER);
        fileName(settings, name);
        return Map.of();
    }

    static Path outputFolder(Settings settings, Context context) {
        return context.resolve(required(settings, OUTPUT_FOLDER));
    }

    static List<String> features(Settings settings, TableSpec spec) {
        return Beats.featureColumns(spec, settings.get(CLASS_COLUMN), settings.get(IGNORED_COLUMNS));
    }

    static TrainingSet trainingSet(Settings settings, Table table, Context context) {
        return TrainingSet.of(table, settings.get(CLASS_COLUMN), features(settings, table.spec()), context.monitor());
    }

    static List<String> words(String text) {
        return Arrays.stream(text.split("[,\\s]+"))
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
    }
}
