package org.evobeat.core.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.Aami;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;
import org.jspecify.annotations.Nullable;

/** EC57's results for some records, and their gross figures. */
public record Ec57Scores(Ec57 rules, List<Result> records) {
    public static final TableSpec GROSS = TableSpec.of(
            ColumnSpec.text("figure"),
            ColumnSpec.integer("TP"),
            ColumnSpec.integer("FN"),
            ColumnSpec.integer("FP"),
            ColumnSpec.number("Se %"),
            ColumnSpec.text("Se 95% interval"),
            ColumnSpec.number("+P %"),
            ColumnSpec.text("+P 95% interval"),
            ColumnSpec.number("F1 %"),
            ColumnSpec.text("F1 95% interval"));
    public static final TableSpec BY_RECORD = new TableSpec(Stream.concat(
                    Stream.of(ColumnSpec.text("record")),
                    Stream.of("QRS", "V", "S")
                            .flatMap(name -> Stream.of(
                                    ColumnSpec.integer(name + " TP"),
                                    ColumnSpec.integer(name + " FN"),
                                    ColumnSpec.integer(name + " FP"),
                                    ColumnSpec.number(name + " Se %"),
                                    ColumnSpec.number(name + " +P %"))))
            .toList());

    private static final int RESAMPLES = 2000;
    /** It has three quarters of DS2's S beats, and so decides their score almost alone. */
    private static final String RICH_IN_S = "232";

    /** One record's counts. */
    public record Result(String record, String patient, Ec57Matrix matrix) {}

    public Ec57Matrix gross() {
        return Ec57Matrix.sum(records.stream().map(Result::matrix).toList());
    }

    /** How the figures were counted, which must go with them. */
    public String method() {
        return "By EC57: matches within 150 ms, from " + Numbers.plain(rules.fromSeconds())
                + " s on, with e and j counted as " + (rules.escapesAsS() ? "S" : "N")
                + ". The intervals come from resampling the patients " + Numbers.grouped(RESAMPLES) + " times";
    }

    public Table grossTable() {
        TableBuilder table = new TableBuilder(GROSS);
        List<Result> others = records.stream()
                .filter(result -> !result.record().equals(RICH_IN_S))
                .toList();
        addGross(table, "QRS", records, Ec57Matrix::detection);
        for (Aami group : List.of(Aami.V, Aami.S, Aami.F, Aami.N, Aami.Q)) {
            addGross(table, group.name(), records, matrix -> matrix.of(group));
            if (group == Aami.S && !others.isEmpty() && others.size() < records.size()) {
                addGross(table, "S without " + RICH_IN_S, others, matrix -> matrix.of(group));
            }
        }
        return table.build();
    }

    private static void addGross(
            TableBuilder table, String name, List<Result> results, Function<Ec57Matrix, Outcomes> figure) {
        Map<String, Outcomes> byPatient = new TreeMap<>();
        results.forEach(result -> byPatient.merge(result.patient(), figure.apply(result.matrix()), Outcomes::plus));
        List<Outcomes> patients = List.copyOf(byPatient.values());
        Outcomes all = patients.stream().reduce(Outcomes.NONE, Outcomes::plus);
        Random random = new Random(1);
        List<Outcomes> resampled = Stream.generate(
                        () -> Stream.generate(() -> patients.get(random.nextInt(patients.size())))
                                .limit(patients.size())
                                .reduce(Outcomes.NONE, Outcomes::plus))
                .limit(patients.size() < 2 ? 0 : RESAMPLES)
                .toList();
        table.add(
                name,
                all.truePositives(),
                all.falseNegatives(),
                all.falsePositives(),
                all.sensitivity(),
                interval(resampled, Outcomes::sensitivity),
                all.positivePredictivity(),
                interval(resampled, Outcomes::positivePredictivity),
                all.f1(),
                interval(resampled, Outcomes::f1));
    }

    private static @Nullable String interval(List<Outcomes> resampled, ToDoubleFunction<Outcomes> figure) {
        double[] values = resampled.stream()
                .mapToDouble(figure)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return values.length == 0
                ? null
                : Numbers.fixed(values[values.length / 40], 2) + " to "
                        + Numbers.fixed(values[values.length - 1 - values.length / 40], 2);
    }

    public Table recordTable() {
        TableBuilder table = new TableBuilder(BY_RECORD);
        for (Result result : records) {
            Stream<Object> figures = Stream.of(
                            result.matrix().detection(),
                            result.matrix().of(Aami.V),
                            result.matrix().of(Aami.S))
                    .flatMap(of -> Stream.<Object>of(
                            of.truePositives(),
                            of.falseNegatives(),
                            of.falsePositives(),
                            of.sensitivity(),
                            of.positivePredictivity()));
            table.add(Stream.concat(Stream.of(result.record()), figures).toArray());
        }
        return table.build();
    }

    public Table matrixTable() {
        List<String> classes = Arrays.stream(Aami.values()).map(Aami::name).toList();
        List<ColumnSpec> columns = new ArrayList<>(List.of(ColumnSpec.text("reference")));
        Stream.concat(classes.stream().map(name -> "called " + name), Stream.of("missed"))
                .map(ColumnSpec::integer)
                .forEach(columns::add);
        TableBuilder table = new TableBuilder(new TableSpec(columns));
        Ec57Matrix gross = gross();
        IntStream.rangeClosed(0, Ec57Matrix.NONE)
                .forEach(reference -> table.add(Stream.<Object>concat(
                                Stream.of(reference < Ec57Matrix.NONE ? classes.get(reference) : "no beat"),
                                IntStream.rangeClosed(0, Ec57Matrix.NONE)
                                        .mapToObj(test -> gross.count(reference, test)))
                        .toArray()));
        return table.build();
    }

    /** Scores each recording that has marks to test. */
    public static Ec57Scores of(
            Ec57 rules, List<Recording> recordings, Map<String, List<Mark>> tested, Monitor monitor) {
        List<Result> results = new ArrayList<>();
        for (Recording recording : recordings) {
            List<Mark> marks = tested.get(recording.name());
            if (marks != null && recording.referenceBeats().isEmpty()) {
                monitor.warn("Record " + recording.name() + " has no reference beats, and is not scored");
            } else if (marks != null) {
                results.add(
                        new Result(recording.name(), recording.source().patient(), rules.compare(recording, marks)));
            }
        }
        return new Ec57Scores(rules, results).requireBeats();
    }

    public Ec57Scores requireBeats() {
        if (gross().detection().positives() == 0) {
            throw new BadInputException("There are no reference beats to score from "
                    + Numbers.plain(rules.fromSeconds()) + " s on. For short records, start the scoring at 0");
        }
        return this;
    }
}
