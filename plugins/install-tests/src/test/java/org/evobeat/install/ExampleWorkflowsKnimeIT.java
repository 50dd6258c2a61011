package org.evobeat.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One workflow, two places: each example gives in KNIME what it gives on the command line. */
@NeedsKnime
class ExampleWorkflowsKnimeIT {
    private static final Path EXAMPLES = Project.ROOT.resolve("example-workflows");
    /** The folder that holds local copies of PhysioNet's databases, each under its short name. */
    private static final String DATA = System.getenv("EVOBEAT_DATA");

    @TempDir
    Path temp;

    static Stream<Named<Path>> examples() {
        return Project.files(EXAMPLES, "workflow.knime").stream()
                .map(Path::getParent)
                .map(folder -> Named.of(EXAMPLES.relativize(folder).toString(), folder));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void loadsWithNoWarningsAndEveryDialogKeepsItsSettings(Path example, Canvas canvas) throws Exception {
        open(example, canvas);

        canvas.assertAllAre("CONFIGURED");
        assertThat(canvas.knime().takeLog()).isEmpty();
        for (Knime.Node node : canvas.knime().nodes()) {
            assertThat(node.message()).isEmpty();
            Map<String, String> before = canvas.knime().settings(node.id());
            Dialog.open(canvas, node.id()).pressOk();
            assertThat(canvas.knime().settings(node.id())).isEqualTo(before);
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void givesTheCommandLinesFilesAndWarningsAndReopensExecuted(Path example, Canvas canvas) throws Exception {
        open(example, canvas);
        boolean readsDatabase = readLocalCopies(canvas);

        canvas.executeAll();
        List<String> warnings = canvas.knime().nodes().stream()
                .flatMap(node -> node.message().replaceFirst("^WARNING: ", "").lines())
                .toList();
        canvas.saveAndReopen();
        canvas.assertAllAre("EXECUTED");

        List<String> printed = runCommandLine(example, readsDatabase ? List.of("--data", DATA) : List.of());
        assertSameFilesAsCommandLine(canvas.output());
        assertThat(printed.stream().filter(line -> line.startsWith("warning: ")))
                .hasSameSizeAs(warnings)
                .allMatch(line -> warnings.stream().anyMatch(line::endsWith));
    }

    @Test
    void knimesBatchApplicationRunsAnExample() throws Exception {
        Path example = EXAMPLES.resolve("getting-started");
        Path workflow = copy(example, temp.resolve("workflow"));
        List<String> arguments = new ArrayList<>(KnimeLaunch.arguments(
                KnimeHome.fromProperty(),
                temp.resolve("knime"),
                "org.knime.product.KNIME_BATCH_APPLICATION",
                List.of()));
        arguments.addAll(List.of("-workflowDir=" + workflow, "-reset", "-nosave"));

        Java.Result batch = Java.run(arguments);

        assumeFalse(batch.output().contains("could not be found in the registry"), "This KNIME has no batch mode");
        assertThat(batch.exitCode()).as(batch.output()).isZero();
        assertThat(temp.resolve("knime/workspace/.metadata/knime/knime.log"))
                .content()
                .contains("Sending of usage stats disabled");
        runCommandLine(example, List.of());
        assertSameFilesAsCommandLine(workflow.resolve("data/output"));
    }

    private static void open(Path example, Canvas canvas) throws Exception {
        assertThat(canvas.knime().open(copy(example, canvas.folder()).toString()))
                .as("problems of loading")
                .isEmpty();
    }

    /** Leaves out what earlier runs wrote. */
    private static Path copy(Path example, Path target) throws IOException {
        Path output = example.resolve("data/output");
        Project.copy(
                Project.files(example, "").stream()
                        .filter(file -> !file.startsWith(output))
                        .toList(),
                example,
                target);
        return target;
    }

    /** Tests never download. */
    private static boolean readLocalCopies(Canvas canvas) throws Exception {
        boolean any = false;
        for (Knime.Node node : canvas.knime().nodes()) {
            Map<String, String> settings = canvas.knime().settings(node.id());
            if ("xstring:DATABASE".equals(settings.get("source"))) {
                String database = settings.get("database").substring("xstring:".length());
                assumeTrue(
                        DATA != null && Files.isDirectory(Path.of(DATA, database)),
                        "Needs a copy of the database in $EVOBEAT_DATA/" + database);
                canvas.knime().set(node.id(), Map.of("source", "FOLDER"));
                canvas.knime()
                        .set(
                                node.id(),
                                Canvas.location(
                                        "folder",
                                        "LOCAL",
                                        null,
                                        Path.of(DATA, database).toString()));
                any = true;
            }
        }
        return any;
    }

    /** Starts the jar that {@code ./evobeat} starts; the script itself might run Maven inside Maven. */
    private List<String> runCommandLine(Path example, List<String> options) throws Exception {
        Path jar = Project.ROOT.resolve("plugins/org.evobeat.cli/target/evobeat.jar");
        List<String> arguments = new ArrayList<>(List.of("-Xmx2g", "-jar", jar.toString(), "run", example.toString()));
        arguments.addAll(List.of("--out", temp.resolve("out").toString()));
        arguments.addAll(options);
        Java.Result run = Java.run(arguments);
        assertThat(run.exitCode()).as(run.output()).isZero();
        return run.output().lines().toList();
    }

    private void assertSameFilesAsCommandLine(Path knime) throws IOException {
        Path commandLine = temp.resolve("out");
        List<Path> names = Project.files(commandLine, "").stream()
                .map(commandLine::relativize)
                .toList();
        assertThat(names).contains(Path.of("predictions.csv"));
        assertThat(Project.files(knime, "").stream().map(knime::relativize)).isEqualTo(names);
        for (Path name : names) {
            assertThat(Files.mismatch(knime.resolve(name), commandLine.resolve(name)))
                    .as("the first byte that differs in %s", name)
                    .isEqualTo(-1);
        }
    }
}
