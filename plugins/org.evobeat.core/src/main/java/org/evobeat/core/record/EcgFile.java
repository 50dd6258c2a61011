package org.evobeat.core.record;

import java.nio.file.Path;
import java.util.List;
import org.evobeat.core.Monitor;

/** A record on disk, in any format. It holds no open file and no samples, and any thread may use it. */
public interface EcgFile {
    /** The file that messages name. */
    Path path();

    String name();

    String patient();

    /** The rate at which the file counts time. A lead may run at another. */
    double frameRate();

    /** One lead or more: a file with none is refused. */
    List<Lead> leads();

    /**
     * Reads a lead from its sample {@code from} on, in fixed memory. Where the format allows, it does not read what
     * lies before. Both count from 0.
     */
    SampleReader read(int lead, long from, Monitor monitor);

    /** The annotator's marks, with their samples counted at {@code rate}; none if the file has none. */
    List<Mark> reference(String annotator, double rate, Monitor monitor);

    /** The index of the lead with this name or number, or of the usual lead if {@code wanted} is empty. */
    default int chooseLead(String wanted) {
        return Leads.choose(leads(), wanted, path().toString());
    }

    /** One lead in millivolts, with the annotator's marks. A long one takes disk space until its signal is released. */
    default Recording recording(String wantedLead, String annotator, Monitor monitor) {
        int index = chooseLead(wantedLead);
        Lead lead = leads().get(index);
        if (lead.millivoltsPerUnit().isEmpty()) {
            monitor.warn(path() + ": lead " + lead.name() + " is in " + lead.units() + ", which is no voltage");
        }
        List<Mark> reference = reference(annotator, lead.rate(), monitor);
        return Recording.raw(
                new Recording.Source(name(), patient(), lead.name()),
                lead.rate(),
                millivolts(index, monitor),
                reference);
    }

    private Signal millivolts(int index, Monitor monitor) {
        Lead lead = leads().get(index);
        double scale = lead.millivoltsPerUnit().orElse(1);
        try (SampleReader samples = read(index, 0, monitor.withoutProgress())) {
            return Signal.written(lead.length(), out -> {
                double[] block = new double[8192];
                for (int count = samples.read(block); count > 0; count = samples.read(block)) {
                    monitor.progress(out.size() / (double) lead.length(), name());
                    for (int i = 0; i < count; i++) {
                        out.add((float) (block[i] * scale));
                    }
                }
            });
        }
    }
}
