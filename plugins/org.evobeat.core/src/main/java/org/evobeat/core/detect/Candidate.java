package org.evobeat.core.detect;

/** A peak of the QRS band's envelope, which may be a beat. Places count working samples. Its object is reused. */
final class Candidate {
    static final int SHAPE_POINTS = 16;

    /** The envelope's peak, less the filters' delay. */
    long place;
    /** The main deflection. */
    long mark;
    /** The envelope at its peak. */
    float height;
    /** The envelope 100 ms before and after its peak. */
    float before;

    float after;
    /** The main deflection's distance from the signal on either side of it. */
    float deflection;
    /** The steepest slope near the peak, in signal units for each 10 ms. */
    float slope;
    /** The band around the mark, scaled to length 1. */
    final float[] shape = new float[SHAPE_POINTS];
    /** How well its shape fits the beats' so far, and how common the shape that fits is. */
    float likeness;

    float familiarity;
    /** Its height against that of the beats of that shape. */
    float heightOfLike;
}
