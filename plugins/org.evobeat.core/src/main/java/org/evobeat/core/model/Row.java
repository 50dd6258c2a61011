package org.evobeat.core.model;

/** The feature values of one beat, by the feature's index. */
@FunctionalInterface
public interface Row {
    float value(int feature);
}
