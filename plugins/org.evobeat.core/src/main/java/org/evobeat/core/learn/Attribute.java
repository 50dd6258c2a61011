package org.evobeat.core.learn;

import org.evobeat.core.model.Condition;

/** A feature as the learner sees it: each value falls in one of a few bins. */
sealed interface Attribute permits NumericAttribute, NominalAttribute {
    /** The bin of a missing value. It lies above every real bin, so no test passes it. */
    int MISSING = 127;

    /** The index of the feature. */
    int feature();

    int bins();

    int bin(float value);

    /** The test that every bin passes. A gene with this test is no condition at all, so missing values pass it too. */
    int anyBin();

    /** The share of the bins that a gene shuts out. */
    double narrowness(long gene);

    /** How many bounds a gene has to pay for. A set of nominal values counts as one. */
    int bounds(long gene);

    Condition condition(long gene);
}
