package org.evobeat.core.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Fixtures;
import org.evobeat.core.Monitor;
import org.evobeat.core.Parallel;
import org.evobeat.core.load.ModelReader;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.ModelFile;
import org.evobeat.core.model.Prediction;
import org.evobeat.core.model.Row;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.training.TrainingSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkLearnerTest {
    private static final Table BEATS = Fixtures.beats();

    /** The class is an exclusive or of a large number and a colour. A third column is constant, or missing. */
    private static Table exclusiveOr(int rows, double noise, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        TableBuilder table = new TableBuilder(TableSpec.of(
                ColumnSpec.number("size"),
                ColumnSpec.text("colour"),
                ColumnSpec.number("idle"),
                ColumnSpec.text("label")));
        for (int row = 0; row < rows; row++) {
            double size = random.nextDouble(4000, 6000);
            boolean red = random.nextBoolean();
            boolean odd = (size > 5000) ^ red ^ (random.nextDouble() < noise);
            table.add(size, red ? "red" : "blue", row % 3 == 0 ? null : 7, odd ? "odd" : "even");
        }
        return table.build();
    }

    private static List<Prediction> predictions(Model model, Table table) {
        IntFunction<Row> rows = model.rows(table);
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> model.classifier().predict(rows.apply(row)))
                .toList();
    }

    private static double accuracy(Model model, Table table) {
        List<Prediction> all = predictions(model, table);
        return IntStream.range(0, all.size())
                        .filter(row -> all.get(row)
                                .label()
                                .equals(table.column("label").text(row)))
                        .count()
                / (double) all.size();
    }

    @Test
    void learnsWhatNoLineSeparatesFromMixedColumns() {
        Table train = exclusiveOr(2000, 0, 1);
        Table test = exclusiveOr(500, 0, 2);
        assertThat(accuracy(
                        Networks.learn(train, "dense 16", List.of(), Networks.epochs(30))
                                .model(),
                        test))
                .isGreaterThan(0.97);
        assertThat(accuracy(
                        Networks.learn(train, "", List.of(), Networks.epochs(30))
                                .model(),
                        test))
                .isLessThan(0.8);
    }

    @Test
    void stopsEarlyAndKeepsTheBestEpoch() {
        Table rows = exclusiveOr(120, 0.4, 1);
        Learned stopped = Networks.learn(rows, "64, 64", List.of(), new Schedule(2000, 8, 0.01, 7, 0.5, 0, 0, 0, 1));
        float[] losses = stopped.curve().column("validation loss").floats();
        int best = IntStream.range(0, losses.length)
                .reduce((one, other) -> losses[other] < losses[one] ? other : one)
                .orElseThrow();
        assertThat(losses).hasSize(best + 8);
        Learned later = Networks.learn(rows, "64, 64", List.of(), new Schedule(2000, 8, 0.01, 8, 0.5, 0, 0, 0, 1));
        assertThat(later.curve().rowCount()).isEqualTo(best + 9);
        assertThat(predictions(later.model(), rows)).isEqualTo(predictions(stopped.model(), rows));
    }

    @Test
    void theModelDependsOnTheSeedAndNotOnTheThreads() {
        List<String> files = Stream.of(new int[] {1, 1}, new int[] {3, 1}, new int[] {3, 2})
                .map(run -> Parallel.withThreads(
                        run[0],
                        () -> ModelFile.toJson(Networks.learn(
                                        BEATS,
                                        "conv 16x9, pool 4, dense 64",
                                        List.of("peak"),
                                        new Schedule(2, 128, 0.003, 5, 0.1, 0.2, 0.01, 3, run[1]))
                                .model())))
                .map(json -> json.substring(json.indexOf("\"classifier\"")))
                .toList();
        assertThat(files.get(0).equals(files.get(1))).as("other threads").isTrue();
        assertThat(files.get(0).equals(files.get(2))).as("another seed").isFalse();
    }

    @Test
    void keepsMinMaxScalingAndOutputsForAbsentClasses() {
        Table rows = exclusiveOr(200, 0, 1);
        Model model = new NetworkLearner(
                        new Architecture("4"),
                        Encoding.Scaling.MIN_MAX,
                        List.of(),
                        List.of("absent", "odd"),
                        Networks.epochs(2))
                .learn(TrainingSet.of(rows, "label", List.of("size"), Monitor.SILENT), Monitor.SILENT)
                .model();
        NeuralClassifier read =
                (NeuralClassifier) ModelReader.fromJson(ModelFile.toJson(model)).classifier();
        assertThat(read.classes()).containsExactly("absent", "odd", "even");
        assertThat(read.encoding().encode(feature -> 5500)[0]).isCloseTo(0.75f, within(0.02f));
        assertThat(read.summary()).isEqualTo("Network 1-4-3: 23 weights");
    }

    @Test
    void thePairsDecideOnlyWhereTheMainNetworkIsUnsure() {
        Model alone =
                Networks.learn(BEATS, "dense 4", List.of(), Networks.epochs(1)).model();
        Model ensemble = Networks.ensemble(BEATS, "dense 4", List.of()).model();
        NeuralClassifier classifier = (NeuralClassifier) ensemble.classifier();
        int classes = classifier.classes().size();
        assertThat(classifier.pairs()).hasSize(classes * (classes - 1) / 2);
        List<Prediction> before = predictions(alone, BEATS);
        List<Prediction> after = predictions(ensemble, BEATS);
        for (int row = 0; row < before.size(); row++) {
            assertThat(after.get(row).equals(before.get(row)))
                    .isEqualTo(before.get(row).confidence() >= 0.8f);
        }
        assertThat(accuracy(ensemble, BEATS)).isGreaterThan(accuracy(alone, BEATS) + 0.03);
        assertThat(predictions(ModelReader.fromJson(ModelFile.toJson(ensemble)), BEATS))
                .isEqualTo(after);
        assertThatThrownBy(() -> new PairwiseLearner(new Architecture("4"), 0.8, 1, Networks.epochs(1))
                        .learn(Fixtures.cascade(BEATS), BEATS, "label", Monitor.SILENT))
                .hasMessageContaining("must come from the Neural Network Learner");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lstm 4 | \"lstm 4\" cannot be built there",
                "dense 4, conv 2x3 | \"conv 2x3\" cannot be built there",
                "pool 2 | \"pool 2\" cannot be built there",
                "dense 0 | \"dense 0\" cannot be built there",
                "conv 2x200, pool 80 | needs a signal of 279 values, and gets one of 270",
                "dense 999999 | too large"
            })
    void namesTheLayerThatCannotBeBuilt(String layers, String message) {
        assertThatThrownBy(() -> Networks.learn(BEATS, layers, List.of(), Networks.epochs(1)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"units\" : 4 | \"units\" : 5 | finite numbers",
                "\"units\" : 4 | \"units\" : 2000000000 | a layer is damaged",
                "\"weights\" : \" | \"weights\" : \"! | a layer is damaged",
                "\"feature\" : 0 | \"feature\" : 9 | from 0 to 2",
                "\"odd\" ] | \"odd\", \"third\" ] | from 4 inputs to 3 outputs"
            })
    void refusesADamagedFile(String good, String bad, String message) {
        String json = ModelFile.toJson(Networks.learn(exclusiveOr(50, 0, 1), "4", List.of(), Networks.epochs(1))
                .model());
        assertThatThrownBy(() -> ModelReader.fromJson(json.replace(good, bad)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
