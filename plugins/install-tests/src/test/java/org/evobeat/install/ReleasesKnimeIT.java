package org.evobeat.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.PATH;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.evobeat.steps.Port;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;
import org.evobeat.steps.nodes.Steps;
import org.evobeat.testing.Releases;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The workflow that each release ran and saved opens as it was left, and can be built on. */
@NeedsKnime
class ReleasesKnimeIT {
    private static final List<String> PREDICTIONS = List.of("record", "sample", "predicted", "confidence");

    @ParameterizedTest
    @MethodSource("org.evobeat.testing.Releases#all")
    void everyNodeIsStillExecutedAndShowsItsOutputs(Path release, Canvas canvas) throws Exception {
        open(release, canvas);

        for (Knime.Node node : canvas.knime().nodes()) {
            StepInfo step = stepOf(node);
            for (int port = 1; port <= step.outputs().size(); port++) {
                assertShown(
                        canvas, node.id(), port, step.outputs().get(port - 1).kind());
            }
        }
        assertThat(Project.files(canvas.folder(), "view.html"))
                .singleElement(PATH)
                .content(UTF_8)
                .isEqualTo(canvas.knime().nodeView(first(canvas, "ECG Viewer")));
    }

    /** In each such workflow, the first predictor labels the first detector's beats with the first reader's model. */
    @ParameterizedTest
    @MethodSource("org.evobeat.testing.Releases#all")
    void newNodesGetTheSamePredictionsFromItsCellsAndItsModel(Path release, Canvas canvas) throws Exception {
        open(release, canvas);
        int stored = first(canvas, "Beat Predictor");
        int beats = canvas.add("Beat Features", Map.of(), first(canvas, "QRS Detector"));
        int added = canvas.add("Beat Predictor", Map.of(), first(canvas, "Model Reader"), beats);
        canvas.executeAll();

        assertThat(canvas.knime().rows(added, 1, PREDICTIONS))
                .hasSizeGreaterThan(100)
                .isEqualTo(canvas.knime().rows(stored, 1, PREDICTIONS));
    }

    private static void open(Path release, Canvas canvas) throws Exception {
        assertThat(canvas.knime()
                        .open(Releases.unpackWorkflow(release, canvas.folder()).toString()))
                .as("problems of loading")
                .isEmpty();
        canvas.assertAllAre("EXECUTED");
    }

    private static void assertShown(Canvas canvas, int node, int port, Port.Kind kind) throws Exception {
        switch (kind) {
            case MODEL -> assertThat(canvas.knime().page(node, port)).contains("of EvoBeat");
            case FIGURE -> assertThat(canvas.knime().summary(node, port)).contains("PNG");
            case TABLE -> {
                // Reading a table that does not load would throw.
                int rows = canvas.rows(node, port).size();
                if (canvas.columnNames(node, port).contains("ecg")) {
                    assertThat(canvas.knime().pictures(node, port, "ecg", 400, 40))
                            .isNotEmpty()
                            .hasSize(rows);
                }
            }
        }
    }

    private static StepInfo stepOf(Knime.Node node) {
        return Steps.all().stream()
                .map(Step::info)
                .filter(step -> step.factoryClass().equals(node.factory()))
                .findFirst()
                .orElseThrow();
    }

    private static int first(Canvas canvas, String name) {
        return canvas.knime().nodes().stream()
                .filter(node -> node.factory().equals(Canvas.factory(name)))
                .mapToInt(Knime.Node::id)
                .min()
                .orElseThrow();
    }
}
