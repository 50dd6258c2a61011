package org.evobeat.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What KNIME shows under a selected node. Copies stay in {@code target/shown}, to be looked at. */
@NeedsKnime
class PortViewsKnimeIT {
    private static final int DETECTION_COLOUR = 0xff0072b2;

    @Test
    void anEcgCellIsAPictureWithItsDetectionsAndTheSameAfterReopening(Canvas canvas) throws Exception {
        canvas.create();
        int patients = canvas.add("ECG Simulator", Map.of("patients", 2, "seconds", 30.0));
        int detector = canvas.add("QRS Detector", Map.of(), patients);
        canvas.executeAll();

        // A row of the output table is 23 pixels high, and KNIME asks for twice that.
        List<byte[]> raw = canvas.knime().pictures(patients, 1, "ecg", 840, 46);
        List<byte[]> detected = canvas.knime().pictures(detector, 1, "ecg", 840, 46);
        Project.keep("ecg-cell.png", detected.get(0));

        assertThat(image(raw.get(0)).getWidth()).isEqualTo(840);
        assertThat(image(raw.get(0)).getHeight()).isEqualTo(46);
        assertThat(raw.get(0)).isNotEqualTo(raw.get(1));
        assertThat(pixels(raw.get(0), DETECTION_COLOUR)).isZero();
        assertThat(pixels(detected.get(0), DETECTION_COLOUR)).isPositive();

        canvas.saveAndReopen();
        assertThat(canvas.knime().pictures(detector, 1, "ecg", 840, 46)).containsExactlyElementsOf(detected);
    }

    @ParameterizedTest
    @CsvSource({
        "Evolutionary Rule Learner, otherwise",
        "Genetic Programming Learner, Tree V =",
        "Neural Network Learner, softmax over",
        "Pairwise Ensemble Learner, it votes with a weight",
        "Weka Learner, JRIP rules"
    })
    void aModelsPageHasWhatItLearnedItsPathAndItsProvenance(String learner, String learned, Canvas canvas)
            throws Exception {
        canvas.create();
        int beats = canvas.addBeats();
        int node = learner.startsWith("Pairwise")
                ? canvas.add(learner, Map.of(), beats, canvas.add("Neural Network Learner", Map.of(), beats))
                : canvas.add(learner, Map.of(), beats);
        canvas.executeAll();

        String page = canvas.knime().page(node, 1);
        Project.keep(learner + ".html", page.getBytes(UTF_8));

        String[] content = {learned, "Butterworth Filter", "Causal", "Beat Segmenter", learner + ", of EvoBeat"};
        assertThat(page).startsWith("<!DOCTYPE html>").contains(content);
        assertThat(canvas.knime().classicView(node, 1)).contains(content).doesNotContain("{ ");
        canvas.saveAndReopen();
        assertThat(canvas.knime().page(node, 1)).isEqualTo(page);
    }

    @Test
    void thePageFollowsTheModelWhenTheNodeRunsAgain(Canvas canvas) throws Exception {
        canvas.create();
        int learner = canvas.add("Weka Learner", Map.of("seed", 111), canvas.addBeats());
        canvas.executeAll();
        assertThat(canvas.knime().page(learner, 1)).contains("eed: 111");

        canvas.knime().set(learner, Map.of("seed", 222));
        canvas.executeAll();

        assertThat(canvas.knime().page(learner, 1)).contains("eed: 222");
    }

    private static BufferedImage image(byte[] png) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(png));
    }

    private static long pixels(byte[] png, int colour) throws IOException {
        BufferedImage image = image(png);
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(pixel -> pixel == colour)
                .count();
    }
}
