package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.simulate.Simulator;
import org.evobeat.steps.PortData;
import org.evobeat.testing.Browser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each kind of report, as Chromium shows it. */
class ReportInBrowserTest {
    private static final String DECODED_PICTURES = """
            return Promise.all([...document.images].map(image => image.decode().then(() => image.alt)))""";
    /** A wide table may scroll inside its own box, but nothing may widen the page or be cut off. */
    private static final String OVERFLOWING = """
            return [...document.querySelectorAll('body *:not(.scroll *)')]
                .filter(element => element.getBoundingClientRect().right > document.documentElement.clientWidth
                    || (element.scrollWidth > element.clientWidth + 1 && element.clientWidth > 0
                        && getComputedStyle(element).overflowX !== 'auto'))
                .map(element => element.outerHTML.slice(0, 80))""";

    private static final String SCROLLING_TABLES = """
            return [...document.querySelectorAll('body > .scroll')]
                .filter(box => box.scrollWidth > box.clientWidth).map(box => box.innerText.slice(0, 80))""";

    private static Browser browser;

    @TempDir
    Path folder;

    private final Host host = new Host();

    @BeforeAll
    static void start() {
        browser = Browser.start();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    /** Checks what holds for every report, and gives the title of each figure. */
    private List<String> open(String page) {
        browser.open(folder.resolve(page));
        List<?> pictures = (List<?>) browser.script(DECODED_PICTURES);
        assertThat((List<?>)
                        browser.script("return [...document.querySelectorAll('figcaption')].map(c => c.innerText)"))
                .hasSameSizeAs(pictures)
                .allSatisfy(caption -> assertThat(caption).asString().isNotBlank());
        assertThat(browser.text("h1 + .caution")).contains("synthetic");
        browser.script("document.querySelectorAll('details').forEach(details => details.open = true)");
        for (int width : new int[] {400, 1400}) {
            browser.resize(width, 800);
            assertThat((List<?>) browser.script(OVERFLOWING))
                    .as("at %d px", width)
                    .isEmpty();
        }
        assertThat((List<?>) browser.script(SCROLLING_TABLES))
                .as("on a wide screen")
                .isEmpty();
        assertThat(browser.errors()).isEmpty();
        assertThat(browser.requests()).isEmpty();
        return pictures.stream()
                .map(alt -> alt.toString().replaceFirst("\\. .*", ""))
                .toList();
    }

    private PortData detected() {
        PortData raw = PortData.of(Recordings.toTable(IntStream.rangeClosed(1, 3)
                .mapToObj(new Simulator(30, 360, 0.015, 1)::patient)
                .toList()));
        return host.run("SddDetector", Map.of(), raw).get(0);
    }

    private PortData beats(PortData detected) {
        return host.run("BeatSegmenter", Map.of(), detected).get(0);
    }

    @Test
    void gettingStartedShowsThePapersSevenFiguresAfterItsSummary() {
        Cli.run(
                        "run",
                        Cli.example("getting-started"),
                        "--out=" + folder,
                        "--set=simulator.patients=6",
                        "--set=simulator.seconds=30",
                        "--set=exporter.measure=false")
                .output();

        assertThat(open("report.html"))
                .containsExactly(
                        "Before and after the Butterworth Filter",
                        "The squared double difference (SDD) and its peaks",
                        "Detection rate by kind of beat",
                        "Training accuracy as rules are added",
                        "Confusion matrix",
                        "Accuracy by patient",
                        "ROC curves");
        assertThat(browser.text(".caution + ul"))
                .contains("accuracy", "test patients was in training", "were detected");
        browser.click("nav a:last-child");
        assertThat(browser.text(":target")).isEqualTo(browser.text("nav a:last-child"));
    }

    @Test
    void theEc57Report() {
        PortData detected = detected();
        host.run(
                "Ec57Scorer",
                Map.of("folder", folder, "fromSeconds", 0.0, "predictedColumn", "label"),
                detected,
                beats(detected));

        assertThat(open("report.html")).containsExactly("Confusion matrix", "Scores by record");
        assertThat(browser.text(".caution + ul")).contains("QRS Se", "Beats: detected");
    }

    @Test
    void theDetectionReportWithANameThatCannotWrap() {
        host.run("DetectionComparer", Map.of("folder", folder, "names", "x".repeat(120)), detected());

        assertThat(open("report.html")).containsExactly("Detection rate by kind of beat");
    }

    @Test
    void theComparisonOfModels() {
        PortData beats = beats(detected());
        PortData model = host.run("RuleLearner", Map.of(), beats).get(0);
        host.run("ModelComparer", Map.of("folder", folder), beats, model, model);

        assertThat(open("comparison.html")).containsExactly("Accuracy by patient");
        assertThat(browser.text(".caution + .caution")).contains("were also in training");
    }
}
