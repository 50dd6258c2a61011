package org.evobeat.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.evobeat.core.load.ModelReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the adapter does for every node. */
@NeedsKnime
class AdapterKnimeIT {
    private static final String LEARNER = "Evolutionary Rule Learner";
    private static final Map<String, Object> ONLY_X =
            Map.of("ignoredColumns", new String[] {"double", "int", "long", "text"});

    @Test
    void selectedRowsKeepTheirKeysCellsTypesAndProperties(Canvas canvas) throws Exception {
        canvas.create();
        int source = canvas.add(Canvas.ODD_TABLE, Map.of());
        int split = canvas.add("Beat Partitioner", Map.of("split", "BY_BEAT", "testPercent", 50.0), source);

        canvas.executeAll();
        canvas.saveAndReopen();

        Map<String, List<String>> rows = canvas.rows(split, 1);
        assertThat(rows).hasSize(12);
        rows.putAll(canvas.rows(split, 2));
        assertThat(rows).isEqualTo(canvas.rows(source, 1));
        assertThat(canvas.knime().columns(split, 1)).isEqualTo(canvas.knime().columns(source, 1));
    }

    @Test
    void appendedColumnsAreKnownBeforeTheRunAndLeaveTheOthersAlone(Canvas canvas) throws Exception {
        canvas.create();
        int source = canvas.add(Canvas.ODD_TABLE, Map.of());
        int predictor = canvas.add("Beat Predictor", Map.of(), canvas.add(LEARNER, ONLY_X, source), source);
        List<Knime.Column> promised = canvas.knime().columns(predictor, 1);

        canvas.executeAll();
        canvas.saveAndReopen();

        assertThat(canvas.knime().columns(predictor, 1)).isEqualTo(promised);
        assertThat(canvas.knime().rows(predictor, 1, canvas.columnNames(source, 1)))
                .containsExactlyEntriesOf(canvas.rows(source, 1));
        assertThat(canvas.knime().rows(predictor, 1, List.of("predicted")))
                .isEqualTo(canvas.knime().rows(source, 1, List.of("label")));
    }

    @Test
    void aModelIsTheSameAfterReopening(Canvas canvas) throws Exception {
        canvas.create();
        int learner = canvas.add(LEARNER, ONLY_X, canvas.add(Canvas.ODD_TABLE, Map.of()));
        canvas.add("Model Writer", Map.of("name", "before.json"), learner);
        canvas.executeAll();

        canvas.saveAndReopen();
        canvas.add("Model Writer", Map.of("name", "after.json"), learner);
        canvas.executeAll();

        Path before = canvas.output().resolve("before.json");
        assertThat(canvas.output().resolve("after.json")).hasSameBinaryContentAs(before);
        assertThat(canvas.knime().summary(learner, 1))
                .isEqualTo(ModelReader.read(before).summary());
    }

    @Test
    void publishedFlowVariablesControlTheSettingsOfLaterNodes(Canvas canvas) throws Exception {
        canvas.create();
        int beats = canvas.addBeats();
        int learner = canvas.add(LEARNER, ONLY_X, canvas.add(Canvas.ODD_TABLE, Map.of()));
        int writer = canvas.add("Model Writer", Map.of(), learner);
        int reader = canvas.add("Model Reader", Map.of());
        int simulator = canvas.add("ECG Simulator", Map.of("patients", 1));
        canvas.knime().connect(writer, 0, reader, 0);
        canvas.knime().control(reader, "file/path/path", "model file");
        canvas.knime().connect(beats, 0, simulator, 0);
        canvas.knime().control(simulator, "rate", "beats");

        canvas.executeAll();

        int count = canvas.knime().rows(beats, 1, List.of()).size();
        assertThat(canvas.knime().flowVariables(beats)).containsEntry("beats", count + ".0");
        assertThat(canvas.caption(simulator)).contains(count + " Hz");
        assertThat(canvas.knime().summary(reader, 1)).isEqualTo(canvas.knime().summary(learner, 1));
    }

    @Test
    void cancellingStopsALearnerThatWouldRunForDays(Canvas canvas) throws Exception {
        canvas.create();
        int learner = canvas.add(LEARNER, Map.of("generations", 100_000, "populationSize", 20_000), canvas.addBeats());

        // Reading the input fills the bar up to 0.15.
        canvas.knime().cancelAfter(learner, 0.149);

        assertThat(canvas.node(learner).state()).isEqualTo("CONFIGURED");
        assertThat(canvas.node(learner).message()).startsWith("WARNING: ").containsIgnoringCase("canceled");
    }

    @Test
    void warningsFromSeveralThreadsAllReachTheNode(Canvas canvas) throws Exception {
        canvas.create();
        Path records = Files.createDirectory(canvas.folder().resolveSibling("records"));
        for (String name : List.of("a", "b", "c")) {
            Files.write(records.resolve(name + ".dat"), new byte[20]);
            Files.write(
                    records.resolve(name + ".hea"), List.of(name + " 1 360 10", name + ".dat 16 200 16 0 0 7 0 II"));
        }
        int reader = canvas.add("WFDB Reader", Map.of("source", "FOLDER"));
        canvas.knime().set(reader, Canvas.location("folder", "RELATIVE", "knime.workflow", "../records"));

        canvas.executeAll();

        assertThat(canvas.node(reader).message())
                .contains("a.dat: the checksum", "b.dat: the checksum", "c.dat: the checksum");
    }

    @Test
    void badInputIsShownAsItsPlainMessage(Canvas canvas) throws Exception {
        canvas.create();
        int filter = canvas.add("Butterworth Filter", Map.of(), canvas.add(Canvas.ODD_TABLE, Map.of()));
        Path absent = canvas.folder().resolve("absent.json");
        int reader = canvas.add("Model Reader", Canvas.location("file", "LOCAL", null, absent.toString()));

        canvas.knime().execute();

        assertThat(canvas.node(filter).message()).startsWith("WARNING: The table has no ECG column");
        assertThat(canvas.node(reader).message()).isEqualTo("ERROR: Cannot read " + absent + ": there is no such file");
        assertThatThrownBy(() -> canvas.knime().set(filter, Map.of("order", 0)))
                .hasMessageContaining("\"Order\" (order) must be");
        assertThatThrownBy(() -> canvas.knime().set(reader, Canvas.location("file", "HUB_SPACE", "id", "/model.json")))
                .hasMessageContaining("EvoBeat cannot open \"/model.json\"");
    }

    @ParameterizedTest
    @CsvSource({
        "RELATIVE, knime.workflow.data, 100% a#b+c, workflow/data/100% a#b+c",
        "RELATIVE, knime.workflow, ../beside, beside",
        "RELATIVE, knime.space, in the space, in the space",
        "RELATIVE, knime.mountpoint, under/root, under/root",
        "CUSTOM_URL, 1000, knime://knime.workflow/data/a%20b, workflow/data/a b"
    })
    void aChosenFolderIsFound(String fileSystem, String specifier, String path, String expected, Canvas canvas)
            throws Exception {
        canvas.create();
        int learner = canvas.add(LEARNER, ONLY_X, canvas.add(Canvas.ODD_TABLE, Map.of()));
        canvas.add("Model Writer", Canvas.location("folder", fileSystem, specifier, path), learner);

        canvas.executeAll();

        assertThat(canvas.folder().resolveSibling(expected).resolve("model.json"))
                .isRegularFile();
    }
}
