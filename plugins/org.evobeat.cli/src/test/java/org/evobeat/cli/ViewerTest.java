package org.evobeat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Rule;
import org.evobeat.core.model.RuleList;
import org.evobeat.core.model.Vote;
import org.evobeat.core.record.Detections;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.Recording;
import org.evobeat.core.record.Recordings;
import org.evobeat.core.table.Table;
import org.evobeat.steps.PortData;
import org.evobeat.testing.Browser;
import org.evobeat.testing.Program;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput;

/** The ECG Viewer in Chromium, held to what Java says of the same beats. */
class ViewerTest {
    private static final double RATE = 360;
    private static final PortData RAW = first("EcgSimulator", Map.of("patients", 3, "seconds", 60));
    private static final PortData DETECTED = first("SddDetector", Map.of(), first("ButterworthFilter", Map.of(), RAW));
    private static final PortData BEATS = first("BeatSegmenter", Map.of(), DETECTED);
    private static final PortData CASCADE = first("RuleLearner", Map.of("structure", "CASCADE"), BEATS);
    private static final PortData PREDICTIONS = first("BeatPredictor", Map.of(), CASCADE, BEATS);

    private static ViewerPage page;

    private final Host host = new Host();

    @TempDir
    private Path folder;

    @BeforeAll
    static void startBrowser() {
        page = new ViewerPage(Browser.start());
    }

    @AfterEach
    void hadNoErrorsOrRequests() {
        page.assertQuiet();
    }

    @AfterAll
    static void closeBrowser() {
        if (page != null) {
            page.browser().close();
        }
    }

    private static PortData first(String step, Map<String, Object> settings, PortData... inputs) {
        return new Host().run(step, settings, inputs).get(0);
    }

    private Path write(Map<String, Object> changes, PortData... inputs) {
        Map<String, Object> settings = new HashMap<>(changes);
        settings.put("folder", folder.toString());
        host.run("EcgViewer", settings, inputs);
        return folder.resolve("viewer.html");
    }

    private static PortData tableOf(Recording recording) {
        return PortData.of(Recordings.toTable(List.of(recording)));
    }

    /** The first of the first record's rows that is wanted. */
    private static int row(Table rows, IntPredicate wanted) {
        return IntStream.range(0, rows.rowCount())
                .filter(row -> "synthetic-01".equals(rows.column("record").text(row)))
                .filter(wanted)
                .findFirst()
                .orElseThrow();
    }

    private static int click(PortData predictions, String label) {
        Table rows = Host.table(predictions);
        int row = row(rows, any -> label.equals(rows.column("predicted").text(any)));
        page.clickAt(rows.column("sample").number(row) / RATE);
        assertThat(page.chosenSample()).isEqualTo((long) rows.column("sample").number(row));
        return row;
    }

    @Test
    void aClickedBeatShowsItsRuleWithGatesOnItsWaveform() {
        page.open(write(Map.of(), DETECTED, PREDICTIONS, CASCADE, RAW));
        assertThat(host.warnings).isEmpty();
        assertThat(page.text("header"))
                .contains("not diagnosis", "Beats were detected", "A patient of this name was in training");

        Table rows = Host.table(PREDICTIONS);
        int row = click(PREDICTIONS, "V");
        assertThat(page.text("h2")).contains("was called V ventricular premature");
        assertThat(page.firedRules()).hasSize(2).endsWith(rows.column("rule").text(row));
        assertThat(page.firedRules().get(0)).startsWith("Phase 1");
        assertThat(page.texts(".fired .fails")).isEmpty();
        assertThat(page.text("#caption")).contains("numbered bar");
        assertGatesLieOnTheTrace();

        row = click(PREDICTIONS, "N");
        assertThat(page.firedRules()).containsExactly(rows.column("rule").text(row));
    }

    private static void assertGatesLieOnTheTrace() {
        double furthest = page.number("""
                { const {chosen, page} = await started, {signal} = view.record;
                  const details = await view.record.details(chosen);
                  const gates = gatesOf(testsOf(page, details), details.frame, signal.rate);
                  const distances = await Promise.all(gates.map(async gate => {
                    const at = Math.round(details.frame.mark + gate.time * signal.rate);
                    return Math.abs((await signal.values('0', at, at + 1))[0] - gate.value);
                  }));
                  return gates.length > 0 ? Math.max(...distances) : 1; }""");
        assertThat(furthest).isLessThan(0.01);
    }

    @Test
    void aCommitteeOnScaledBeatsShowsItsVote() {
        PortData beats = first(
                "BeatSegmenter",
                Map.of("beats", "REFERENCE", "scaling", "ZERO_TO_ONE", "length", "FIXED_PADDED"),
                DETECTED);
        Model learned = ((PortData.OfModel) first("RuleLearner", Map.of(), beats)).model();
        RuleList list = learned.classifier().lists().get(0);
        RuleList dissent = new RuleList("", List.of(new Rule(List.of(), "N", 0, 0)));
        PortData vote = PortData.of(new Model(
                new Vote(List.of(list, dissent, list)), learned.features(), learned.lineage(), learned.provenance()));
        PortData predictions = first("BeatPredictor", Map.of(), vote, beats);
        page.open(write(Map.of(), DETECTED, predictions, vote));

        int row = click(predictions, "V");
        assertThat(page.firedRules())
                .containsExactly(Host.table(predictions).column("rule").text(row));
        assertThat(page.text("#explanation")).contains("2 of 3 lists voted");
        assertThat(page.text("#facts")).contains("taken from the reference");
        assertGatesLieOnTheTrace();
    }

    @Test
    void aModelWithNoRulesShowsItsScores() {
        PortData model = first("NeuralNetworkLearner", Map.of("maxEpochs", 2), BEATS);
        PortData predictions = first("BeatPredictor", Map.of(), model, BEATS);
        page.open(write(Map.of(), DETECTED, predictions, model));

        Table rows = Host.table(predictions);
        int row = click(predictions, "N");
        assertThat(page.text("#reason")).contains(rows.column("reason").text(row));
        assertThat(page.text(".score"))
                .contains("N normal", Numbers.fixed(rows.column("confidence").number(row), 2));
    }

    @Test
    void withoutTheModelOrItsSignalItDrawsNoBounds() {
        page.open(write(Map.of(), DETECTED, PREDICTIONS));
        int row = click(PREDICTIONS, "V");
        assertThat(page.text("#rule-text"))
                .isEqualTo(Host.table(PREDICTIONS).column("rule").text(row));
        assertThat(host.warnings).isEmpty();

        page.open(write(Map.of(), RAW, PREDICTIONS, CASCADE));
        assertThat(page.firedRules()).isNotEmpty();
        assertThat(page.text("#caption")).doesNotContain("numbered bar");
        assertThat(host.warnings).singleElement().asString().contains("not samples of these recordings");

        Model cascade = ((PortData.OfModel) CASCADE).model();
        RuleList allNormal = new RuleList("", List.of(new Rule(List.of(), "N", 0, 0)));
        Model other = new Model(allNormal, cascade.features(), cascade.lineage(), cascade.provenance());
        write(Map.of(), DETECTED, PREDICTIONS, PortData.of(other));
        assertThat(host.warnings).last().asString().contains("another label than the predictions");
    }

    @Test
    void theWheelTheMouseAndTheKeysMoveThePaper() {
        page.open(write(Map.of(), DETECTED));
        page.goTo(30);
        double seconds = page.number("view.seconds");
        assertThat(page.number("0.2 * view.pixelsPerSecond / (0.5 * view.pixelsPerMillivolt)"))
                .isCloseTo(1, within(1e-9));
        assertThat(page.text("#square")).contains("0.2 s by 0.5 mV");

        page.act("#strip", mouse -> mouse.clickAndHold().moveByOffset(-200, 0).release());
        assertThat(page.number("(view.middle - 30) * view.pixelsPerSecond")).isCloseTo(200, within(1.0));
        assertThat(page.text("#beat")).as("a drag is no click").isEmpty();
        page.act("#strip", mouse -> mouse.scrollFromOrigin(WheelInput.ScrollOrigin.fromViewport(600, 200), 0, -250));
        assertThat(page.number("view.seconds")).isCloseTo(seconds / 2, within(0.01));
        page.act("#strip", keys -> keys.sendKeys("0").sendKeys(Keys.END));
        assertThat(page.number("view.start")).isCloseTo(60 - seconds, within(0.01));
        page.act("#overview", Actions::click);
        assertThat(page.number("view.middle")).isBetween(27.0, 30.0);
        page.click("#whole");
        assertThat(page.text("#span")).isEqualTo("0:00.0 to 1:00.0 of 1:00");
        page.click("#record option:last-child");
        assertThat(page.number("view.record.index")).isEqualTo(2);
    }

    @Test
    void jumpsGoToAbnormalBeatsAndToTheDetectorsMistakes() {
        List<Mark> reference = List.of(
                new Mark(360, "N"), new Mark(720, "V"), new Mark(900, "+"), new Mark(1080, "N"), new Mark(3000, "A"));
        page.open(write(
                Map.of(),
                tableOf(Recording.raw(new Recording.Source("r", "p", "II"), RATE, new float[3600], reference)
                        .withGivenDetections(new Detections(new long[] {365, 720, 2000, 3000})))));

        page.click("#next-wrong");
        assertThat(page.text("#verdict")).contains("Missed", "Sample 1080");
        page.act("#strip", keys -> keys.sendKeys("w"));
        assertThat(page.text("#verdict")).contains("False detection", "Sample 2000");
        page.click("#next-abnormal");
        assertThat(page.text("#verdict")).contains("A atrial premature", "Sample 3000");
        page.click("#previous-abnormal");
        assertThat(page.chosenSample()).isEqualTo(720);
        page.click("#previous-abnormal");
        assertThat(page.chosenSample()).as("before the first comes the last").isEqualTo(3000);
        assertThat(page.texts(".count")).containsExactly("(2)", "(2)");
    }

    @Test
    void everyLevelOfZoomKeepsTheSamplesTheirSpikesAndTheirGaps() {
        float[] samples = new float[2_200_000];
        for (int at = 0; at < samples.length; at++) {
            samples[at] = (float) Math.sin(at / 50.0);
        }
        samples[2_100_001] = -300;
        Arrays.fill(samples, 32_770, 50_000, Float.NaN);
        page.open(write(
                Map.of(), tableOf(Recording.raw(new Recording.Source("r", "p", "II"), RATE, samples, List.of()))));

        List<?> read =
                (List<?>) page.evaluate("Array.from(await view.record.signal.values('0', 32700, 32780), String)");
        for (int index = 0; index < read.size(); index++) {
            assertThat(Float.parseFloat(String.valueOf(read.get(index))))
                    .isCloseTo(samples[32_700 + index], within(0.0026f));
        }
        assertThat(read).hasSize(80);
        for (String pixels : List.of("100", "10000", "1000000")) {
            assertThat(page.number(
                            "extentOf(await view.record.signal.read(0, view.record.seconds, " + pixels + ")).low"))
                    .isCloseTo(-300, within(0.0026));
        }
        page.click("#whole");
        assertThat(page.text("#span")).endsWith("of 1:41:51");
    }

    @Test
    void itOpensOnAnAbnormalBeatAmongNormalOnes() {
        // The second patient has a bundle branch block, and so no normal beat.
        Table rows = Host.table(PREDICTIONS);
        PortData lastTwo = PortData.of(
                rows.where(row -> !"synthetic-01".equals(rows.column("record").text(row))));
        page.open(write(Map.of(), DETECTED, lastTwo, CASCADE));

        assertThat(page.texts("option")).containsExactly("synthetic-02", "synthetic-03");
        assertThat(page.texts("option:checked")).containsExactly("synthetic-03");
        assertThat(page.texts("h2 .abnormal")).hasSize(1);
    }

    @Test
    void namesStayText() throws IOException {
        String name = "</script><img src=x onerror=alert(1)>";
        Recording odd = Recording.raw(new Recording.Source(name, name, name), RATE, new float[] {Float.NaN}, List.of());
        Path file = write(Map.of("title", name), tableOf(odd));
        page.open(file);

        assertThat(page.texts("h1, option")).containsExactly(name, name);
        assertThat(page.text("#facts")).contains(name, "No detector has run");
        assertThat(Files.readString(file)).doesNotContain("onerror");
    }

    @Test
    void whatIsLeftOutIsNamed() {
        page.open(write(
                Map.of("maxHours", 0.01, "records", "synthetic-02, absent, synthetic-01"), DETECTED, PREDICTIONS));

        assertThat(host.warnings).hasSize(3).first().asString().contains("no record absent");
        assertThat(page.text("#cautions"))
                .contains("only the start of record synthetic-02", "leaves out 1 of 2 records");
        assertThat(page.text("#span")).endsWith("of 0:36");
        assertThat(page.number("view.record.beats.times.at(-1)")).isBetween(34.0, 36.0);
        assertThatThrownBy(() -> write(Map.of("records", "absent"), RAW))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("They have synthetic-01");
    }

    @Test
    void classifyWritesAViewerWithTheReasonsOfItsCsvFile() throws IOException {
        Path record = Synthetic.record(folder.resolve("in"), "own", 10, 1, 1);
        Path out = folder.resolve("out");
        assertThat(Cli.run("classify", record, "--out", out).status()).isZero();
        assertThat(out.resolve("own.viewer.html")).doesNotExist();
        Program again = Cli.run("classify", record, "--out", out, "--viewer");
        assertThat(again.status()).as(again.err()).isZero();
        page.open(out.resolve("own.viewer.html"));

        // The last beats' details are not in the first block.
        List<String> lines = new ArrayList<>(Files.readAllLines(out.resolve("own.csv")));
        Collections.reverse(lines);
        for (String label : List.of("V", "N")) {
            String line = lines.stream()
                    .filter(any -> any.matches("\\d+," + label + ",.*"))
                    .findFirst()
                    .orElseThrow();
            page.clickAt(Long.parseLong(line.substring(0, line.indexOf(','))) / RATE);
            assertThat(line)
                    .startsWith(page.chosenSample() + ",")
                    .contains(page.text("#reason b"))
                    .endsWith(page.text(".fired .rule-name"));
            assertThat(page.text("#verdict")).contains("Right");
            assertThat(page.texts(".range")).isNotEmpty();
        }
        assertThat(page.texts(".near-miss .fails")).isNotEmpty();
    }
}
