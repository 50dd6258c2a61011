package org.evobeat.core.record;

/** Gives one lead's physical values in order, in the lead's units, with NaN where one is missing. */
public interface SampleReader extends AutoCloseable {
    /** Fills the array unless the lead ends first. Returns how many values it gave, which is 0 at the end. */
    int read(double[] into);

    @Override
    void close();
}
