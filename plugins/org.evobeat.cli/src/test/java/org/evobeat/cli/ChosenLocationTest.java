package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.evobeat.steps.ChosenLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChosenLocationTest {
    @ParameterizedTest
    @CsvSource({
        "LOCAL, , /data/a b, /data/a b",
        "LOCAL, , '', ''",
        "RELATIVE, knime.workflow, ../a b, knime://knime.workflow/../a b",
        "RELATIVE, knime.workflow.data, 100%, knime://knime.workflow/data/100%"
    })
    void theCommandLinesFormsGoBothWays(String fileSystem, String specifier, String path, String location) {
        ChosenLocation chosen = new ChosenLocation(fileSystem, specifier, path);

        assertThat(chosen.location()).contains(location);
        assertThat(ChosenLocation.of(location)).isEqualTo(chosen);
    }

    @ParameterizedTest
    @CsvSource({
        "RELATIVE, knime.workflow.data, '', ''",
        "RELATIVE, knime.space, a, knime://knime.space/a",
        "RELATIVE, knime.workflow.data, saved\\on Windows, knime://knime.workflow/data/saved/on Windows",
        "CUSTOM_URL, 1000, knime://knime.workflow/a%20b c, knime://knime.workflow/a b c"
    })
    void knimesOtherChoicesBecomeKnimeUrls(String fileSystem, String specifier, String path, String location) {
        assertThat(new ChosenLocation(fileSystem, specifier, path).location()).contains(location);
    }

    @Test
    void aFileUrlIsALocalPath() {
        Path file = Path.of("a b").toAbsolutePath();

        assertThat(new ChosenLocation("CUSTOM_URL", "1000", file.toUri().toString()).location())
                .contains(file.toString());
    }

    @ParameterizedTest
    @CsvSource({
        "HUB_SPACE, id, /a",
        "MOUNTPOINT, server, /a",
        "CONNECTED, amazon-s3, /a",
        "CUSTOM_URL, 1000, https://example.org/a",
        "CUSTOM_URL, 1000, file:100%"
    })
    void remotePlacesHaveNoLocation(String fileSystem, String specifier, String path) {
        assertThat(new ChosenLocation(fileSystem, specifier, path).location()).isEmpty();
    }
}
