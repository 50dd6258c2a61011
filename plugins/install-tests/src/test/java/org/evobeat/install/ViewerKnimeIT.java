package org.evobeat.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.evobeat.testing.Browser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ECG Viewer's view, as KNIME's view manager serves it. */
@NeedsKnime
class ViewerKnimeIT {
    @Test
    void theViewExplainsABeatAfterTheWorkflowIsReopened(Canvas canvas, @TempDir Path folder) throws Exception {
        canvas.create();
        int raw = canvas.add("ECG Simulator", Map.of("patients", 3, "seconds", 60.0));
        int detected = canvas.add("SDD Detector", Map.of(), canvas.add("Butterworth Filter", Map.of(), raw));
        int beats = canvas.add("Beat Segmenter", Map.of(), detected);
        int model = canvas.add("Evolutionary Rule Learner", Map.of(), beats);
        int predictions = canvas.add("Beat Predictor", Map.of(), model, beats);
        int viewer = canvas.add("ECG Viewer", Map.of(), detected, predictions, model, raw);
        canvas.executeAll();
        assertThat(canvas.node(viewer).message()).isEmpty();
        assertThat(canvas.knime().nodeView(beats)).isEmpty();

        Path file = canvas.output().resolve("viewer.html");
        String written = Files.readString(file);
        assertThat(canvas.knime().nodeView(viewer)).isEqualTo(written);
        Files.delete(file);
        // The second time, the page that is saved is one that was loaded.
        for (int time = 0; time < 2; time++) {
            canvas.add("ECG Simulator", Map.of());
            canvas.saveAndReopen();
            assertThat(canvas.node(viewer).state()).isEqualTo("EXECUTED");
            assertThat(canvas.knime().nodeView(viewer)).isEqualTo(written);
        }

        Map<String, List<String>> rows = canvas.knime().rows(predictions, 1, List.of("record", "sample", "rule"));
        try (Browser browser = Browser.start()) {
            browser.open(Files.writeString(
                    folder.resolve("view.html"), canvas.knime().nodeView(viewer)));
            browser.await("document.body.ariaBusy === 'false'");
            String sample = browser.text("#verdict .note").replaceAll("\\D", "");
            assertThat(rows.values())
                    .filteredOn(row -> row.get(0).endsWith("-01") && row.get(1).endsWith(":" + sample))
                    .singleElement()
                    .satisfies(row -> assertThat(row.get(2))
                            .contains(browser.text(".fired .rule-name") + ": " + browser.text(".fired .condition")));
            assertThat(browser.text("#caption")).contains("numbered bar");
            assertThat(browser.errors()).isEmpty();
            assertThat(browser.requests()).isEmpty();
        }
    }

    @Test
    void theViewNeedsNoFileAndFollowsItsNode(Canvas canvas) throws Exception {
        canvas.create();
        int raw = canvas.add("ECG Simulator", Map.of("patients", 1, "seconds", 20.0));
        int viewer = canvas.add("ECG Viewer", Canvas.location("folder", "LOCAL", null, ""), raw);
        canvas.executeAll();
        assertThat(canvas.knime().nodeView(viewer)).contains("id=\"r0\"").doesNotContain("id=\"r1\"");
        assertThat(canvas.output()).doesNotExist();

        canvas.knime().set(raw, Map.of("patients", 2));
        assertThat(canvas.knime().nodeView(viewer)).contains("Run the node");
        canvas.executeAll();
        assertThat(canvas.knime().nodeView(viewer)).contains("id=\"r1\"");
    }
}
