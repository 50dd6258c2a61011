package org.evobeat.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.evobeat.core.BadInputException;
import org.evobeat.core.record.ReadOptions;
import org.evobeat.testing.Needs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LabellerTest {
    private static final Source SOURCE = new Source("119", Mount.path("119.hea"));

    @TempDir
    Path folder;

    private Configuration hadoop;
    private Output output;
    private Path beats;

    @BeforeEach
    void twoMinutesOfARecord() throws IOException {
        Files.copy(Needs.data("mitdb").resolve("119.dat"), folder.resolve("119.dat"));
        Files.writeString(
                folder.resolve("119.hea"),
                "119 2 360 43200\n119.dat 212 200 11 1024 0 0 0 MLII\n119.dat 212 200 11 1024 0 0 0 V1\n");
        hadoop = Mount.of(folder);
        output = Output.begin(Mount.path("out"), hadoop);
        beats = folder.resolve(output.draft().getName()).resolve("beats");
    }

    private Outcome label(String model, String lead) throws IOException {
        return new Labeller(model, lead, ReadOptions.NONE).label(SOURCE, 0, output, hadoop);
    }

    @Test
    void usesTheGivenModelAndLead() throws IOException {
        Files.writeString(folder.resolve("model.json"), ModelText.shipped().replace("\"N\"", "\"usual\""));

        Outcome outcome = label(ModelText.read(Mount.path("model.json"), hadoop), "V1");

        int rows = Tables.read(beats).size();
        assertThat(outcome).isInstanceOfSatisfying(Outcome.Labelled.class, done -> {
            assertThat(done.lead()).isEqualTo("V1");
            assertThat(done.beats()).isEqualTo(rows);
            assertThat(done.warnings()).singleElement().asString().startsWith(Mount.ROOT + "/119.dat holds");
        });
        assertThat(Tables.read(beats))
                .extracting(row -> row.get("label"))
                .contains("usual")
                .doesNotContain("N");
    }

    @Test
    void refusesABadModelByItsOwnAddress() throws IOException {
        Files.writeString(folder.resolve("model.json"), "{}");

        assertThatThrownBy(() -> ModelText.read(Mount.path("model.json"), hadoop))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(Mount.ROOT + "/model.json is not a model");
    }

    @Test
    void aBadRecordIsAnOutcomeAndLeavesNoFile() throws IOException {
        assertThat(label(ModelText.shipped(), "aVF"))
                .isInstanceOfSatisfying(
                        Outcome.Failed.class,
                        failed -> assertThat(failed.error()).contains("aVF", "MLII"));
        assertThat(beats).isEmptyDirectory();
    }

    @Test
    void anOutputThatCannotBeWrittenIsNotBlamedOnTheRecord() throws IOException {
        Files.createFile(beats.resolveSibling("attempts"));

        assertThatThrownBy(() -> label(ModelText.shipped(), "")).isInstanceOf(IOException.class);
    }
}
