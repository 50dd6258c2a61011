package org.evobeat.core.edf;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.io.FileNames;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.EcgFile;
import org.evobeat.core.record.Lead;
import org.evobeat.core.record.Mark;
import org.evobeat.core.record.ReadOptions;
import org.evobeat.core.record.SampleReader;
import org.evobeat.core.wfdb.MarksBeside;

/** An EDF, EDF+, BDF or BDF+ file. */
public final class EdfFile implements EcgFile {
    /** The annotator that stands for the file's own annotations. */
    public static final String OWN_ANNOTATOR = "atr";

    private static final double RATE_WITHOUT_SIGNALS = 1000;

    private final Path path;
    private final ReadOptions options;
    private final Header header;
    private final List<Signal> signals;
    private final Pauses pauses;
    private final List<Lead> leads;

    private EdfFile(Path path, Bytes file, ReadOptions options, Monitor monitor) {
        this.path = path;
        this.options = options;
        Consumer<String> warn = warnings(path, monitor);
        header = Header.read(file, warn);
        signals = header.signals().stream()
                .filter(signal -> !signal.holdsAnnotations() && signal.samples() > 0)
                .toList();
        signals.forEach(this::requireRate);
        pauses = Pauses.of(file, header, monitor, warn);
        leads = signals.stream()
                .map(signal -> new Lead(
                        signal.label(),
                        takesGivenUnit(signal) ? options.resultingUnit() : signal.units(),
                        header.rate(signal),
                        pauses.length(header, signal)))
                .toList();
        if (signals.isEmpty() && options.rate() == 0) {
            warn.accept(
                    "it has no signals, so its annotations count milliseconds. For the samples of another file, give "
                            + ReadOptions.RATE_OPTION);
        }
    }

    public static EdfFile open(Path path, ReadOptions options, Monitor monitor) {
        try (Bytes file = new Bytes(path, Bytes.WINDOW)) {
            return BadInputException.about(path, () -> new EdfFile(path, file, options, monitor));
        }
    }

    /** Whether a file starts as these formats do, whatever its name. */
    public static boolean startsAsOne(Path path) {
        try (Bytes file = new Bytes(path, Bytes.WINDOW)) {
            if (file.size() < 256) {
                return false;
            }
            // A column of numbers may start as EDF does, but it has line ends.
            byte[] start = file.copy(0, 256);
            return Header.isVersion(start)
                    && IntStream.range(0, 256).noneMatch(i -> start[i] == '\n' || start[i] == '\r');
        }
    }

    private static Consumer<String> warnings(Path path, Monitor monitor) {
        return message -> monitor.warn(path + ": " + message);
    }

    private void requireRate(Signal signal) {
        double rate = header.seconds().signum() > 0 ? header.rate(signal) : 0;
        if (rate <= 0 || rate > ReadOptions.MAX_RATE) {
            throw new BadInputException("channel " + signal.label() + " has " + signal.samples() + " samples in "
                    + header.seconds().toPlainString() + " s, which is no sampling rate up to "
                    + Numbers.grouped((long) ReadOptions.MAX_RATE) + " Hz");
        }
    }

    private boolean takesGivenUnit(Signal signal) {
        return ReadOptions.isNoUnit(signal.units()) && !options.unit().isEmpty();
    }

    @Override
    public Path path() {
        return path;
    }

    @Override
    public String name() {
        return FileNames.stem(path);
    }

    /** The header's patient field is left alone: it often holds a name, and models list their patients. */
    @Override
    public String patient() {
        return name();
    }

    /** The rate of the usual lead. The format itself counts seconds. */
    @Override
    public double frameRate() {
        if (leads.isEmpty()) {
            return options.rate() == 0 ? RATE_WITHOUT_SIGNALS : options.rate();
        }
        return leads.get(chooseLead("")).rate();
    }

    @Override
    public List<Lead> leads() {
        if (leads.isEmpty()) {
            throw new BadInputException(path + ": the file has annotations, but no signals");
        }
        return leads;
    }

    @Override
    public SampleReader read(int lead, long from, Monitor monitor) {
        Signal signal = signals.get(lead);
        Signal.Scale scale =
                BadInputException.about(path, () -> signal.scale(takesGivenUnit(signal) ? options.divisor() : 1));
        return pauses.gaps(header, signal)
                .read(from, first -> new StoredSamples(path, header, signal, scale, first), monitor);
    }

    /** An annotation file beside it comes before the file's own annotations. */
    @Override
    public List<Mark> reference(String annotator, double rate, Monitor monitor) {
        return MarksBeside.file(this, annotator)
                .map(file -> MarksBeside.read(file, this, rate, monitor))
                .orElseGet(() -> isAnnotatedBy(annotator) ? ownAnnotations(rate, monitor) : List.of());
    }

    public boolean isAnnotatedBy(String annotator) {
        return annotator.equals(OWN_ANNOTATOR) && !header.annotationSignals().isEmpty();
    }

    private List<Mark> ownAnnotations(double rate, Monitor monitor) {
        try (Bytes file = new Bytes(path, header.recordBytes())) {
            return BadInputException.about(
                    path,
                    () -> Annotations.read(file, header, pauses.origin(), rate, monitor, warnings(path, monitor)));
        }
    }
}
