package org.evobeat.core.path;

/** Where a table's values came from: a signal path that can be trusted, or the reason that there is none. */
public sealed interface Lineage {
    /** The values are just what this path gives. */
    record Known(SignalPath path) implements Lineage {}

    /**
     * Nothing vouches for the values.
     *
     * @param reason a clause that can follow "because"
     */
    record Unknown(String reason) implements Lineage {}
}
