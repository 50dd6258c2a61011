package org.evobeat.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.evobeat.cli.workflow.SmallWorkflow.DATA_AREA;
import static org.evobeat.cli.workflow.SmallWorkflow.MAIN;
import static org.evobeat.cli.workflow.SmallWorkflow.READER;
import static org.evobeat.cli.workflow.SmallWorkflow.WRITER;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evobeat.cli.workflow.ArchiveFuzz;
import org.evobeat.cli.workflow.SmallWorkflow;
import org.evobeat.cli.workflow.WorkflowFuzz;
import org.evobeat.core.classify.ShippedModel;
import org.evobeat.core.model.ModelFile;
import org.evobeat.testing.Damage;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workflows that come from another machine, or from someone who means harm. */
class ForeignWorkflowTest {
    private static final String MODEL = ModelFile.toJson(ShippedModel.load());

    private final SmallWorkflow workflow = new SmallWorkflow();

    @TempDir
    Path folder;

    private Path home;
    private Path out;
    private Path elsewhere;

    @BeforeEach
    void makeFolders() throws IOException {
        home = folder.resolve("workflow");
        out = folder.resolve("out");
        elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
    }

    private Program runFolder() {
        return Cli.run("run", workflow.writeTo(home), "--out", out);
    }

    private Program runArchive(byte[] zip) throws IOException {
        return Cli.run("run", Files.write(folder.resolve("w.knwf"), zip), "--out", out);
    }

    private Program runArchive() throws IOException {
        return runArchive(workflow.zip("w/", UTF_8));
    }

    @ParameterizedTest
    @CsvSource({
        "knime.workflow.data,my models\\m.json,output\\run 1",
        "knime.workflow,data\\my models\\m.json,data\\output\\run 1",
        "CUSTOM_URL,knime://knime.workflow/data/my%20models\\m.json,knime://knime.workflow.data/output/run%201"
    })
    void whatWindowsSavedRunsAsAFolderAndAsAnArchive(String base, String input, String output) throws IOException {
        workflow.reading(base, input).writing(base, output).with("data/my models/m.json", MODEL);
        workflow.edit(MAIN, "/settings", "\\settings").edit(MAIN, "\n", "\r\n").writeTo(home);
        Files.write(home.resolve(READER), workflow.files().get(READER).getBytes(UTF_16));

        Cli.run("run", home).output();
        runArchive(workflow.zip("\u00dcbung\\", Charset.forName("IBM437"))).output();

        assertThat(home.resolve("data/output/run 1/model.json")).hasContent(MODEL);
        assertThat(Cli.contents(out)).isEqualTo(Cli.contents(home.resolve("data/output")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "output/../../../elsewhere",
                "output\\..\\..\\..\\elsewhere",
                "output/.:./elsewhere",
                "output/:ELSEWHERE",
                "output/.. /elsewhere"
            })
    void aWritersFolderCannotClimbOut(String path) {
        workflow.writing(DATA_AREA, path.replace("ELSEWHERE", elsewhere.toString()));
        runFolder().output();
        assertThat(out.resolve("model.json")).exists();
        Cli.assertRefused(Cli.run("run", home), "outside the workflow's data folder");
        assertThat(elsewhere).isEmptyDirectory();
    }

    @Test
    void anAbsoluteFolderIsReplacedOrRefused() {
        workflow.writing("LOCAL", elsewhere.toString());
        runFolder().output();
        Cli.assertRefused(Cli.run("run", home), "--out");
        assertThat(elsewhere).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"data", "data/output", "data/output/apollo3", "data/output/apollo3/src"})
    void noLinkLeadsTheOutputElsewhere(String link) throws IOException {
        Files.createDirectories(home.resolve(link).getParent());
        Files.createSymbolicLink(home.resolve(link), elsewhere);
        Cli.assertRefused(Cli.run("run", workflow.writeTo(home)), "through a link");
        assertThat(elsewhere).isEmptyDirectory();
    }

    @Test
    void aLinkInAFilesPlaceIsReplacedAndTheUsersOwnLinkIsFollowed() throws IOException {
        Path precious = Files.writeString(folder.resolve("precious"), "mine");
        Files.createSymbolicLink(out, elsewhere);
        Files.createSymbolicLink(elsewhere.resolve("model.json"), precious);
        runFolder().output();
        assertThat(precious).hasContent("mine");
        assertThat(elsewhere.resolve("model.json")).hasContent(MODEL);
    }

    @Test
    void settingsOutsideTheFolderAreNotRead() throws IOException {
        workflow.writeTo(home);
        Files.createSymbolicLink(
                home.resolve("link.xml"), workflow.writeTo(elsewhere).resolve(READER));
        workflow.edit(MAIN, READER, "link.xml");
        Cli.assertRefused(runFolder(), "through a link");
        workflow.edit(MAIN, "link.xml", "../elsewhere/" + READER);
        Cli.assertRefused(runFolder(), "outside the workflow's folder");
    }

    @Test
    void anArchiveReadsOnlyItselfUnlessTheUserNamesAPlace() throws IOException {
        Path model = Files.writeString(elsewhere.resolve("m.json"), MODEL);
        workflow.reading("knime.workflow", "../../.." + model);
        Cli.assertRefused(runArchive(), "outside its archive", "--set");
        workflow.reading("LOCAL", model.toString());
        Cli.assertRefused(runArchive(), "outside its archive", "--set");
        Cli.run("run", folder.resolve("w.knwf"), "--out", out, "--set", "1.file=" + model)
                .output();
    }

    @ParameterizedTest
    @ValueSource(strings = {"../../x", "data\\..\\..\\..\\x", "C:x"})
    void anEntryOutsideTheArchiveIsRefused(String name) throws IOException {
        Cli.assertRefused(
                runArchive(workflow.with(name, "x").zip("", UTF_8)), "w.knwf", "outside the workflow's folder");
        assertThat(out).doesNotExist();
    }

    @Test
    void anArchivePastALimitIsRefused() throws IOException {
        byte[] zip = workflow.zip("w/", UTF_8);
        ByteBuffer listing = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
        int unpackedSize = new String(zip, ISO_8859_1).indexOf("PK\1\2") + 24;
        Cli.assertRefused(runArchive(listing.putInt(unpackedSize, 1 << 30).array()), "unpacks to more than 64 MB");
        Cli.assertRefused(runArchive(listing.putInt(unpackedSize, 10).array()), "not what the archive's listing says");
        Cli.assertRefused(runArchive(workflow.zip("a/".repeat(33), UTF_8)), "32 folders");

        IntStream.range(0, 100_000).forEach(entry -> workflow.with(entry + "/", ""));
        Cli.assertRefused(runArchive(), "100,000 entries");
    }

    @Test
    void xmlPastALimitIsRefused() {
        workflow.with(WRITER, "<config>".repeat(101));
        Cli.assertRefused(runFolder(), WRITER, "100 levels");
        workflow.with(WRITER, "<config>" + "<a/>".repeat(200_000));
        Cli.assertRefused(runFolder(), WRITER, "200,000 elements");
        workflow.with(WRITER, " ".repeat(17 << 20));
        Cli.assertRefused(runFolder(), WRITER, "16 MB");

        workflow.with(WRITER, "").edit(READER, "?>", "?>" + " ".repeat(1 << 20));
        workflow.with(MAIN, readers(1001));
        Cli.assertRefused(runFolder(), "1000 nodes");
        workflow.with(MAIN, readers(100));
        Cli.assertRefused(runFolder(), "64 MB");
    }

    private static String readers(int count) {
        return IntStream.range(0, count)
                .mapToObj(id -> SmallWorkflow.node(id, READER))
                .collect(Collectors.joining("", "<config><config key=\"nodes\">", "</config></config>"));
    }

    @Test
    void anIncludeLoadsNothing() throws IOException {
        Path name = Files.writeString(elsewhere.resolve("name.xml"), "<entry key=\"name\" value=\"included.json\"/>");
        workflow.edit(
                WRITER,
                "<config key=\"model\">",
                "<config key=\"model\"><include xmlns=\"http://www.w3.org/2001/XInclude\" href=\"" + name.toUri()
                        + "\"/>");
        runFolder().output();
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("model.json", "apollo3");
    }

    @Test
    void aNameSendsNothingToTheTerminal() {
        workflow.edit(WRITER, "model.json", "%%00027[2J%%00155%%08238%%00013%%00010warning: forged" + "x".repeat(9000));
        Program result = runFolder();
        Cli.assertRefused(result, "\\u001b[2J\\u009b\\u202e\\u000d\\nwarning: forged");
        assertThat(result.err()).hasLineCount(1).hasSizeLessThan(4100);
    }

    @Test
    void damagedFilesAreReadOrRefused() throws IOException {
        Damage.check(new WorkflowFuzz(), 150, folder);
        Damage.check(new ArchiveFuzz(), 150, folder);
    }
}
