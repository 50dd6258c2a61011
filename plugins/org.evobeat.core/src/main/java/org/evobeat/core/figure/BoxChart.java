package org.evobeat.core.figure;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * Tukey's box plots, one under another along one axis, with every value as a dot.
 *
 * @param dotName what a dot stands for, in the legend
 */
public record BoxChart(String heading, Axis axis, String dotName, List<Box> boxes) implements Chart {
    /** A value, and whose it is. */
    public record Dot(String name, double value) {}

    /** A group of values. Those that are not finite are left out, and the box needs at least one. */
    public record Box(String name, List<Dot> dots) {
        private static final double WHISKER_REACH = 1.5;

        public Box {
            dots = dots.stream().filter(dot -> Double.isFinite(dot.value())).toList();
        }

        /** Interpolates between the values, as R and NumPy do by default. */
        public double percentile(double percent) {
            return new Percentile()
                    .withEstimationType(Percentile.EstimationType.R_7)
                    .evaluate(dots.stream().mapToDouble(Dot::value).toArray(), percent);
        }

        /** The values that the whiskers span: those within one and a half boxes' lengths of the box. */
        public DoubleStream withinWhiskers() {
            double low = percentile(25);
            double high = percentile(75);
            double reach = WHISKER_REACH * (high - low);
            return dots.stream().mapToDouble(Dot::value).filter(value -> value >= low - reach && value <= high + reach);
        }
    }

    /** A box with no values is left out. */
    public BoxChart {
        boxes = boxes.stream().filter(box -> !box.dots().isEmpty()).toList();
    }
}
