package org.evobeat.core.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.figure.Axis;
import org.evobeat.core.figure.Figure;
import org.evobeat.core.figure.LineChart;
import org.evobeat.core.figure.Series;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;

/** Draws the table in which a learner tells how its training went. */
public final class LearningCurves {
    private static final String NETWORK = "network";
    private static final String EPOCH = "epoch";
    private static final String TRAINING_LOSS = "training loss";
    private static final String VALIDATION_LOSS = "validation loss";
    private static final String VALIDATION_ACCURACY = "validation accuracy %";
    private static final List<String> OF_NETWORKS =
            List.of(NETWORK, EPOCH, TRAINING_LOSS, VALIDATION_LOSS, VALIDATION_ACCURACY);

    private static final String STAGE = "stage";
    private static final String RULES = "rules";
    private static final String TRAINING_ACCURACY = "training accuracy %";
    private static final List<String> OF_RULES = List.of(STAGE, RULES, TRAINING_ACCURACY);

    private static final String NETWORK_TITLE = "Cross-entropy by epoch";
    private static final Axis EPOCHS = Axis.counting("Epoch");
    private static final Axis LOSS = Axis.between("Mean cross-entropy (nats)", 0, Double.NaN);

    /** The rows of one network or one rule list. */
    private record Run(String name, Table rows) {
        double[] values(String column) {
            return IntStream.range(0, rows.rowCount())
                    .mapToDouble(rows.column(column)::number)
                    .toArray();
        }

        /** The first row with the least validation loss. */
        Optional<Integer> best() {
            double[] loss = values(VALIDATION_LOSS);
            return IntStream.range(0, loss.length)
                    .filter(row -> Double.isFinite(loss[row]))
                    .boxed()
                    .min(Comparator.comparingDouble(row -> loss[row]));
        }

        Stream<Series> markBest(String legend, String column) {
            return best().map(row -> Series.mark(legend, values(EPOCH)[row], values(column)[row])).stream();
        }
    }

    private LearningCurves() {}

    public static void check(TableSpec spec) {
        if (!spec.names().containsAll(OF_NETWORKS) && !spec.names().containsAll(OF_RULES)) {
            throw new BadInputException("The learning curve must have a network's columns ("
                    + String.join(", ", OF_NETWORKS) + ") or a rule list's (" + String.join(", ", OF_RULES) + ")");
        }
    }

    static void addTo(HtmlPage page, Table curve, Monitor monitor) {
        page.heading("Learning")
                .figure(
                        figure(curve),
                        curve.spec().names().containsAll(OF_NETWORKS)
                                ? "The loss falls as a network learns. Where it rises again on the validation rows, the network has begun to learn its training rows by heart, so the epoch at the ring is kept."
                                : "Each line is one rule list, and rises as its rules are added. The first few rules do most of the work, and a long flat tail is rules that each mend only a few rows.",
                        monitor);
    }

    public static Figure figure(Table curve) {
        if (curve.rowCount() == 0) {
            return Figure.blank("Training curve", "The learner's curve is empty.");
        }
        if (!curve.spec().names().containsAll(OF_NETWORKS)) {
            return ofRules(runs(curve, STAGE, RULES));
        }
        List<Run> runs = runs(curve, NETWORK, EPOCH);
        return runs.size() == 1 ? ofNetwork(runs.get(0)) : ofNetworks(runs);
    }

    /** A run ends where the name changes or the count starts again. */
    private static List<Run> runs(Table curve, String nameColumn, String countColumn) {
        Column names = curve.column(nameColumn);
        Column counts = curve.column(countColumn);
        List<Run> runs = new ArrayList<>();
        int start = 0;
        for (int row = 1; row <= curve.rowCount(); row++) {
            if (row == curve.rowCount()
                    || !Objects.equals(names.text(row), names.text(start))
                    || counts.number(row) <= counts.number(row - 1)) {
                runs.add(new Run(
                        Objects.requireNonNullElse(names.text(start), ""),
                        curve.select(IntStream.range(start, row).toArray())));
                start = row;
            }
        }
        return runs;
    }

    private static Figure ofNetwork(Run run) {
        double[] epochs = run.values(EPOCH);
        Series training = Series.line("Training rows", epochs, run.values(TRAINING_LOSS));
        if (run.best().isEmpty()) {
            return Figure.of(
                    NETWORK_TITLE, "It had no validation rows.", new LineChart("", EPOCHS, LOSS, List.of(training)));
        }
        int best = run.best().orElseThrow();
        String mark = "Best epoch: " + Numbers.plain(epochs[best]);
        String validation = "Validation rows";
        return Figure.of(
                NETWORK_TITLE,
                "At the best epoch, the validation loss is " + Numbers.fixed(run.values(VALIDATION_LOSS)[best], 4)
                        + " and the accuracy " + Numbers.fixed(run.values(VALIDATION_ACCURACY)[best], 2) + "%.",
                new LineChart(
                        "Loss",
                        EPOCHS,
                        LOSS,
                        Stream.concat(
                                        Stream.of(
                                                training, Series.line(validation, epochs, run.values(VALIDATION_LOSS))),
                                        run.markBest(mark, VALIDATION_LOSS))
                                .toList()),
                new LineChart(
                        "Accuracy",
                        EPOCHS,
                        Axis.fitted("Accuracy (%)"),
                        Stream.concat(
                                        Stream.of(Series.line(validation, epochs, run.values(VALIDATION_ACCURACY))),
                                        run.markBest(mark, VALIDATION_ACCURACY))
                                .toList()));
    }

    /** Only one loss is drawn, or the lines could not be told apart. */
    private static Figure ofNetworks(List<Run> all) {
        List<Run> validated = all.stream().filter(run -> run.best().isPresent()).toList();
        List<Run> runs = validated.isEmpty() ? all : validated;
        String loss = validated.isEmpty() ? TRAINING_LOSS : VALIDATION_LOSS;
        Stream<Series> lines = runs.stream()
                .map(run -> runs.size() <= Series.MAX_LINES
                        ? Series.line(run.name(), run.values(EPOCH), run.values(loss))
                        : Series.guide("One network", run.values(EPOCH), run.values(loss)));
        Stream<Series> marks = runs.stream().flatMap(run -> run.markBest("Best epoch", loss));
        return Figure.of(
                NETWORK_TITLE,
                "The " + loss + " of " + (runs.size() < all.size() ? runs.size() + " of the " : "") + all.size()
                        + " networks." + (runs.size() < all.size() ? " The others had no validation rows." : ""),
                new LineChart("", EPOCHS, LOSS, Stream.concat(lines, marks).toList()));
    }

    private static Figure ofRules(List<Run> runs) {
        List<String> names = runs.stream()
                .map(LearningCurves::stage)
                .distinct()
                .limit(Series.MAX_LINES)
                .toList();
        List<Series> lines = runs.stream()
                .map(run -> names.contains(stage(run))
                        ? Series.line(stage(run), run.values(RULES), run.values(TRAINING_ACCURACY))
                        : Series.guide("Later stages", run.values(RULES), run.values(TRAINING_ACCURACY)))
                .toList();
        return Figure.of(
                "Training accuracy as rules are added",
                "Each list is scored on its own training rows, so this is no estimate for new beats.",
                new LineChart(
                        "",
                        Axis.counting("Rules in the list"),
                        Axis.between("Training accuracy (%)", Double.NaN, 100),
                        lines));
    }

    /** The voters of one stage share its entry in the legend. */
    private static String stage(Run run) {
        String stage = run.name().replaceFirst("(^Voter|, voter) \\d+$", "");
        return stage.isBlank() ? "Rule list" : stage;
    }
}
