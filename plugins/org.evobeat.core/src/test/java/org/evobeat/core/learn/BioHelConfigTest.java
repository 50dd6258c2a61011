package org.evobeat.core.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.evobeat.core.io.Numbers;
import org.evobeat.testing.Damage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BioHelConfigTest {
    @TempDir
    Path folder;

    private RuleSettings read(String text) throws IOException {
        return BioHelConfig.read(Files.writeString(folder.resolve("a.conf"), text), RuleSettings.of(Preset.STANDARD));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFPop Size\t50\r\n",
                "pop size = 50 # fewer\r",
                "\"pop size\": '50'",
                "pop\u00a0size +5e1",
                "% pop size 9\n; pop size 9\n // pop size 9\npop size 50.",
                "pop size 9\npop size 50\nexpected number of attributes 10\nnum attributes 270\ndump activation"
            })
    void readsFilesAsPeopleWriteThem(String text) throws IOException {
        assertThat(read(text).describe()).isEqualTo(read("pop size 50").describe());
        assertThat(read(text).get(Parameter.POPULATION)).isEqualTo(50);
    }

    @Test
    void eachNumberComesBack() throws IOException {
        Random random = new Random(1);
        for (Parameter parameter : Parameter.values()) {
            double drawn = random.nextDouble(parameter.min(), parameter.max());
            double value = parameter.isWhole() ? Math.rint(drawn) : drawn;
            assertThat(read(parameter.phrase() + " " + Numbers.plain(value)).get(parameter))
                    .isEqualTo(value);
        }
    }

    @Test
    void whatIsInDoubtOrTooLargeIsRefused() {
        assertThatThrownBy(() -> read("pop size 1,000")).hasMessageContainingAll("line 1", "needs a number", "1,000");
        assertThatThrownBy(() -> read("pop size " + "1".repeat(1_000_000) + "x"))
                .hasMessageContaining("needs a number");
        assertThatThrownBy(() -> read("#".repeat(2 << 20))).hasMessageContaining("larger than 1 MB");
    }

    @Test
    void damagedFilesAreReadOrRefused() throws IOException {
        Damage.check(new BioHelConfigFuzz(), 300, folder);
    }
}
