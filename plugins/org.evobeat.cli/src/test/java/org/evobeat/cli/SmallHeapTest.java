package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands in a Java of their own, on a signal that is four times the size of its heap. */
class SmallHeapTest {
    private static final int HEAP_MEGABYTES = 24;
    private static final int MINUTES = 4 * (HEAP_MEGABYTES << 20) / (60 * Synthetic.RATE * Float.BYTES) + 1;

    @TempDir
    static Path data;

    @TempDir
    Path out;

    @TempDir
    Path temporary;

    @BeforeAll
    static void writeRecord() throws IOException {
        Synthetic.record(data, "long", MINUTES, 1, 1);
    }

    @AfterEach
    void noTemporaryFileIsLeft() {
        assertThat(temporary).isEmptyDirectory();
    }

    private Program runWith(int megabytes, Path temporaryFolder, Object... args) {
        return Program.run(
                out,
                "",
                Stream.concat(
                                Stream.of(
                                        Path.of(System.getProperty("java.home"), "bin", "java"),
                                        "-Xmx" + megabytes + "m",
                                        "-XX:+UseSerialGC",
                                        "-Djava.io.tmpdir=" + temporaryFolder,
                                        "-cp",
                                        System.getProperty("java.class.path"),
                                        Main.class.getName()),
                                Arrays.stream(args))
                        .map(String::valueOf)
                        .toArray(String[]::new));
    }

    private Program run(Object... args) {
        return runWith(HEAP_MEGABYTES, temporary, args);
    }

    @Test
    void classifyAndScoreTakeItToTheEnd() throws IOException {
        assertThat(run("classify", data, "--out", out).output()).contains("beats in lead II");
        try (Stream<String> rows = Files.lines(out.resolve("long.csv"))) {
            String last = rows.reduce((earlier, later) -> later).orElseThrow();
            assertThat(Long.parseLong(last.split(",", 2)[0])).isGreaterThan((MINUTES * 60L - 2) * Synthetic.RATE);
        }
        assertThat(out.resolve("report.html")).exists();
        assertThat(run("score", data, "--test", out).output()).containsPattern("long +\\d{5} +0 +0 ");
    }

    @Test
    void detectTakesIt() {
        Program result = run("detect", data, "--out", out, "--method", "pan-tompkins");
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.err()).containsPattern("long: \\d{5,6} beats");
    }

    @Test
    void theNodesTakeItAsFarAsTheTableOfBeats() {
        Cli.assertRefused(
                run("run", Cli.example("classify-my-record"), "--data", data, "--out", out),
                "Beat Features",
                "A table of",
                "classify command",
                "-Xmx");
    }

    @Test
    void aFolderThatCannotHoldTheSignalIsNamed() {
        Cli.assertRefused(
                runWith(HEAP_MEGABYTES, out.resolve("absent"), "classify", data, "--out", out),
                "absent",
                "java.io.tmpdir");
        assertThat(out).isEmptyDirectory();
    }

    @Test
    void aRecordThatFillsTheHeapFailsAloneAndSaysHowToGiveMore() throws IOException {
        // The longest signal that stays in memory is as large as this heap.
        Synthetic.record(out, "full", 97, 1, 1);
        Synthetic.record(out, "small", 1, 1, 1);
        Program result = runWith(8, temporary, "detect", out, "--out", out);
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err())
                .containsPattern("error: .*full.hea: Java has run out of memory.*JAVA_OPTS=-Xmx1g")
                .doesNotContain("\tat ");
        assertThat(out.resolve("small.qrs")).exists();
    }
}
