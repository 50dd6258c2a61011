package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evobeat.core.load.ModelReader;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
    @TempDir
    Path folder;

    private Path arff(String name, String rows) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                "@relation r\n@attribute sample numeric\n@attribute class {low,high}\n@data\n" + rows);
    }

    @Test
    void detectTakesMliiWhereverItStandsAndGoesOnPastABadRecord() {
        Program result = Cli.run(
                "detect",
                Cli.CASES.resolve("dat-truncated/short"),
                Cli.CASES.resolve("lead-order/swapped.hea"),
                Cli.CASES.resolve("qrs-short/s2"),
                "--method",
                "sdd",
                "--out",
                folder);
        Cli.assertRefused(result, "short.dat");
        assertThat(result.err()).contains("swapped: 0 beats in lead MLII");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("swapped.qrs", "s2.qrs", Receipt.FOLDER);
        assertThat(Cli.run("annotations", folder.resolve("s2"), "--annotator", "qrs")
                        .output()
                        .lines())
                .hasSize(4);
    }

    @Test
    void whatDetectWroteIsFoundByItsFileAndNamedToScore() {
        Path record = Cli.CASES.resolve("qrs-short/s2");
        Cli.run("detect", record, "--method", "sdd", "--out", folder).output();

        assertThat(Cli.run("annotations", folder.resolve("s2.qrs")).output().lines())
                .hasSize(4);
        Cli.assertRefused(Cli.run("score", record, "--test", folder), "s2.evb", "add --annotator qrs");
    }

    @Test
    void aKeyThatNoNodeHasIsNamed() {
        Program result = Cli.run("run", Cli.example("getting-started"), "--out", folder, "--set", "*.sead=2");

        Cli.assertRefused(result, "no node with the setting \"sead\"");
    }

    @Test
    void learnWritesAModelThatExports() throws IOException {
        Path train = arff(
                "train.arff",
                IntStream.range(0, 100)
                        .mapToObj(x -> x + (x < 60 ? ",low\n" : ",high\n"))
                        .collect(Collectors.joining()));
        Path test = arff("test.arff", "3,low\n70,low\n99,?\n");
        Program result = Cli.run(
                "learn",
                train,
                "--test",
                test,
                "--out",
                folder,
                "--config",
                Cli.CASES.resolveSibling("biohel-paper.conf"),
                "--seed",
                5);
        assertThat(result.output()).contains("Test accuracy 50.00% on 2 rows");
        assertThat(folder.resolve("predictions.csv")).hasContent("actual,predicted\nlow,low\nlow,high\n,high\n");
        assertThat(ModelReader.read(folder.resolve("model.json")).provenance().settings())
                .containsEntry("seed", "5");

        Program export = Cli.run("export", "--model", folder.resolve("model.json"), "--out", folder.resolve("c"));
        assertThat(export.err()).startsWith("warning: Only the classifier");
        assertThat(folder.resolve("c/src/evobeat_model.c")).content().contains("sample >= 60 -> high");
    }

    @Test
    void learnNamesTheCauseAndLeavesEarlierOutputWhole() throws IOException {
        Path good = arff("good.arff", "1,low\n2,high\n");
        Path out = folder.resolve("out");
        Cli.run("learn", good, "--test", good, "--out", out).output();
        Map<Path, String> earlier = Cli.contents(out);
        Cli.assertRefused(
                Cli.run("learn", folder.resolve("none.arff"), "--test", good, "--out", out),
                "none.arff",
                "no such file");
        Cli.assertRefused(
                Cli.run("learn", arff("empty.arff", ""), "--test", good, "--out", out), "empty.arff", "is empty");
        Cli.assertRefused(
                Cli.run("learn", arff("one.arff", "1,low\n"), "--test", good, "--out", out),
                "one.arff",
                "single class low");
        Cli.assertRefused(
                Cli.run("learn", good, "--test", arff("cut.arff", "1,low\n2"), "--out", out), "cut.arff, line 6");
        assertThat(Cli.contents(out)).isEqualTo(earlier);
    }
}
