package org.evobeat.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evobeat.steps.StepInfo;
import org.evobeat.steps.nodes.Steps;

/** One test's workflow in KNIME, with shorthands for building and checking it. Closing it deletes its folder. */
record Canvas(Knime knime, Path folder) implements AutoCloseable {
    static final String ODD_TABLE = "org.evobeat.install.driver.OddTableNodeFactory";

    /** The factory of the node that has this name in the repository. */
    static String factory(String name) {
        return Steps.all().stream()
                .map(step -> step.info())
                .filter(step -> step.name().equals(name))
                .map(StepInfo::factoryClass)
                .findFirst()
                .orElse(name);
    }

    /** The saved form of a file or folder setting. */
    static Map<String, Object> location(String key, String fileSystem, String specifier, String path) {
        Map<String, Object> saved = new HashMap<>();
        saved.put(key + "/path/file_system_type", fileSystem);
        saved.put(key + "/path/file_system_specifier", specifier);
        saved.put(key + "/path/path", path);
        saved.put(key + "/path/location_present", true);
        return saved;
    }

    void create() throws Exception {
        knime.create(folder.toString());
    }

    /** Adds a node by its name or its factory, and connects the first outputs of others to its inputs in order. */
    int add(String node, Map<String, Object> settings, int... sources) throws Exception {
        int id = knime.add(factory(node));
        for (int input = 0; input < sources.length; input++) {
            knime.connect(sources[input], 1, id, input + 1);
        }
        if (!settings.isEmpty()) {
            knime.set(id, settings);
        }
        return id;
    }

    /** Adds a few simulated patients and the nodes up to their beats, and gives the last node. */
    int addBeats() throws Exception {
        int patients = add("ECG Simulator", Map.of("patients", 6, "seconds", 60.0));
        int filter = add("Butterworth Filter", Map.of("phase", "CAUSAL"), patients);
        return add("Beat Segmenter", Map.of(), add("SDD Detector", Map.of("scope", "BLOCKS"), filter));
    }

    Knime.Node node(int id) {
        return knime.nodes().stream()
                .filter(node -> node.id() == id)
                .findFirst()
                .orElseThrow();
    }

    /** Leaves out KNIME's own. */
    List<Knime.Node> ourNodes() {
        return knime.nodes().stream()
                .filter(node -> node.factory().startsWith("org.evobeat.knime."))
                .toList();
    }

    void executeAll() {
        knime.execute();
        assertAllAre("EXECUTED");
    }

    void saveAndReopen() throws Exception {
        knime.save();
        knime.close();
        assertThat(knime.open(folder.toString())).as("problems of loading").isEmpty();
    }

    void assertAllAre(String state) {
        assertThat(knime.nodes())
                .isNotEmpty()
                .filteredOn(node -> !node.state().equals(state))
                .isEmpty();
    }

    List<String> columnNames(int node, int port) {
        return knime.columns(node, port).stream().map(Knime.Column::name).toList();
    }

    Map<String, List<String>> rows(int node, int port) {
        return knime.rows(node, port, columnNames(node, port));
    }

    /** The caption of the first ECG cell at a node's first output. */
    String caption(int node) {
        return knime.rows(node, 1, List.of("ecg")).values().iterator().next().get(0);
    }

    /** Where writers write unless told otherwise. */
    Path output() {
        return folder.resolve("data/output");
    }

    @Override
    public void close() throws IOException {
        knime.close();
        String log = knime.takeLog();
        if (Files.exists(folder.getParent())) {
            try (Stream<Path> all = Files.walk(folder.getParent())) {
                for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
        assertThat(log.lines().filter(Canvas::blamesOurCode)).isEmpty();
    }

    /** KNIME also finds fault with the help of some nodes of its own, and with a missing front end. */
    private static boolean blamesOurCode(String line) {
        if (line.contains("NodeDescription")) {
            return Steps.all().stream()
                    .anyMatch(step -> line.contains("'" + step.info().name() + "'"));
        }
        return (line.contains("CODING PROBLEM") || line.contains("ASSERT")) && !line.contains("js-src");
    }
}
