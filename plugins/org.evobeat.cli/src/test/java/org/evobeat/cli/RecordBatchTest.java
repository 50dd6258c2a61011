package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.evobeat.core.classify.ShippedModel;
import org.evobeat.core.io.AtomicFile;
import org.evobeat.core.model.ModelFile;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class RecordBatchTest {
    @TempDir
    Path data;

    @TempDir
    Path out;

    @BeforeEach
    void writeRecords() throws IOException {
        Synthetic.record(data, "a", 1, 2, 1);
        Synthetic.record(data, "b", 1, 2, 2);
        Synthetic.record(data, "c", 1, 2, 3);
    }

    /** Gives the names of the records that a run did not skip. */
    private List<String> worked(String command, Object... options) {
        Program result = Cli.run(Stream.concat(Stream.of(command, data, "--out", out), Arrays.stream(options))
                .toArray());
        assertThat(result.status()).as(result.err()).isZero();
        return result.err()
                .lines()
                .filter(line -> line.matches("\\[\\d/3] .*") && !line.endsWith("(done already)"))
                .map(line -> line.substring("[1/3] ".length(), line.indexOf(':')))
                .sorted()
                .toList();
    }

    @Test
    void aSecondRunSkipsWhatIsDoneAndStillGivesTheWholeReport() throws IOException {
        String printed = Cli.run("classify", data, "--out", out).output();
        Map<Path, String> whole = Cli.contents(out);
        // What a kill in the middle of b leaves.
        for (String name : List.of("b.csv", "b.evb", "report.html", Receipt.FOLDER + "/b.evb.json")) {
            Files.delete(out.resolve(name));
        }
        Files.writeString(out.resolve(".b.csv." + UUID.randomUUID() + ".part"), "sample,label\n12");

        assertThat(worked("classify")).containsExactly("b");

        assertThat(Cli.contents(out)).isEqualTo(whole);
        assertThat(Cli.run("classify", data, "--out", out).output()).isEqualTo(printed);
        assertThat(worked("classify", "--force")).containsExactly("a", "b", "c");
    }

    @Test
    void anotherRunsUnfinishedFileIsLeftAlone() throws IOException {
        Path other = Files.createFile(out.resolve(".z.qrs." + UUID.randomUUID() + ".part"));
        assertThat(worked("detect")).hasSize(3);
        assertThat(other).exists();
    }

    @Test
    void aChangedInputResultOrReceiptIsDoneAgain() throws IOException {
        assertThat(worked("detect")).hasSize(3);
        Files.write(data.resolve("a.dat"), Files.readAllBytes(data.resolve("b.dat")));
        assertThat(worked("detect")).containsExactly("a");
        assertThat(out.resolve("a.qrs")).hasSameBinaryContentAs(out.resolve("b.qrs"));

        Files.write(out.resolve("b.qrs"), new byte[2]);
        Files.writeString(out.resolve(Receipt.FOLDER).resolve("c.qrs.json"), "{\"news\": ");
        assertThat(worked("detect")).containsExactly("b", "c");
    }

    @Test
    void aChangeToOneSegmentIsSeen() throws IOException {
        Path joined = Files.writeString(data.resolve("joined.hea"), "joined/2 2 360 43200\na 21600\nb 21600\n");
        assertThat(Cli.run("detect", joined, "--out", out).status()).isZero();
        assertThat(Cli.run("detect", joined, "--out", out).err()).contains("done already");
        Files.write(data.resolve("b.dat"), Files.readAllBytes(data.resolve("c.dat")));
        assertThat(Cli.run("detect", joined, "--out", out).err())
                .contains("beats")
                .doesNotContain("done already");
    }

    @Test
    void anotherMethodLeadOrModelIsDoneAgain() throws IOException {
        assertThat(worked("detect")).hasSize(3);
        assertThat(worked("classify")).hasSize(3);
        assertThat(worked("detect")).isEmpty();
        assertThat(worked("detect", "--method", "sdd")).hasSize(3);
        assertThat(worked("detect", "--method", "sdd", "--lead", "V5")).hasSize(3);

        String shipped = ModelFile.toJson(ShippedModel.load());
        Path model = Files.writeString(out.resolve("model.json"), shipped);
        assertThat(worked("classify", "--model", model)).isEmpty();
        Files.writeString(model, shipped.replace("\"EVOBEAT\"", "\"PAN_TOMPKINS\""));
        assertThat(worked("classify", "--model", model)).hasSize(3);
    }

    @Test
    void badAbsentAndNamesakeInputsAreReportedAndTheRestGoOn() throws IOException {
        Files.delete(data.resolve("b.dat"));
        Path namesake = Synthetic.record(data.resolve("other"), "a", 1, 1, 4);

        Program result = Cli.run("classify", data, data.resolve("absent"), namesake, "--out", out);

        Cli.assertRefused(result, "absent");
        assertThat(result.err()).contains("b.dat", "has the same name", "error: 3 of 5 records failed");
        assertThat(result.out().lines()).hasSize(2);
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder("a.csv", "a.evb", "c.csv", "c.evb", "report.html", Receipt.FOLDER);
    }

    @Test
    void aCsvFileIsLabelledAndScoredAsItsRecordIs() throws IOException {
        Path other = Files.createDirectory(data.resolve("other"));
        Path csv = Files.writeString(
                other.resolve("a.csv"), Cli.run("samples", data.resolve("a")).output());
        Files.copy(data.resolve("a.atr"), other.resolve("a.atr"));
        Cli.run("classify", data.resolve("a"), "--out", out).output();
        String labels = Files.readString(out.resolve("a.csv"));

        Program again = Cli.run("classify", csv, "--rate", 360, "--unit", "mV", "--out", out);

        assertThat(again.err()).contains("labelled").doesNotContain("done already");
        assertThat(out.resolve("a.csv")).hasContent(labels);
        assertThat(Cli.run("score", csv, "--rate", 360, "--unit", "mV", "--test", out, "--from", 0)
                        .output())
                .isEqualTo(Cli.run("score", data.resolve("a"), "--test", out, "--from", 0)
                        .output());
    }

    @Test
    void noSignalIsOverwrittenByItsLabels() throws IOException {
        String signal = Cli.run("samples", data.resolve("a")).output();
        Path csv = Files.writeString(data.resolve("a.csv"), signal);
        Cli.assertRefused(Cli.run("classify", csv, "--rate", 360, "--out", data), "a.csv is an input");
        Cli.assertRefused(Cli.run("classify", data.resolve("a.hea"), "--out", data), "a.csv holds a signal");
        assertThat(csv).hasContent(signal);
    }

    @Test
    void aFaultInOneRecordSparesTheOthers() {
        BatchOptions options =
                CommandLine.populateCommand(new BatchOptions(), data.toString(), "--out", out.toString());
        StringWriter err = new StringWriter();
        RecordBatch.Work work = (record, monitor) -> {
            if (record.name().equals("b")) {
                throw new StackOverflowError();
            }
            AtomicFile.writeText(options.file(record.name(), "txt"), "a result");
            return new RecordBatch.Done("fine", "");
        };
        RecordBatch batch =
                new RecordBatch(options, new RecordBatch.Job(List.of("txt"), "", work), new PrintWriter(err));

        assertThat(batch.run()).containsOnlyKeys("a", "c");
        assertThat(err.toString()).containsPattern("error: .*b.hea: EvoBeat failed with java.lang.StackOverflowError");
        assertThatThrownBy(batch::requireSuccess)
                .extracting(Failure::of)
                .isEqualTo(new Failure("1 of 3 records failed: b", 1));
    }
}
