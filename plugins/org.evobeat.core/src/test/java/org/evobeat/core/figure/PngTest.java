package org.evobeat.core.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.evobeat.core.Fixtures;
import org.junit.jupiter.api.Test;

class PngTest {
    private static final double[] UP = {0, 1, 2};

    private final Fixtures.Warnings warnings = new Fixtures.Warnings();

    private BufferedImage draw(String title, Series... series) throws IOException {
        Figure figure = Figure.of(title, "", new LineChart("", Axis.counting("x"), Axis.fitted("y"), List.of(series)));
        byte[] png = Png.of(figure, warnings).orElseThrow(() -> new AssertionError(warnings.all));
        return ImageIO.read(new ByteArrayInputStream(png));
    }

    private static long pixels(BufferedImage image, Theme.Pen pen) {
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(colour -> colour == pen.colour().getRGB())
                .count();
    }

    @Test
    void eachLineIsDrawnWithItsOwnPenAndAGapBreaksIt() throws IOException {
        Theme theme = new Theme();
        BufferedImage image = draw("t", Series.line("whole", UP, UP), Series.line("broken", UP, new double[] {
            2, Double.NEGATIVE_INFINITY, 0
        }));

        assertThat(image.getWidth()).isEqualTo(Png.SCALE * Png.WIDTH);
        assertThat(pixels(image, theme.pen("whole"))).isGreaterThan(2000);
        assertThat(pixels(image, theme.pen("broken"))).as("only its legend").isBetween(1L, 300L);
    }

    @Test
    void noTwoLinesShareAPenAndNeighboursShareNoDashes() {
        Theme theme = new Theme();
        List<Theme.Pen> pens = IntStream.range(0, Series.MAX_LINES)
                .mapToObj(i -> theme.pen("line " + i))
                .toList();

        assertThat(pens).doesNotHaveDuplicates();
        assertThat(pens.subList(0, 5).stream().map(Theme.Pen::stroke)).doesNotHaveDuplicates();
        assertThat(theme.pen("line 3")).isEqualTo(pens.get(3));
    }

    @Test
    void drawsWhatHasNoExtentAndGrowsForALongTitle() throws IOException {
        int height = draw("t", Series.line("flat", UP, new double[] {5e12, 5e12, 5e12}))
                .getHeight();
        draw("");
        draw("t", Series.line("empty", new double[0], new double[0]), Series.mark("one", 0, 0));

        assertThat(draw("long title ".repeat(20), Series.line("flat", UP, new double[3]))
                        .getHeight())
                .isGreaterThan(height);
        assertThat(warnings.all).isEmpty();
    }
}
