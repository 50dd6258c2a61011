package org.evobeat.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evobeat.testing.Needs;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One workflow, two places: each example gives in KNIME what it gives on the command line. */
@NeedsKnime
class ExampleWorkflowsKnimeIT {
    private static final Path EXAMPLES = Project.ROOT.resolve("example-workflows");

    @TempDir
    Path temp;

    /** All of them, or those that {@code -Devobeat.workflows} names, or names the folder of, with commas between. */
    static Stream<Named<Path>> examples() {
        List<String> wanted =
                List.of(System.getProperty("evobeat.workflows", "").split(","));
        return Project.files(EXAMPLES, "workflow.knime").stream()
                .map(Path::getParent)
                .filter(folder -> wanted.stream()
                        .anyMatch(name -> folder.startsWith(EXAMPLES.resolve(name)) || folder.endsWith(name)))
                .map(folder -> Named.of(EXAMPLES.relativize(folder).toString(), folder));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void loadsWithNoWarningsAndEveryDialogKeepsItsSettings(Path example, Canvas canvas) throws Exception {
        open(example, canvas);

        assertThat(canvas.knime().nodes())
                .extracting(Knime.Node::state)
                .containsExactlyInAnyOrderElementsOf(savedStates(example));
        assertThat(canvas.knime().takeLog()).isEmpty();
        assertThat(canvas.knime().nodes()).allMatch(node -> node.message().isEmpty());
        for (Knime.Node node : canvas.ourNodes()) {
            Map<String, String> before = canvas.knime().settings(node.id());
            Dialog.open(canvas, node.id()).pressOk();
            assertThat(canvas.knime().settings(node.id())).isEqualTo(before);
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void givesTheCommandLinesFilesAndWarningsAndReopensExecuted(Path example, Canvas canvas) throws Exception {
        open(example, canvas);
        List<String> dataOption = readLocalCopies(canvas);

        canvas.executeAll();
        List<String> warnings = canvas.knime().nodes().stream()
                .flatMap(node -> node.message().replaceFirst("^WARNING: ", "").lines())
                .toList();
        canvas.saveAndReopen();
        canvas.assertAllAre("EXECUTED");

        if (canvas.ourNodes().size() < canvas.knime().nodes().size()) {
            // KNIME's own nodes run nowhere else, so there is nothing to compare with.
            assertThat(warnings).isEmpty();
            assertThat(commandLine(example, dataOption).err()).contains("which only KNIME can run");
            return;
        }
        List<String> printed = runCommandLine(example, dataOption);
        assertSameFilesAsCommandLine(canvas.output());
        assertThat(printed.stream().filter(line -> line.startsWith("warning: ")))
                .hasSameSizeAs(warnings)
                .allMatch(line -> warnings.stream().anyMatch(line::endsWith));
    }

    @Test
    void theCommandLineRunsWhatKnimeSaved(Canvas canvas) throws Exception {
        open(EXAMPLES.resolve("getting-started"), canvas);
        for (Knime.Node node : canvas.knime().nodes()) {
            Dialog.open(canvas, node.id()).pressOk();
        }
        canvas.executeAll();
        canvas.knime().save();

        runCommandLine(canvas.folder(), List.of());

        assertSameFilesAsCommandLine(canvas.output());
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

        Program batch = Java.run(KnimeHome.fromProperty().java(), arguments);

        assumeFalse(batch.out().contains("could not be found in the registry"), "This KNIME has no batch mode");
        assertThat(batch.status()).as(batch.out()).isZero();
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

    /** A node is saved as idle only where it follows one whose columns depend on its data. */
    private static List<String> savedStates(Path example) throws IOException {
        List<String> states = new ArrayList<>();
        for (Path node : Project.files(example, "settings.xml")) {
            states.add(Files.readString(node).contains("value=\"IDLE\"") ? "IDLE" : "CONFIGURED");
        }
        return states;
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

    /** Tests never download. Gives the option that makes the command line read the same copies. */
    private static List<String> readLocalCopies(Canvas canvas) throws Exception {
        List<String> option = List.of();
        for (Knime.Node node : canvas.ourNodes()) {
            Map<String, String> settings = canvas.knime().settings(node.id());
            if ("xstring:DATABASE".equals(settings.get("source"))) {
                Path copy = Needs.data(settings.get("database").substring("xstring:".length()));
                canvas.knime().set(node.id(), Map.of("source", "FOLDER"));
                canvas.knime().set(node.id(), Canvas.location("folder", "LOCAL", null, copy.toString()));
                option = List.of("--data", copy.getParent().toString());
            }
        }
        return option;
    }

    private List<String> runCommandLine(Path example, List<String> options) throws IOException {
        Program run = commandLine(example, options);
        assertThat(run.status()).as(run.err()).isZero();
        return run.err().lines().toList();
    }

    /**
     * Starts the jar that {@code ./evobeat} starts; the script itself might run Maven inside Maven. It runs on KNIME's
     * Java, since the pixels of a figure differ from one Java to the next.
     */
    private Program commandLine(Path example, List<String> options) throws IOException {
        Path jar = Project.ROOT.resolve("plugins/org.evobeat.cli/target/evobeat.jar");
        List<String> arguments = new ArrayList<>(List.of("-Xmx2g", "-jar", jar.toString(), "run", example.toString()));
        arguments.addAll(List.of("--out", temp.resolve("out").toString()));
        arguments.addAll(options);
        return Java.run(KnimeHome.fromProperty().java(), arguments);
    }

    private void assertSameFilesAsCommandLine(Path knime) throws IOException {
        Path commandLine = temp.resolve("out");
        List<Path> names = Project.files(commandLine, "").stream()
                .map(commandLine::relativize)
                .toList();
        assertThat(names).isNotEmpty();
        assertThat(Project.files(knime, "").stream().map(knime::relativize)).isEqualTo(names);
        for (Path name : names) {
            assertThat(Files.mismatch(knime.resolve(name), commandLine.resolve(name)))
                    .as("the first byte that differs in %s", name)
                    .isEqualTo(-1);
        }
    }
}
