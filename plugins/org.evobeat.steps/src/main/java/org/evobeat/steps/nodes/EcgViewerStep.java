package org.evobeat.steps.nodes;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evobeat.core.io.AtomicFile;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.viewer.PredictedBeats;
import org.evobeat.core.viewer.TableViewer;
import org.evobeat.core.viewer.ViewerOptions;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The ECG Viewer. */
public final class EcgViewerStep implements Step {
    private static final int PREDICTIONS = 1;
    private static final int MODEL = 2;
    private static final int OTHERS = 3;
    private static final String PAGE = "Page";

    private static final Setting<String> RECORDS = Setting.text("records", "Records", "")
            .described(
                    "The names of the records to show, with commas between them. Leave it empty for all, or for all that the predictions cover.")
            .unsetMeans("all");
    private static final Setting<Double> MAX_HOURS = Setting.number(
                    "maxHours", "Show at most (hours)", ViewerOptions.USUAL_HOURS, 0.01, 200)
            .described(
                    "Over all records. What does not fit is left out with a warning. At 360 Hz, an hour of one signal takes about 1 MB.");
    private static final Setting<String> TITLE = Setting.text("title", "Title", "ECG Viewer")
            .described("The page's heading.")
            .in(PAGE);
    private static final Setting<String> LABEL = Setting.text("label", "Name of the signal", "Filtered")
            .described("What the legend calls the recordings, when other recordings are connected too.")
            .in(PAGE);
    private static final Setting<String> OTHER_LABEL = Setting.text("otherLabel", "Name of the other signal", "Raw")
            .described("What the legend calls the other recordings.")
            .in(PAGE);
    private static final Setting<String> FOLDER = Common.OUTPUT_FOLDER
            .described("Where the page goes, as one file that needs no network. Leave it empty to write no file.")
            .unsetMeans("no file")
            .in(PAGE);
    private static final Setting<String> FILE = Setting.text("name", "File name", "viewer.html")
            .described("The name of the HTML file in the output folder.")
            .in(PAGE);

    @Override
    public StepInfo info() {
        return new StepInfo(
                "EcgViewer",
                "ECG Viewer",
                StepInfo.Group.JUDGE,
                "Shows recordings on ECG paper, and why each beat got its label.",
                """
                Connect recordings from any reader, filter or detector to see their signal, reference beats and detections. With predictions, it sets each label against the reference, and jumps to the next abnormal or wrong beat.

                With the model too, a click on a beat shows the rule that fired. Bounds on the Beat Segmenter's samples are drawn over the waveform, and bounds on other features as ranges beside the beat's values. For a beat that no rule fits, it shows the rule that came nearest. A model with no rules shows its scores.

                The same page is the node's view and a file for any browser. The file holds the signals, so share it only as you would share the recordings.""",
                List.of(
                        Port.table(
                                "Recordings",
                                "The signals to show. With predictions, those that the beats were cut from."),
                        Port.table("Predictions", "Rows from the Beat Predictor.")
                                .asOptional(),
                        Port.model("Model", "The model that made the predictions.")
                                .asOptional(),
                        Port.table("Other recordings", "The same records at another step, such as before the filter.")
                                .asOptional()),
                List.of(),
                List.of(RECORDS, Predictions.COLUMN, MAX_HOURS, TITLE, LABEL, OTHER_LABEL, FOLDER, FILE),
                Optional.of("The signal on ECG paper with its beats. Drag to move, scroll to zoom, and click a beat."));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        Map<Integer, TableSpec> rest = new HashMap<>(inputs);
        Optional.ofNullable(rest.remove(OTHERS)).ifPresent(Recordings::ecgColumn);
        Predictions.check(settings, rest);
        if (!settings.get(FOLDER).isBlank()) {
            Common.fileName(settings, FILE);
        }
        return Map.of();
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        Optional<PredictedBeats> predictions = inputs.optionalTable(PREDICTIONS)
                .map(rows -> new PredictedBeats(rows, settings.get(Predictions.COLUMN), inputs.optionalModel(MODEL)));
        if (predictions.isEmpty() && inputs.optionalModel(MODEL).isPresent()) {
            context.monitor().warn("The model has no beats to explain. Connect the Beat Predictor's output too");
        }
        TableViewer viewer = new TableViewer(
                Recordings.from(inputs.table(0).requireRows("show")),
                inputs.optionalTable(OTHERS).map(Recordings::from).orElse(List.of()),
                predictions);
        ViewerOptions options = new ViewerOptions(
                settings.get(TITLE), settings.get(LABEL), settings.get(OTHER_LABEL), settings.get(MAX_HOURS));

        Optional<Path> file = Optional.of(settings.get(FOLDER))
                .filter(folder -> !folder.isBlank())
                .map(folder -> context.resolve(folder).resolve(Common.fileName(settings, FILE)));
        context.viewFile().or(() -> file).ifPresent(first -> {
            viewer.write(names(settings), options, first, context.monitor());
            file.filter(copy -> !copy.equals(first))
                    .ifPresent(copy -> AtomicFile.write(copy, out -> Files.copy(first, out)));
        });
        file.ifPresent(written -> context.publish("viewer", written.toString()));
        return List.of();
    }

    /** A file's name may have spaces in it, so only commas part them. */
    private static List<String> names(Settings settings) {
        return Arrays.stream(settings.get(RECORDS).split(","))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }
}
