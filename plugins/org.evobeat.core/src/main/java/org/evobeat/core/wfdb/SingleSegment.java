package org.evobeat.core.wfdb;

import java.util.Iterator;
import java.util.List;
import org.evobeat.core.Monitor;
import org.evobeat.core.record.Lead;

/** The signals of an ordinary record. */
final class SingleSegment implements Signals {
    private final Header header;
    private final long frames;
    private final List<Lead> leads;

    SingleSegment(Header header) {
        this.header = header;
        this.frames = header.frames() > 0 ? header.frames() : shortestFile(header);
        this.leads = header.leads(frames);
    }

    /** What there is to warn of is said when a lead is read. */
    private static long shortestFile(Header header) {
        return header.fileNames().stream()
                .mapToLong(name -> SignalFile.of(header, name, Monitor.SILENT).frames())
                .min()
                .orElse(0);
    }

    @Override
    public List<Lead> leads() {
        return leads;
    }

    @Override
    public Iterator<Stretch> stretches(int lead, long from, Monitor monitor) {
        Stretch whole;
        if (header.signals().get(lead).isNull()) {
            Limit.GAPS.check((double) leads.get(lead).length(), header.file());
            whole = new Stretch.Gap(leads.get(lead).length() - from);
        } else {
            whole = new StoredStretch(StoredSignal.of(header, lead, frames, monitor), from, 1, monitor);
        }
        return List.of(whole).iterator();
    }
}
