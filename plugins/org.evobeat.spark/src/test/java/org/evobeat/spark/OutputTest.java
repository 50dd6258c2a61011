package org.evobeat.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.evobeat.core.BadInputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
    private static final Source SOURCE = new Source("x", Mount.path("x.hea"));

    @TempDir
    Path folder;

    private Configuration hadoop;
    private Path out;

    @BeforeEach
    void mount() {
        hadoop = Mount.of(folder);
        out = folder.resolve("out");
    }

    private Output begin() {
        return Output.begin(Mount.path("out"), hadoop);
    }

    private void deliverOneBeat(Output output) throws IOException {
        try (Scratch scratch = new Scratch()) {
            org.apache.hadoop.fs.Path beats =
                    new org.apache.hadoop.fs.Path(scratch.resolve("beats").toUri());
            try (ParquetFile file = new ParquetFile(beats, BeatRows.COLUMNS, hadoop)) {
                file.add("x", 7L, "N", Double.NaN, "", 0.02, "no", null);
            }
            output.accept(beats, 0, hadoop);
        }
    }

    @Test
    void refusesWhatExists() throws IOException {
        Path kept = Files.writeString(Files.createDirectory(out).resolve("kept"), "mine");

        assertThatThrownBy(this::begin).isInstanceOf(BadInputException.class).hasMessageContaining("never replaced");
        assertThatThrownBy(() -> Output.begin(Mount.path("out/kept"), hadoop)).hasMessageContaining("never replaced");
        assertThat(kept).hasContent("mine");
        assertThat(Tables.names(folder)).containsExactly("out");
    }

    @Test
    void fillsAnEmptyFolderAtTheEndWithOneAttemptsBeats() throws IOException {
        Files.createDirectory(out);
        Output output = begin();
        deliverOneBeat(output);
        deliverOneBeat(output);
        output.complete(List.of(new Outcome.Labelled(SOURCE, "II", 1, List.of())), List.of(), hadoop);
        assertThat(out).isEmptyDirectory();

        output.publish(hadoop);

        assertThat(Tables.read(out.resolve("beats")))
                .singleElement()
                .satisfies(row -> assertThat(row.values()).containsExactly("x", "7", "N", "", "", "0.02", "no", ""));
        assertThat(Tables.names(folder)).containsExactly("out");
    }

    @Test
    void aFailedRecordHasNoBeats() throws IOException {
        Output output = begin();
        deliverOneBeat(output);
        output.complete(List.of(new Outcome.Failed(SOURCE, "lost")), List.of(), hadoop);
        output.publish(hadoop);

        assertThat(Tables.names(out.resolve("beats"))).hasSize(1);
        assertThat(Tables.read(out.resolve("beats"))).isEmpty();
        assertThat(Tables.read(out.resolve("failures"))).hasSize(1);
    }

    @Test
    void twoJobsWithOneOutputBothKeepTheirResults() throws IOException {
        Output first = begin();
        Output second = begin();
        first.complete(List.of(), List.of("first"), hadoop);
        second.complete(List.of(), List.of("second"), hadoop);
        first.publish(hadoop);

        assertThatThrownBy(() -> second.publish(hadoop)).hasMessageContaining("results are in " + second.draft());
        assertThat(Tables.read(out.resolve("warnings")).get(0)).containsValue("first");
        assertThat(Tables.read(folder.resolve(second.draft().getName() + "/warnings"))
                        .get(0))
                .containsValue("second");
    }
}
