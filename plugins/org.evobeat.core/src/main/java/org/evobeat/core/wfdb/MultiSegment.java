package org.evobeat.core.wfdb;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.Lead;

/** The signals of a record that is made of other records. A segment is not touched until its samples are read. */
final class MultiSegment implements Signals {
    /** Headers round the same rate to different numbers of digits. */
    private static final double RATE_TOLERANCE = 1e-6;

    private final Header header;
    private final boolean variable;
    /** The header that lists the record's signals. */
    private final Header layout;

    private final List<Lead> leads;

    MultiSegment(Header header) {
        Header.Segment first = header.segments().get(0);
        this.header = header;
        this.variable = first.frames() == 0 && !first.isGap();
        this.layout = variable ? open(first, Monitor.SILENT) : firstWithSamples();
        this.leads = layout.leads(header.frames());
    }

    private Header firstWithSamples() {
        List<Header.Segment> named = header.segments().stream()
                .filter(segment -> !segment.isGap())
                .distinct()
                .toList();
        if (named.isEmpty()) {
            throw new BadInputException(header.file() + ": the record has no signals, as all its segments are gaps");
        }
        return named.stream()
                .map(segment -> open(segment, Monitor.SILENT))
                .filter(own -> !own.fileNames().isEmpty())
                .findFirst()
                .orElseGet(() -> open(named.get(0), Monitor.SILENT));
    }

    private Header open(Header.Segment segment, Monitor monitor) {
        Header own = HeaderParser.parse(RecordFolder.locate(header.file(), segment.fileName(), monitor));
        String about = own.file() + " is a segment of " + header.file().getFileName() + ", but ";
        if (own.isMultiSegment()) {
            throw new BadInputException(about + "has segments itself");
        }
        if (Math.abs(own.frameRate() / header.frameRate() - 1) > RATE_TOLERANCE) {
            throw new BadInputException(about + "runs at " + Numbers.plain(own.frameRate()) + " Hz and not at "
                    + Numbers.plain(header.frameRate()));
        }
        if (own.frames() != segment.frames() && segment.frames() > 0) {
            if (own.frames() > 0) {
                throw new BadInputException(about + "has " + own.frames() + " samples and not " + segment.frames());
            }
            monitor.warn(about + "does not give its length");
        }
        own.warnings().forEach(monitor::warn);
        return own;
    }

    @Override
    public List<Lead> leads() {
        return leads;
    }

    @Override
    public Iterator<Stretch> stretches(int lead, long from, Monitor monitor) {
        if (variable) {
            layout.warnings().forEach(monitor::warn);
        }
        return new Walk(lead, from, monitor);
    }

    /** Follows one lead through the segments. */
    private final class Walk implements Iterator<Stretch> {
        private final int index;
        private final Lead lead;
        private final int perFrame;
        private final Monitor monitor;
        /** A segment may come many times. */
        private final Map<Header.Segment, Optional<StoredSignal>> known = new HashMap<>();

        private int next;
        private long skip;
        private long missing;

        Walk(int index, long from, Monitor monitor) {
            this.index = index;
            this.lead = leads.get(index);
            this.perFrame = layout.signals().get(index).storage().samplesPerFrame();
            this.monitor = monitor;
            this.skip = from;
            countMissing(header.segments().stream()
                    .filter(Header.Segment::isGap)
                    .mapToLong(this::lengthOf)
                    .sum());
        }

        private long lengthOf(Header.Segment segment) {
            return segment.frames() * perFrame;
        }

        private void countMissing(long samples) {
            missing += samples;
            Limit.GAPS.check((double) missing, header.file());
        }

        @Override
        public boolean hasNext() {
            List<Header.Segment> segments = header.segments();
            while (next < segments.size() && lengthOf(segments.get(next)) <= skip) {
                skip -= lengthOf(segments.get(next++));
            }
            return next < segments.size();
        }

        @Override
        public Stretch next() {
            Header.Segment segment = header.segments().get(next++);
            long from = skip;
            skip = 0;
            if (!segment.isGap()) {
                Optional<StoredSignal> stored = known.computeIfAbsent(segment, this::find);
                if (stored.isPresent()) {
                    return new StoredStretch(stored.get(), from, scaleOf(stored.get()), monitor);
                }
                countMissing(lengthOf(segment));
            }
            return new Stretch.Gap(lengthOf(segment) - from);
        }

        private Optional<StoredSignal> find(Header.Segment segment) {
            Header own = open(segment, monitor);
            OptionalInt place = own.fileNames().isEmpty() ? OptionalInt.empty() : placeIn(own);
            if (place.isEmpty() || own.signals().get(place.getAsInt()).isNull()) {
                return Optional.empty();
            }
            int ownPerFrame = own.signals().get(place.getAsInt()).storage().samplesPerFrame();
            if (ownPerFrame != perFrame) {
                throw new BadInputException(own.file() + " gives lead " + lead.name() + " " + ownPerFrame
                        + " samples a frame, but " + layout.file().getFileName() + " gives it " + perFrame);
            }
            return Optional.of(StoredSignal.of(own, place.getAsInt(), segment.frames(), monitor));
        }

        /** The lead is found by its name. Where leads share one, they keep their order. */
        private OptionalInt placeIn(Header own) {
            OptionalInt named = namesakes(own)
                    .skip(namesakes(layout).filter(place -> place < index).count())
                    .findFirst();
            if (variable) {
                if (named.isEmpty()) {
                    warnOfStranger(own);
                }
                return named;
            }
            if (!named.equals(OptionalInt.of(index))) {
                monitor.warn(own.file() + " does not have lead " + lead.name() + " as signal " + (index + 1) + ", as "
                        + layout.file().getFileName() + " does");
            }
            boolean renamed = named.isEmpty()
                    && index < own.signals().size()
                    && isStranger(own.signals().get(index));
            return renamed ? OptionalInt.of(index) : named;
        }

        private IntStream namesakes(Header in) {
            return IntStream.range(0, in.signals().size())
                    .filter(place -> in.signals().get(place).name().equals(lead.name()));
        }

        private boolean isStranger(Header.Signal signal) {
            return leads.stream().noneMatch(listed -> listed.name().equals(signal.name()));
        }

        private void warnOfStranger(Header own) {
            own.signals().stream()
                    .filter(this::isStranger)
                    .findFirst()
                    .ifPresent(signal -> monitor.warn(own.file() + " has a signal " + signal.name() + " that "
                            + layout.file().getFileName() + " does not list, so it is not read"));
        }

        /** Brings a segment's values into the units of the layout. */
        private double scaleOf(StoredSignal stored) {
            Lead own = layout.lead(stored.line(), 0);
            if (own.millivoltsPerUnit().isPresent() && lead.millivoltsPerUnit().isPresent()) {
                return own.millivoltsPerUnit().getAsDouble()
                        / lead.millivoltsPerUnit().getAsDouble();
            }
            if (!own.units().equalsIgnoreCase(lead.units())) {
                monitor.warn(stored.file().path() + " has lead " + lead.name() + " in " + own.units() + " and not in "
                        + lead.units() + ". Its values are not converted");
            }
            return 1;
        }
    }
}
