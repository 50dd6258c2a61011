package org.evobeat.core.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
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
        return draw(title, new LineChart("", Axis.counting("x"), Axis.fitted("y"), List.of(series)));
    }

    private BufferedImage draw(String title, Chart chart) throws IOException {
        byte[] png = Png.of(Figure.of(title, "", chart), warnings).orElseThrow(() -> new AssertionError(warnings.all));
        return ImageIO.read(new ByteArrayInputStream(png));
    }

    private static long pixels(BufferedImage image, Color wanted) {
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(colour -> colour == wanted.getRGB())
                .count();
    }

    @Test
    void eachLineIsDrawnWithItsOwnPenAndAGapBreaksIt() throws IOException {
        Theme theme = new Theme();
        BufferedImage image = draw("t", Series.line("whole", UP, UP), Series.line("broken", UP, new double[] {
            2, Double.NEGATIVE_INFINITY, 0
        }));

        assertThat(image.getWidth()).isEqualTo(Png.SCALE * Png.WIDTH);
        assertThat(pixels(image, theme.pen("whole").colour())).isGreaterThan(2000);
        assertThat(pixels(image, theme.pen("broken").colour()))
                .as("only its legend")
                .isBetween(1L, 400L);
    }

    @Test
    void cellsAndBoxesAreFilledThoughTheirRowsRunDownwards() throws IOException {
        MatrixChart.Side side = new MatrixChart.Side("side", List.of("a"));
        BoxChart.Box box = new BoxChart.Box("box", List.of(new BoxChart.Dot("low", 0), new BoxChart.Dot("high", 1)));

        assertThat(pixels(draw("t", new MatrixChart(side, side, "%", new long[][] {{1}})), Theme.shade(100)))
                .isGreaterThan(2000);
        assertThat(pixels(draw("t", new BoxChart("", Axis.fitted("x"), "dot", List.of(box))), Theme.PALE))
                .isGreaterThan(10_000);
    }

    @Test
    void noTwoLinesDifferInColourAlone() {
        Theme theme = new Theme();
        List<Theme.Pen> pens = IntStream.range(0, Series.MAX_LINES)
                .mapToObj(i -> theme.pen("line " + i))
                .toList();

        assertThat(pens.stream().map(Theme.Pen::stroke)).doesNotHaveDuplicates();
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
