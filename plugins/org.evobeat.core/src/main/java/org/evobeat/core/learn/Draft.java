package org.evobeat.core.learn;

/** A rule while its list is still being learned. */
record Draft(long[] genes, int label) {}
