package org.evobeat.core.wfdb;

import java.util.Iterator;
import org.evobeat.core.Monitor;
import org.evobeat.core.record.SampleReader;

/** Reads the stretches of a lead in turn. Each but the first is opened only when a sample of it is asked for. */
final class LeadReader implements SampleReader {
    private final Iterator<Stretch> stretches;
    private final Monitor monitor;
    private Stretch current;

    LeadReader(Iterator<Stretch> stretches, Monitor monitor) {
        this.stretches = stretches;
        this.monitor = monitor;
        this.current = stretches.hasNext() ? stretches.next() : new Stretch.Gap(0);
    }

    @Override
    public int read(double[] into) {
        int filled = 0;
        while (filled < into.length) {
            monitor.checkCancelled();
            int count = current.read(into, filled);
            if (count == 0) {
                if (!stretches.hasNext()) {
                    break;
                }
                current.close();
                current = stretches.next();
            }
            filled += count;
        }
        return filled;
    }

    @Override
    public void close() {
        current.close();
    }
}
