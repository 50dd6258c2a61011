package org.evobeat.core.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Fixtures;
import org.evobeat.core.Monitor;
import org.evobeat.core.Parallel;
import org.evobeat.core.SmallTables;
import org.evobeat.core.classify.Pipeline;
import org.evobeat.core.edge.DeviceProject;
import org.evobeat.core.evaluate.Predictor;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.load.ModelReader;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.ModelFile;
import org.evobeat.core.model.Prediction;
import org.evobeat.core.model.Row;
import org.evobeat.core.record.Recording;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.training.TrainingSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WekaLearnerTest {
    private static final Table LOANS = SmallTables.LOANS.table();

    static Model learn(Table table, Algorithm algorithm) {
        return WekaLearner.learn(
                rows(table),
                switch (algorithm) {
                    case JRIP -> new WekaSettings.Ripper(2, 2, 1);
                    case J48 -> new WekaSettings.Tree(2, 0.25);
                    case RANDOM_FOREST -> new WekaSettings.Forest(10, 0, 0, 1);
                    case LOGISTIC -> new WekaSettings.Regression(1e-8, 50);
                },
                Monitor.SILENT);
    }

    private static TrainingSet rows(Table table) {
        return TrainingSet.of(table, "label", Beats.featureColumns(table.spec(), "label", List.of()), Monitor.SILENT);
    }

    @ParameterizedTest
    @EnumSource
    void learnsFromMixedColumnsWithMissingValues(Algorithm algorithm) {
        assertThat(SmallTables.LOANS.crossValidated(2, rows -> learn(rows, algorithm)))
                .isGreaterThan(70);
    }

    @ParameterizedTest
    @EnumSource
    void aFileGivesTheSameAnswersOnManyThreadsAndLearningAgainTheSameFile(Algorithm algorithm) {
        Model model = learn(LOANS, algorithm);
        String json = ModelFile.toJson(model);
        Model read = ModelReader.fromJson(json);
        IntFunction<Row> rows = model.rows(LOANS);

        List<Prediction> inTurn = IntStream.range(0, LOANS.rowCount())
                .mapToObj(row -> model.classifier().predict(rows.apply(row)))
                .toList();
        List<Prediction> atOnce = Parallel.withThreads(
                4,
                () -> IntStream.range(0, LOANS.rowCount())
                        .parallel()
                        .mapToObj(row -> read.classifier().predict(rows.apply(row)))
                        .toList());

        assertThat(atOnce).isEqualTo(inTurn);
        assertThat(inTurn.get(0).scores()).containsOnlyKeys("grant", "refuse", "review");
        assertThat(ModelFile.toJson(read)).isEqualTo(json);
        assertThat(ModelFile.toJson(learn(SmallTables.LOANS.table(), algorithm)))
                .isEqualTo(json);
        assertThat(read.summary()).startsWith(algorithm.title()).endsWith("on 6 features, learned from 800 rows");
    }

    @ParameterizedTest
    @EnumSource
    void takesLongTextsEmptyColumnsInfinitiesAndAFeatureNamedClass(Algorithm algorithm) {
        TableBuilder builder = new TableBuilder(TableSpec.of(
                ColumnSpec.text("class"), ColumnSpec.text("empty"), ColumnSpec.number("x"), ColumnSpec.text("label")));
        for (int row = 0; row < 40; row++) {
            builder.add(
                    "long ".repeat(60) + row % 2,
                    null,
                    row == 0 ? Double.POSITIVE_INFINITY : 1,
                    row % 2 == 0 ? "a" : "b");
        }
        Table table = builder.build();

        Table predicted = Predictor.predict(learn(table, algorithm), table, Monitor.SILENT);

        assertThat(Fixtures.texts(predicted, "predicted")).isEqualTo(Fixtures.texts(table, "label"));
    }

    @Test
    void aModelOfBeatsLabelsARawRecordButIsNotExported() {
        Table beats = Fixtures.beats();
        Model model = learn(beats.where(row -> row % 2 == 0), Algorithm.J48);
        Recording first = Fixtures.patients(1).get(0);
        Pipeline pipeline = new Pipeline(model);

        List<Pipeline.Beat> labelled = pipeline.beats(first);

        Table ofFirst =
                beats.where(row -> first.name().equals(beats.column("record").text(row)));
        assertThat(labelled.stream().map(Pipeline.Beat::label))
                .containsSubsequence(Fixtures.texts(Predictor.predict(model, ofFirst, Monitor.SILENT), "predicted"));
        assertThat(labelled.stream().map(Pipeline.Beat::reason))
                .isNotEmpty()
                .allMatch(reason -> reason.matches("scores \\S+ [01]\\.\\d\\d.*"));
        assertThat(Fixtures.texts(Predictor.predict(model, ofFirst, false, Monitor.SILENT), "reason"))
                .containsOnlyNulls();
        assertThatThrownBy(() -> DeviceProject.of(model, 360, Monitor.SILENT))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("Weka J48", "cannot be written as C");
    }

    @Test
    void cancellingStopsWekasThread() throws InterruptedException {
        Monitor cancelled = new Monitor() {
            @Override
            public void progress(double fraction, String message) {}

            @Override
            public void warn(String message) {}

            @Override
            public void checkCancelled() {
                throw new CancellationException();
            }
        };
        TrainingSet rows = rows(SmallTables.WAVEFORM.table());

        assertThatThrownBy(() -> WekaLearner.learn(rows, new WekaSettings.Ripper(2, 100_000, 1), cancelled))
                .isInstanceOf(CancellationException.class);

        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().equals(WekaLearner.NODE)) {
                thread.join(10_000);
                assertThat(thread.isAlive()).isFalse();
            }
        }
    }
}
