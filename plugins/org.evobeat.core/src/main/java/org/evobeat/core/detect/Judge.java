package org.evobeat.core.detect;

/** Weighs the evidence for one candidate beat. */
@FunctionalInterface
public interface Judge {
    /** The log of the odds that the candidate at this input sample is a beat. */
    float logOdds(float[] evidence, long sample);
}
