package org.evobeat.core.record;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.io.Numbers;

/** A part of a record that looks like a whole one: its samples and its marks count from where it starts. */
public final class Excerpt implements EcgFile {
    /**
     * Which part to read.
     *
     * @param seconds its length, or 0 for all the rest. A record that ends sooner gives what it has
     */
    public record Range(double fromSeconds, double seconds) {
        public static final Range ALL = new Range(0, 0);

        public Range {
            Numbers.requireRange("start in seconds", fromSeconds, 0, Integer.MAX_VALUE);
            Numbers.requireRange("duration in seconds", seconds, 0, Integer.MAX_VALUE);
        }

        public EcgFile of(EcgFile whole) {
            return equals(ALL) ? whole : new Excerpt(whole, this);
        }

        public long first(double rate) {
            return Math.round(fromSeconds * rate);
        }

        /** How many of a lead's samples lie in it. */
        public long lengthWithin(long samples, double rate) {
            return Math.min(length(rate), Math.max(0, samples - first(rate)));
        }

        private long length(double rate) {
            return seconds == 0 ? Long.MAX_VALUE : Math.max(1, Math.round(seconds * rate));
        }
    }

    private static final Set<String> FLUTTER_EDGES = Set.of("[", "]");

    private final EcgFile whole;
    private final Range range;

    private Excerpt(EcgFile whole, Range range) {
        this.whole = whole;
        this.range = range;
    }

    @Override
    public Path path() {
        return whole.path();
    }

    @Override
    public String name() {
        return whole.name();
    }

    @Override
    public String patient() {
        return whole.patient();
    }

    @Override
    public double frameRate() {
        return whole.frameRate();
    }

    @Override
    public List<Lead> leads() {
        return whole.leads().stream()
                .map(lead -> new Lead(lead.name(), lead.units(), lead.rate(), lengthOf(lead)))
                .toList();
    }

    private long lengthOf(Lead lead) {
        return range.lengthWithin(lead.length(), lead.rate());
    }

    @Override
    public SampleReader read(int index, long from, Monitor monitor) {
        Lead lead = whole.leads().get(index);
        long length = lengthOf(lead);
        if (length == 0) {
            throw new BadInputException(path() + " ends after " + Numbers.fixed(lead.length() / lead.rate(), 3)
                    + " s, but the range starts at " + Numbers.plain(range.fromSeconds()) + " s");
        }
        SampleReader samples =
                whole.read(index, from < length ? range.first(lead.rate()) + from : lead.length(), monitor);
        return new SampleReader() {
            private long left = Math.max(0, length - from);

            @Override
            public int read(double[] into) {
                // Asking for more than is left could open a file beyond the range.
                double[] part = left < into.length ? new double[(int) left] : into;
                int count = samples.read(part);
                if (left < into.length) {
                    System.arraycopy(part, 0, into, 0, count);
                }
                left -= count;
                return count;
            }

            @Override
            public void close() {
                samples.close();
            }
        };
    }

    /** An episode of flutter that is under way begins again at sample 0, so that scores still leave it out. */
    @Override
    public List<Mark> reference(String annotator, double rate, Monitor monitor) {
        List<Mark> all = whole.reference(annotator, rate, monitor);
        long first = range.first(rate);
        Stream<Mark> underWay = all.stream()
                .filter(mark -> mark.sample() < first && FLUTTER_EDGES.contains(mark.symbol()))
                .max(Comparator.comparingLong(Mark::sample))
                .filter(mark -> mark.symbol().equals("["))
                .map(mark -> mark.at(0))
                .stream();
        Stream<Mark> inside = all.stream()
                .filter(mark -> mark.sample() >= first && mark.sample() - first < range.length(rate))
                .map(mark -> mark.at(mark.sample() - first));
        return Stream.concat(underWay, inside).toList();
    }
}
