package org.evobeat.core.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Fixtures;
import org.junit.jupiter.api.Test;

class FigureTest {
    private final Fixtures.Warnings warnings = new Fixtures.Warnings();

    private Figure failWith(RuntimeException problem) {
        return Figure.attempt(
                () -> {
                    throw problem;
                },
                warnings);
    }

    @Test
    void aFigureThatCannotBeMadeIsBlankAndSaysWhy() {
        Figure figure = failWith(new BadInputException("The disk is full"));

        assertThat(figure.charts()).isEmpty();
        assertThat(figure.note()).isEqualTo("The disk is full");
        assertThat(warnings.all).containsExactly("A figure could not be made: The disk is full");
    }

    @Test
    void cancellingStillEndsTheWork() {
        assertThatThrownBy(() -> failWith(new CancellationException())).isInstanceOf(CancellationException.class);
    }

    @Test
    void whiskersEndAtTheLastValuesWithinOneAndAHalfBoxes() {
        BoxChart.Box box = new BoxChart.Box(
                "box",
                DoubleStream.of(50, 90, 92, 94, 96, 100, Double.NaN)
                        .mapToObj(value -> new BoxChart.Dot("dot", value))
                        .toList());

        assertThat(DoubleStream.of(25, 50, 75).map(box::percentile)).containsExactly(90.5, 93.0, 95.5);
        assertThat(box.withinWhiskers()).containsExactly(90.0, 92.0, 94.0, 96.0, 100.0);
    }
}
