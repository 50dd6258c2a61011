package org.evobeat.core.describe;

import java.util.Arrays;

/** The patient's eight most recent kinds of beat, one of which is the usual one. */
final class Shapes {
    private static final int COUNT = 8;
    private static final float FORGETTING = 0.995f;
    private static final float SAME = 0.035f;
    private static final float TWINS = 0.02f;

    private final Shape[] shapes = new Shape[COUNT];
    private Shape usual;
    private float allWeight;
    /** How much the usual beats differ from their template, which is mostly noise. */
    private float scatter = 0.01f;

    Shapes() {
        Arrays.setAll(shapes, i -> new Shape());
        usual = shapes[0];
    }

    Shape usual() {
        return usual;
    }

    float scatter() {
        return scatter;
    }

    float share(Shape shape) {
        return shape.weight / allWeight;
    }

    /** The template that a beat belongs to: one that is close enough, or else the least used one, emptied. */
    Shape of(Beat beat) {
        float tolerance = SAME + Math.min(0.1f, 2 * scatter);
        Shape closest = usual;
        Shape spare = shapes[0] == usual ? shapes[1] : shapes[0];
        float least = Float.POSITIVE_INFINITY;
        for (Shape shape : shapes) {
            float difference = shape.weight == 0 ? Float.POSITIVE_INFINITY : Waves.difference(beat.qrs, shape.qrs);
            // The usual shape takes a doubtful beat, so that it does not fall apart into near twins.
            difference *= shape == usual ? 0.7f : 1;
            if (difference < least) {
                least = difference;
                closest = shape;
            }
            spare = shape != usual && shape.weight < spare.weight ? shape : spare;
        }
        if (least <= tolerance || usual.weight == 0) {
            return closest;
        }
        spare.weight = 0;
        return spare;
    }

    /** Takes note of a beat that its template has just learned. */
    void learned(Shape own, float differenceFromUsual, boolean onTime) {
        if (own == usual || (onTime && differenceFromUsual < 0.25f)) {
            scatter = Waves.follow(scatter, Math.min(differenceFromUsual, 4 * scatter + 0.01f), 0.08f);
        }
        if (own != usual && Waves.difference(own.qrs, usual.qrs) < TWINS && own.prematurity > 0.92f) {
            usual.weight += own.weight;
            own.weight = 0;
        }
        allWeight = 0;
        for (Shape shape : shapes) {
            shape.weight = shape.weight < 1e-3f ? 0 : shape.weight * FORGETTING;
            allWeight += shape.weight;
            usual = shape.claimToBeUsual() > 1.2f * usual.claimToBeUsual() ? shape : usual;
        }
    }
}
