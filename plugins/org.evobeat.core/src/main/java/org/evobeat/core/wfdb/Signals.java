package org.evobeat.core.wfdb;

import java.util.Iterator;
import java.util.List;
import org.evobeat.core.Monitor;
import org.evobeat.core.record.Lead;

/** A record's signals, wherever their samples lie. */
interface Signals {
    List<Lead> leads();

    /** The parts of a lead from one of its samples on. Each is opened as it is taken. */
    Iterator<Stretch> stretches(int lead, long from, Monitor monitor);

    static Signals of(Header header) {
        return header.isMultiSegment() ? new MultiSegment(header) : new SingleSegment(header);
    }
}
