package org.evobeat.steps.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.evaluate.Conditions;
import org.evobeat.core.evaluate.Ec57;
import org.evobeat.core.evaluate.Ec57Matrix;
import org.evobeat.core.evaluate.Ec57Scores;
import org.evobeat.core.evaluate.Rejection;
import org.evobeat.core.evaluate.TestMarks;
import org.evobeat.core.record.Aami;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.report.ConfusionFigure;
import org.evobeat.core.report.Ec57Report;
import org.evobeat.core.report.PatientBoxes;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The EC57 Scorer. */
public final class Ec57ScorerStep implements Step {
    private static final Setting<Double> FROM = Setting.number(
                    "fromSeconds", "Score from (s)", Ec57.STANDARD.fromSeconds(), 0, 1e7)
            .described("The standard leaves the first five minutes for learning. Use 0 for short records.");
    private static final Setting<Boolean> ESCAPES = Setting.flag("escapesAsS", "Count escape beats (e, j) as S", false)
            .described("PhysioNet's bxb puts these escape beats in S. Most papers on unseen patients put them in N.");
    private static final Setting<Boolean> ALL = Setting.flag("scoreAllRecordings", "Score every recording", false)
            .described(
                    "Turn it on if all the recordings are test records. Then any that has no predictions, for whatever reason, counts as wholly missed.");
    private static final Setting<String> NAME = Setting.text("name", "Name of the method", "EvoBeat")
            .described("What the report calls the predictions.")
            .in(Common.REPORT);
    private static final Setting<String> OTHER_NAME = Setting.text(
                    "otherName", "Name of the other method", "Other method")
            .described("What it calls the other predictions.")
            .in(Common.REPORT);

    @Override
    public StepInfo info() {
        return new StepInfo(
                "Ec57Scorer",
                "EC57 Scorer",
                StepInfo.Group.JUDGE,
                "Scores beats and labels against the reference, by the ANSI/AAMI EC57 standard.",
                """
                Matches each beat with a reference beat within 150 ms, as PhysioNet's bxb does, so missed beats and false detections count too. F or Q called V, and Q called S, count neither way. The gross figures have 95% intervals from resampling the patients.

                It scores the records that the predictions name, and needs all their beats, false detections included. A record that gave no beats at all is scored too, as wholly missed, unless the DS1/DS2 split puts it outside the test set. Other records with no predictions are taken for training records, and left out. With no predictions, it scores the detector.""",
                List.of(
                        Port.table("Recordings", "The records with their reference marks."),
                        Port.table("Predictions", "A record, a sample and a predicted class for each beat.")
                                .asOptional(),
                        Port.table("Other predictions", "Another method's, for the report to set beside them.")
                                .asOptional()),
                List.of(
                        Port.table("Gross", "Detection and each class over all records, with intervals."),
                        Port.table("By record", "Detection, V and S for each record."),
                        Port.figure(
                                "Confusion matrix",
                                "The beats by reference and predicted class, with the missed and the false."),
                        Port.figure("Scores by record", "Box plots of Se and +P, with a dot for each record.")),
                List.of(Predictions.COLUMN, FROM, ESCAPES, ALL, Common.REPORT_FOLDER, Common.TITLE, NAME, OTHER_NAME));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        Predictions.check(settings, inputs);
        return Map.of(0, Ec57Scores.GROSS, 1, Ec57Scores.BY_RECORD);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        List<Recording> recordings = Recordings.from(inputs.table(0).requireRows("score"));
        Ec57Report.Entry main =
                score(settings.get(NAME), recordings, inputs.optionalTable(1), settings, context.monitor());
        List<Ec57Report.Entry> entries = new ArrayList<>(List.of(main));
        inputs.optionalTable(2)
                .ifPresent(other -> entries.add(
                        score(settings.get(OTHER_NAME), recordings, Optional.of(other), settings, context.monitor())));
        if (entries.stream()
                        .map(entry -> entry.scores().records().stream()
                                .map(Ec57Scores.Result::record)
                                .toList())
                        .distinct()
                        .count()
                > 1) {
            throw new BadInputException(
                    "The two tables of predictions must cover the same records, or they cannot be compared");
        }
        Reports.write(settings.get(Common.REPORT_FOLDER), Reports.PAGE, context, page -> {
            inputs.optionalTable(1).ifPresent(rows -> Predictions.writeCsv(rows, settings, page));
            Ec57Report.write(settings.get(Common.TITLE), entries, page, context.monitor());
        });
        publish(main, "", context);
        entries.stream().skip(1).forEach(other -> publish(other, "other ", context));
        return List.of(
                PortData.of(main.grossTable()),
                PortData.of(main.scores().recordTable()),
                PortData.of(() -> ConfusionFigure.of(main)),
                PortData.of(() -> PatientBoxes.of(main)));
    }

    private static Ec57Report.Entry score(
            String name, List<Recording> recordings, Optional<Table> predictions, Settings settings, Monitor monitor) {
        Map<String, List<Mark>> marks = new TreeMap<>(
                Predictions.marks(recordings, predictions.map(rows -> rows.requireRows("score")), settings));
        if (predictions.isPresent()) {
            Predicate<Recording> gaveNoBeats = TestMarks.gaveNoBeats(predictions.get());
            for (Recording recording : recordings) {
                if (!marks.containsKey(recording.name()) && (settings.get(ALL) || gaveNoBeats.test(recording))) {
                    monitor.warn("Record " + recording.name() + " has no beats from " + name
                            + ", so all its reference beats count as missed");
                    marks.put(recording.name(), List.of());
                }
            }
        }
        Optional<Conditions> conditions = predictions.map(rows -> Conditions.of(rows, Optional.empty()));
        conditions.filter(Conditions::flatters).ifPresent(flattering -> monitor.warn(flattering.aboutPatients()));
        Optional<String> rejections = predictions
                .flatMap(rows -> Rejection.inWords(rows.column(settings.get(Predictions.COLUMN))))
                .map(text -> text
                        + ". As in bxb they count as Q, which lowers the other classes' Se and can raise their +P");
        rejections.ifPresent(monitor::warn);
        return Ec57Report.Entry.of(
                name,
                Ec57Scores.of(new Ec57(settings.get(FROM), settings.get(ESCAPES)), recordings, marks, monitor),
                conditions,
                rejections);
    }

    private static void publish(Ec57Report.Entry entry, String prefix, Context context) {
        Ec57Matrix gross = entry.scores().gross();
        context.publish(prefix + "QRS Se", gross.detection().sensitivity());
        context.publish(prefix + "QRS +P", gross.detection().positivePredictivity());
        entry.conditions().ifPresent(conditions -> {
            context.publish(prefix + "test patients", conditions.patientsInBrief());
            context.publish(prefix + "V F1", gross.of(Aami.V).f1());
            context.publish(prefix + "S F1", gross.of(Aami.S).f1());
        });
    }
}
