package org.evobeat.install;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import org.evobeat.core.record.Signal;
import org.junit.jupiter.api.Test;

/** The pictures that KNIME saves for the image ports. */
@NeedsKnime
class FiguresKnimeIT {
    /** A figure that has only a title and a reason is lower than this. */
    private static final int LEAST_HEIGHT = 400;

    @Test
    void gettingStartedHasSevenPicturesAndItsReportShowsTheSameOnes(Canvas canvas) throws Exception {
        Path example = Project.ROOT.resolve("example-workflows/getting-started");
        Project.copy(Project.files(example, ".xml"), example, canvas.folder());
        Files.copy(example.resolve("workflow.knime"), canvas.folder().resolve("workflow.knime"));
        assertThat(canvas.knime().open(canvas.folder().toString())).isEmpty();

        List<byte[]> pictures = executeAndReadPictures(canvas);

        String report = Files.readString(canvas.output().resolve("report.html"));
        assertThat(pictures).hasSize(7);
        assertThat(pictures.stream()
                        .map(Base64.getEncoder()::encodeToString)
                        .filter(report::contains)
                        .count())
                .as("all but the radar, to which the report adds a line")
                .isEqualTo(6);
    }

    @Test
    void aSignalOnDiskIsDrawnBeforeItsFileIsFreed(Canvas canvas) throws Exception {
        canvas.create();
        int patient = canvas.add(
                "ECG Simulator", Map.of("patients", 1, "seconds", Math.ceil(Signal.MAX_IN_MEMORY / 360.0) + 60));
        canvas.add("SDD Detector", Map.of(), canvas.add("Butterworth Filter", Map.of("phase", "CAUSAL"), patient));

        assertThat(executeAndReadPictures(canvas)).hasSize(3);
    }

    private static List<byte[]> executeAndReadPictures(Canvas canvas) throws Exception {
        canvas.executeAll();
        assertThat(canvas.knime().nodes()).allMatch(node -> node.message().isEmpty());
        canvas.saveAndReopen();
        List<byte[]> pictures = new ArrayList<>();
        for (Path port : Project.files(canvas.folder(), "portobject.zip")) {
            pictures.addAll(picturesIn(port));
        }
        for (byte[] png : pictures) {
            assertThat(ImageIO.read(new ByteArrayInputStream(png)).getHeight()).isGreaterThan(LEAST_HEIGHT);
        }
        return pictures;
    }

    private static List<byte[]> picturesIn(Path port) throws IOException {
        List<byte[]> pictures = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(port))) {
            while (zip.getNextEntry() != null) {
                byte[] bytes = zip.readAllBytes();
                if (new String(bytes, ISO_8859_1).startsWith("\u0089PNG")) {
                    pictures.add(bytes);
                }
            }
        }
        return pictures;
    }
}
