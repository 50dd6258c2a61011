package org.evobeat.core.learn;

/** How many rows a rule matches, and how many of those have its class. */
record Tally(int matched, int correct) {
    int wrong() {
        return matched - correct;
    }
}
