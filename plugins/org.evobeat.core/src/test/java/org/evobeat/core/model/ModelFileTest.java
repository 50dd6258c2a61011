package org.evobeat.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Fixtures;
import org.evobeat.core.load.ModelReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFileTest {
    private static final Model MODEL = Fixtures.cascade(Fixtures.beats());

    @Test
    void aModelComesBackWhole() {
        assertThat(ModelReader.fromJson(ModelFile.toJson(MODEL))).isEqualTo(MODEL);
        assertThat(MODEL.provenance().patients()).hasSize(6);
        assertThat(MODEL.provenance().settings()).containsEntry("seed", "1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"formatVersion\" : 1|\"formatVersion\" : 99|format version 99",
                "\"feature\" : \"|\"feature\" : \"no |one of the model's features",
                "\"classifier\"|\"other\"|\"classifier\" is missing",
                "\"gate\" : {|\"gate\" : |cut off"
            })
    void aDamagedFileIsRefusedByName(String good, String bad, String message, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("m.json"), ModelFile.toJson(MODEL).replace(good, bad));
        assertThatThrownBy(() -> ModelReader.read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("m.json", message);
    }
}
