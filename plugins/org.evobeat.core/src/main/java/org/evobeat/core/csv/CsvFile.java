package org.evobeat.core.csv;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.io.FileNames;
import org.evobeat.core.record.EcgFile;
import org.evobeat.core.record.Lead;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.ReadOptions;
import org.evobeat.core.record.SampleReader;
import org.evobeat.core.timeline.Gaps;
import org.evobeat.core.wfdb.MarksBeside;

/** A signal in delimited text. Opening it reads it through once, since only that gives its length. */
public final class CsvFile implements EcgFile {
    private final Path path;
    private final ReadOptions options;
    private final List<Track> tracks;
    private final List<Lead> leads;

    private CsvFile(Path path, ReadOptions options, List<Track> tracks) {
        this.path = path;
        this.options = options;
        this.tracks = tracks;
        leads = tracks.stream()
                .map(track -> new Lead(
                        track.name(), unitOf(track), track.rate(), track.gaps().length()))
                .toList();
    }

    public static CsvFile open(Path path, ReadOptions options, Monitor monitor) {
        return new CsvFile(path, options, BadInputException.about(path, () -> tracksOf(path, options, monitor)));
    }

    private static List<Track> tracksOf(Path path, ReadOptions options, Monitor monitor) {
        Consumer<String> warn = message -> monitor.warn(path + ": " + message);
        Charset charset = Encoding.of(path);
        return Readings.watchHeader(path, charset)
                .map(header -> Readings.ofWatch(path, charset, header, monitor))
                .orElseGet(() -> {
                    Dialect dialect = Dialect.of(path, charset, options.decimalMark());
                    Heading heading = Heading.of(dialect.block()).given(options);
                    if (CsvContent.isResult(heading)) {
                        throw new BadInputException(
                                "it is a table of beats, as EvoBeat writes them, and holds no signal");
                    }
                    return Readings.hasLeadsAsRows(dialect.block(), heading)
                            ? Readings.ofRows(dialect, heading, options)
                            : Columns.read(Layout.of(dialect, heading, options, warn), options, monitor, warn);
                });
    }

    private String unitOf(Track track) {
        if (!ReadOptions.isNoUnit(track.unit())) {
            return track.unit();
        }
        return options.unit().isEmpty() ? track.tally().likelyUnit() : options.resultingUnit();
    }

    @Override
    public Path path() {
        return path;
    }

    @Override
    public String name() {
        return FileNames.stem(path);
    }

    @Override
    public String patient() {
        return name();
    }

    @Override
    public double frameRate() {
        return leads.get(chooseLead("")).rate();
    }

    @Override
    public List<Lead> leads() {
        return leads;
    }

    @Override
    public SampleReader read(int lead, long from, Monitor monitor) {
        Track track = tracks.get(lead);
        if (!track.tally().firstFault().isEmpty()) {
            throw new BadInputException(
                    path + ", lead " + track.name() + ": " + track.tally().firstFault());
        }
        warnOfGuessedUnit(lead, monitor);
        double divisor = ReadOptions.isNoUnit(track.unit()) ? options.divisor() : track.divisor();
        return track.gaps().read(from, first -> divided(track.from().apply(first), divisor), monitor);
    }

    private static Gaps.Stored divided(Gaps.Stored written, double divisor) {
        return new Gaps.Stored() {
            @Override
            public void read(double[] into, int offset, int count) {
                written.read(into, offset, count);
                for (int i = offset; i < offset + count; i++) {
                    into[i] /= divisor;
                }
            }

            @Override
            public void close() {
                written.close();
            }
        };
    }

    @Override
    public List<Mark> reference(String annotator, double rate, Monitor monitor) {
        return MarksBeside.file(this, annotator)
                .map(file -> MarksBeside.read(file, this, rate, monitor))
                .orElse(List.of());
    }

    private void warnOfGuessedUnit(int index, Monitor monitor) {
        Lead lead = leads.get(index);
        boolean guessed =
                ReadOptions.isNoUnit(tracks.get(index).unit()) && options.unit().isEmpty();
        if (guessed && !lead.units().equals("mV")) {
            monitor.warn(path + ": lead " + lead.name() + " states no unit, and its values are too "
                    + (lead.units().equals("V")
                            ? "small for millivolts. They are taken as volts"
                            : "large for millivolts. They are taken as microvolts")
                    + ". Give the unit, or the counts in a millivolt, with " + ReadOptions.UNIT_OPTION);
        }
    }
}
