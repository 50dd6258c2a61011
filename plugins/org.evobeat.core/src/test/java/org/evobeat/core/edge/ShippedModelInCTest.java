package org.evobeat.core.edge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evobeat.core.Monitor;
import org.evobeat.core.Resources;
import org.evobeat.core.classify.ShippedModel;
import org.evobeat.core.wfdb.WfdbRecord;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shipped model's export at 360 Hz. */
class ShippedModelInCTest {
    @TempDir
    static Path folder;

    private static ExportedC c;

    @BeforeAll
    static void build() {
        c = ExportedC.build(ShippedModel.load(), 360, folder, "CFLAGS=-O2 -Werror");
    }

    private static float[] signal(Path record) {
        return WfdbRecord.open(record).recording("", "", Monitor.SILENT).millivolts();
    }

    @ParameterizedTest
    @CsvSource({"mitdb, 48, 100000", "nstdb, 7, 8000"})
    void givesJavasBeatsFeaturesAndLabelsOnEveryRecord(String database, int records, int beats) {
        List<Path> found = WfdbRecord.find(Needs.data(database));
        assertThat(found).hasSizeGreaterThanOrEqualTo(records);
        assertThat(found.parallelStream()
                        .mapToInt(record -> c.assertSameOnHost(signal(record)).size())
                        .sum())
                .isGreaterThan(beats);
    }

    @ParameterizedTest
    @CsvSource({"mitdb, 208", "mitdb, 232", "nstdb, 118e06"})
    void theCortexM4GivesThemToo(String database, String record) throws IOException {
        Needs.programs("arm-none-eabi-gcc", "qemu-system-arm");
        float[] signal = signal(Needs.data(database).resolve(record));
        Path input = Files.writeString(folder.resolve("my signal.txt"), ExportedC.text(signal));
        Program qemu = Program.run(folder, "", "make", "-s", "emulate", "INPUT=" + input, "ARGS=--features");
        assertThat(c.assertSame(signal, qemu.output())).hasSizeGreaterThan(1500);
    }

    /** What each of these shows is at the head of its file. */
    @ParameterizedTest
    @ValueSource(strings = {"after_a_year.c", "late_taker.c"})
    void holdsUpInLongUse(String name) throws IOException {
        Files.writeString(folder.resolve(name), Resources.text(ShippedModelInCTest.class, name));
        String compile =
                "cc -std=c99 -O1 -Wall -Wextra -Werror -fsanitize=address,undefined -fno-sanitize-recover=all -Isrc src/*.c "
                        + name + " -lm -o check && ./check";
        assertThat(Program.run(folder, "", "sh", "-c", compile).output()).isEqualTo("passed\n");
    }
}
