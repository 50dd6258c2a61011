package org.evobeat.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.evaluate.Predictor;
import org.evobeat.core.model.Model;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;

/** Classic problems that are not ECG, made from their definitions with fixed seeds. The class is in "label". */
public enum SmallTables {
    /** Two attributes are equal, or a third has its first value. */
    MONK_1,
    /** Two conjunctions, with one class in twenty wrong. */
    MONK_3,
    /** Seven segments of a digit, each wrong one time in ten. */
    LED,
    /** Breiman's three classes of mixed triangles, in 21 noisy numbers. */
    WAVEFORM,
    /** All 958 final boards, and whether x has won. */
    TIC_TAC_TOE,
    /** Numbers and texts, three classes, one value in twenty missing and one class in twenty drawn at random. */
    LOANS,
    /** Three overlapping round clusters in four dimensions, with 50 rows each. */
    CLUSTERS;

    private static final String[] DIGITS =
            "1110111 0010010 1011101 1011011 0111010 1101011 1101111 1010010 1111111 1111011".split(" ");
    private static final int[][] LINES = {
        {0, 1, 2}, {3, 4, 5}, {6, 7, 8}, {0, 3, 6}, {1, 4, 7}, {2, 5, 8}, {0, 4, 8}, {2, 4, 6}
    };

    /** In a random order, so that rows can be dealt to folds in turn. */
    public Table table() {
        Random random = new Random(1);
        List<List<Object>> rows = new ArrayList<>(
                switch (this) {
                    case MONK_1 -> monks(a -> a[0] == a[1] || a[4] == 0);
                    case MONK_3 ->
                        monks(a -> ((a[4] == 2 && a[3] == 0) || (a[4] != 3 && a[1] != 2)) ^ (random.nextInt(20) == 0));
                    case LED -> draw(1000, () -> led(random));
                    case WAVEFORM -> draw(900, () -> waveform(random));
                    case TIC_TAC_TOE -> endgames();
                    case LOANS -> draw(800, () -> loan(random));
                    case CLUSTERS ->
                        IntStream.range(0, 150)
                                .mapToObj(row -> point(row % 3, random))
                                .toList();
                });
        Collections.shuffle(rows, random);
        int features = rows.get(0).size() - 1;
        List<ColumnSpec> columns = new ArrayList<>();
        for (int i = 0; i < features; i++) {
            int column = i;
            boolean numeric = rows.stream().anyMatch(row -> row.get(column) instanceof Number);
            columns.add(numeric ? ColumnSpec.number("a" + (i + 1)) : ColumnSpec.text("a" + (i + 1)));
        }
        columns.add(ColumnSpec.text("label"));
        TableBuilder table = new TableBuilder(new TableSpec(columns));
        rows.forEach(row -> table.add(row.toArray()));
        return table.build();
    }

    /** The percentage of rows that are labelled rightly by a model of the other folds. */
    public double crossValidated(int folds, Function<Table, Model> learner) {
        Table all = table();
        long right = 0;
        for (int index = 0; index < folds; index++) {
            int fold = index;
            Table test = all.where(row -> row % folds == fold);
            Model model = learner.apply(all.where(row -> row % folds != fold));
            Column predicted =
                    Predictor.predict(model, test, false, Monitor.SILENT).column(Predictor.PREDICTED);
            right += IntStream.range(0, test.rowCount())
                    .filter(row ->
                            predicted.text(row).equals(test.column("label").text(row)))
                    .count();
        }
        return 100.0 * right / all.rowCount();
    }

    private static List<List<Object>> draw(int count, Supplier<List<Object>> row) {
        return Stream.generate(row).limit(count).toList();
    }

    private static List<Object> row(Stream<?> values, Object label) {
        return Stream.concat(values, Stream.of(label.toString()))
                .map(Object.class::cast)
                .toList();
    }

    private static List<List<Object>> monks(Predicate<int[]> concept) {
        return IntStream.range(0, 432)
                .mapToObj(i -> new int[] {i % 3, i / 3 % 3, i / 9 % 2, i / 18 % 3, i / 54 % 4, i / 216})
                .map(a -> row(IntStream.of(a).mapToObj(value -> "v" + (value + 1)), concept.test(a)))
                .toList();
    }

    private static List<Object> led(Random random) {
        int digit = random.nextInt(10);
        return row(
                DIGITS[digit].chars().mapToObj(lit -> (lit == '1') ^ (random.nextInt(10) == 0) ? "on" : "off"), digit);
    }

    private static List<Object> waveform(Random random) {
        int kind = random.nextInt(3);
        int[] peaks = new int[][] {{6, 14}, {6, 10}, {10, 14}}[kind];
        double mix = random.nextDouble();
        return row(
                IntStream.range(0, 21)
                        .mapToObj(i -> mix * Math.max(0, 6 - Math.abs(i - peaks[0]))
                                + (1 - mix) * Math.max(0, 6 - Math.abs(i - peaks[1]))
                                + random.nextGaussian()),
                kind);
    }

    private static List<List<Object>> endgames() {
        SortedSet<String> finished = new TreeSet<>();
        play("bbbbbbbbb", 'x', new HashSet<>(), finished);
        return finished.stream()
                .map(board -> row(Stream.of(board.split("")), wins(board, 'x')))
                .toList();
    }

    private static void play(String board, char player, Set<String> seen, Set<String> finished) {
        if (wins(board, 'x') || wins(board, 'o') || !board.contains("b")) {
            finished.add(board);
        } else if (seen.add(board)) {
            IntStream.range(0, 9)
                    .filter(cell -> board.charAt(cell) == 'b')
                    .forEach(cell -> play(
                            board.substring(0, cell) + player + board.substring(cell + 1),
                            player == 'x' ? 'o' : 'x',
                            seen,
                            finished));
        }
    }

    private static boolean wins(String board, char player) {
        return Stream.of(LINES).anyMatch(line -> IntStream.of(line).allMatch(cell -> board.charAt(cell) == player));
    }

    private static List<Object> loan(Random random) {
        double age = 20 + 60 * random.nextDouble();
        double salary = 20 + 130 * random.nextDouble();
        double debt = 100 * random.nextDouble();
        String home = List.of("owns", "rents", "other").get(random.nextInt(3));
        String region = "r" + random.nextInt(6);
        int decision = debt > 0.8 * salary ? 0 : home.equals("owns") || (age > 40 && salary > 90) ? 1 : 2;
        return row(
                Stream.<Object>of(age, salary, debt, home, region, random.nextGaussian())
                        .map(value -> random.nextInt(20) == 0 ? null : value),
                List.of("refuse", "grant", "review").get(random.nextInt(20) == 0 ? random.nextInt(3) : decision));
    }

    private static List<Object> point(int cluster, Random random) {
        return row(IntStream.range(0, 4).mapToObj(axis -> (axis == cluster ? 3 : 0) + random.nextGaussian()), cluster);
    }
}
