package org.evobeat.core.edge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.evobeat.core.Monitor;
import org.evobeat.core.Resources;
import org.evobeat.core.classify.Pipeline;
import org.evobeat.core.classify.ShippedModel;
import org.evobeat.core.io.AtomicFile;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArduinoLibraryTest {
    private static final String SKETCH = " -IEvoBeat/src -include Arduino.h -xc++ EvoBeat/examples/*/*.ino";
    private static final String CORTEX_M4 = " -mthumb -mcpu=cortex-m4 -mfloat-abi=hard -mfpu=fpv4-sp-d16 ";

    @TempDir
    Path folder;

    private Path export(String name) {
        DeviceProject.of(ShippedModel.load(), FrontEnd.RATE, Monitor.SILENT).write(folder.resolve(name));
        return folder.resolve(name).resolve(ArduinoLibrary.FILE);
    }

    @BeforeEach
    void unzip() throws IOException {
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(export("project")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                assertThat(entry.getTimeLocal()).hasYear(2000);
                AtomicFile.write(folder.resolve(entry.getName()), zip::transferTo);
            }
        }
        Files.writeString(folder.resolve("Arduino.h"), Resources.text(ArduinoLibraryTest.class, "Arduino.h"));
    }

    private String shell(String input, String command) {
        return Program.run(folder, input, "sh", "-c", command).output();
    }

    @Test
    void describesItselfAndHasTheSameBytesEveryTime() {
        assertThat(folder.resolve("EvoBeat/library.properties"))
                .content()
                .contains("name=EvoBeat\n", "includes=evobeat.h\n", "version=" + Resources.version());
        assertThat(export("again")).hasSameBinaryContentAs(folder.resolve("project/" + ArduinoLibrary.FILE));
    }

    @Test
    void theSketchPrintsJavasBeats() {
        Needs.programs("cc", "c++");
        shell("", "cc -std=gnu11 -c EvoBeat/src/*.c && c++ -std=gnu++14 -Wall -Wextra -Werror *.o" + SKETCH);
        List<String> lines = shell(FrontEnd.countLines(), "./a.out").lines().toList();
        List<Pipeline.Beat> all = FrontEnd.javasBeatsOfCounts();
        assertThat(lines).startsWith("# self-test passed").hasSizeGreaterThan(all.size() - 3);
        List<Pipeline.Beat> ready = all.subList(0, lines.size() - 2);
        assertThat(lines.subList(1, lines.size() - 1)).isEqualTo(FrontEnd.lines(ready));
        assertThat(lines)
                .endsWith("# 360.00 Hz, "
                        + ready.stream().filter(FrontEnd::isAbnormal).count() + " flashes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Os", "-O2"})
    void theIdesFlagsFuseNoMultiplicationWithAnAddition(String optimisation) {
        Needs.programs("arm-none-eabi-gcc");
        shell("", "arm-none-eabi-gcc -std=gnu11 -funsigned-char -c EvoBeat/src/*.c" + CORTEX_M4 + optimisation);
        assertThat(shell("", "arm-none-eabi-objdump -d *.o").lines())
                .anyMatch(line -> line.contains("vmul.f32"))
                .noneMatch(line -> line.matches(".*\\bvfn?m[as].*"));
        shell("", "arm-none-eabi-g++ -std=gnu++14 -Wall -Werror -c" + CORTEX_M4 + optimisation + SKETCH);
    }
}
