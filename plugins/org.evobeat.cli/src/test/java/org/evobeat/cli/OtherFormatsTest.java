package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on EDF and CSV files. */
class OtherFormatsTest {
    private static final Path RECORD = Cli.CASES.resolve("qrs-gap/gap");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "qrs-gap/gap",
                "invalid-samples/m16",
                "lead-order/swapped",
                "lead-order/generic",
                "edf-header/good.edf"
            })
    void whatSamplesPrintsReadsBack(String input) throws IOException {
        String printed = Cli.run("samples", Cli.CASES.resolve(input)).output();
        Program again = Cli.run("samples", Files.writeString(folder.resolve("a.csv"), printed), "--rate", 360);
        assertThat(again.output()).isEqualTo(printed);
        assertThat(again.err()).isEmpty();
    }

    /** The record as a watch with a German owner would export it. */
    private Path export() throws IOException {
        String text = Cli.run("samples", RECORD)
                .output()
                .lines()
                .skip(1)
                .map(value -> value.isEmpty()
                        ? ""
                        : new BigDecimal(value)
                                .movePointRight(3)
                                .setScale(3)
                                .toString()
                                .replace('.', ','))
                .collect(Collectors.joining("\r\n", "Messrate,250 Hertz\r\n\r\nEinheit,\u00b5V\r\n\r\n", "\r\n"));
        return Files.writeString(Files.createDirectory(folder.resolve("in")).resolve("gap.csv"), text);
    }

    @Test
    void anExportGetsTheLabelsAndScoresOfItsRecord() throws IOException {
        Path inputs = export().getParent();
        Files.writeString(inputs.resolve("patients.csv"), "name,age\nJo,50\n");
        Path own = folder.resolve("own");
        Path exported = folder.resolve("exported");
        Cli.run("classify", RECORD, "--out", own).output();
        Cli.run("classify", inputs, "--out", exported).output();
        assertThat(exported.resolve("gap.csv")).hasSameTextualContentAs(own.resolve("gap.csv"));

        Cli.assertRefused(Cli.run("score", inputs, "--test", exported), "gap.csv", "gap.atr");
        Cli.assertRefused(Cli.run("annotations", inputs), "gap.csv", "gap.atr");
        Files.copy(own.resolve("gap.evb"), inputs.resolve("gap.atr"));
        assertThat(Cli.run("score", inputs, "--test", exported, "--from", 0).output())
                .contains("100.0");
        assertThat(Cli.run("annotations", inputs).output())
                .isEqualTo(Cli.run("annotations", own.resolve("gap"), "--annotator", "evb")
                        .output());
    }

    @Test
    void anExportStandsInForAWorkflowsDatabase() throws IOException {
        Path workflow = Cli.example("classify-my-record");
        Cli.run("run", workflow, "--data", RECORD, "--out", folder.resolve("own"))
                .output();
        Cli.run("run", workflow, "--data", export(), "--out", folder.resolve("exported"))
                .output();
        assertThat(folder.resolve("exported/predictions.csv"))
                .hasSameTextualContentAs(folder.resolve("own/predictions.csv"));
    }

    @Test
    void wrongOptionsAreNamed() {
        Path plain = Cli.CASES.resolve("csv-layouts/plain.csv");
        Cli.assertRefused(Cli.run("samples", plain, "--rate", 500), "plain.csv", "250 Hz", "--rate");
        Cli.assertRefused(Cli.run("samples", plain, "--rate", 0), "--rate");
        Cli.assertRefused(Cli.run("samples", plain, "--unit", "mmHg"), "mmHg");
        Cli.assertRefused(Cli.run("samples", plain, "--time-column", "x"), "plain.csv", "no column \"x\"");
        Cli.assertRefused(Cli.run("samples", folder.resolve("absent.edf")), "no file", "absent.edf");
        Cli.assertRefused(Cli.run("samples", plain.getParent()), "a folder of 4 records");
    }
}
