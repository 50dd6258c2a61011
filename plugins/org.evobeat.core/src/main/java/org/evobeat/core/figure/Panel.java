package org.evobeat.core.figure;

import java.util.Optional;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.title.Title;

/**
 * A chart that is ready to draw, with the room that it wants.
 *
 * @param maxWidth a wider place is not filled
 * @param scale a key to its shades, which stands in place of the legend
 */
record Panel(Plot plot, double maxWidth, double height, Optional<Title> scale) {
    static Panel wide(Plot plot, double height) {
        return new Panel(plot, Png.WIDTH, height, Optional.empty());
    }
}
