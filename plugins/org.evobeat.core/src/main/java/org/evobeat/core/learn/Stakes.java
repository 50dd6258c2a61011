package org.evobeat.core.learn;

/**
 * What a rule of one class stands to gain and to lose.
 *
 * @param rows the rows that it matters whether the rule matches: it gains those of its class, and loses the others
 * @param lossPrice how many gains one loss costs
 */
record Stakes(RowIndex index, int label, long[] rows, double lossPrice) {}
