package org.evobeat.core.csv;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.record.ReadOptions;
import org.evobeat.core.timeline.Gaps;

/** Files with a whole signal on each line: the exports of Fitbit and Withings, and matrices with a row for each lead. */
final class Readings {
    private static final int MAX_READINGS = 10_000;
    private static final int MAX_LEADS_AS_ROWS = 32;
    private static final int MIN_SAMPLES_IN_A_ROW = 65;
    private static final Pattern IN_A_CELL = Pattern.compile("\\s*+,\\s*+|\\s++");

    // Fitbit's export states neither. These are the figures that its Web API gives with the same waveforms.
    private static final double FITBIT_RATE = 250;
    private static final double FITBIT_COUNTS_PER_MILLIVOLT = 10_922;
    private static final String FITBIT_SIGNAL = "waveform_samples";

    private final Path file;
    private final Charset charset;
    private final char separator;
    private final Decimals decimals;
    private final Function<Rows, Stream<String>> cells;

    private Readings(
            Path file, Charset charset, char separator, Decimals decimals, Function<Rows, Stream<String>> cells) {
        this.file = file;
        this.charset = charset;
        this.separator = separator;
        this.decimals = decimals;
        this.cells = cells;
    }

    /** The column names of a watch's export, if the file is one. */
    static Optional<List<String>> watchHeader(Path file, Charset charset) {
        try (Rows rows = new Rows(file, charset, ',')) {
            List<String> names = !rows.next()
                    ? List.of()
                    : Line.of(rows).cells().stream()
                            .map(name -> name.toLowerCase(Locale.ROOT))
                            .toList();
            boolean known =
                    names.contains(FITBIT_SIGNAL) || names.containsAll(List.of("signal", "frequency", "wearposition"));
            return known ? Optional.of(names) : Optional.empty();
        }
    }

    /** Each reading is a lead, named by its time. */
    static List<Track> ofWatch(Path file, Charset charset, List<String> header, Monitor monitor) {
        boolean fitbit = header.contains(FITBIT_SIGNAL);
        int signal = header.indexOf(fitbit ? FITBIT_SIGNAL : "signal");
        Readings readings = new Readings(
                file,
                charset,
                ',',
                Decimals.POINT,
                row -> IN_A_CELL.splitAsStream(
                        row.cell(signal).replace('[', ' ').replace(']', ' ').strip()));
        List<Track> tracks = new ArrayList<>();
        try (Rows rows = new Rows(file, charset, ',')) {
            while (rows.next()) {
                monitor.checkCancelled();
                if (rows.line() == 1 || rows.isEmpty(signal)) {
                    continue;
                }
                if (tracks.size() == MAX_READINGS) {
                    throw new BadInputException("it has more than " + MAX_READINGS + " readings");
                }
                tracks.add(readings.reading(rows, header, fitbit));
            }
        }
        if (tracks.isEmpty()) {
            throw new BadInputException("it has no readings");
        }
        if (tracks.size() > 1) {
            monitor.warn(file + " holds " + tracks.size()
                    + " readings. Each counts as a lead, so choose among them by number");
        }
        return tracks;
    }

    private Track reading(Rows row, List<String> header, boolean fitbit) {
        double rate = fitbit ? FITBIT_RATE : row.number(header.indexOf("frequency"), Decimals.POINT);
        if (row.count() > header.size() || !(rate >= ReadOptions.MIN_RATE && rate <= ReadOptions.MAX_RATE)) {
            throw new BadInputException("line " + row.line() + " has more cells than the header, or no sampling rate");
        }
        Tally tally = new Tally();
        Gaps length = Gaps.none(values(row, tally).length);
        int date = header.indexOf(fitbit ? "reading_time" : "date");
        String name = date < 0 || row.isEmpty(date)
                ? "line " + row.line()
                : ColumnName.of(row.cell(date), "").name();
        // Withings' watches write microvolts, and its blood pressure monitors millivolts.
        String unit = fitbit ? "mV" : tally.likelyUnit();
        return new Track(name, unit, fitbit ? FITBIT_COUNTS_PER_MILLIVOLT : 1, rate, length, tally, at(row.line()));
    }

    /** Whether a table is far wider than long, with no header. */
    static boolean hasLeadsAsRows(Block block, Heading heading) {
        int rows = block.data().size();
        return heading.names().isEmpty()
                && rows <= MAX_LEADS_AS_ROWS
                && block.width() >= (rows == 1 ? 3 : MIN_SAMPLES_IN_A_ROW);
    }

    /** Each row is a lead, and may start with its name. */
    static List<Track> ofRows(Dialect dialect, Heading heading, ReadOptions options) {
        double rate = heading.rate().orElse(options.rate());
        if (rate == 0) {
            throw new BadInputException(Layout.NO_RATE);
        }
        char separator = dialect.block().separator();
        boolean named = dialect.block().holds(0, Cell.TEXT);
        Pattern between =
                Pattern.compile(separator == Rows.SPACES ? "\\s++" : Pattern.quote(String.valueOf(separator)));
        Readings readings = new Readings(
                dialect.file(),
                dialect.charset(),
                separator,
                dialect.decimals(),
                row -> between.splitAsStream(
                                separator == Rows.SPACES ? row.raw().strip() : row.raw())
                        .skip(named ? 1 : 0)
                        .map(cell -> cell.replace("\"", "").strip()));
        List<Track> tracks = new ArrayList<>();
        try (Rows rows = dialect.rows()) {
            while (rows.next()) {
                if (rows.line() < heading.dataLine() || rows.isAllEmpty() || rows.isComment()) {
                    continue;
                }
                if (tracks.size() == MAX_LEADS_AS_ROWS) {
                    throw new BadInputException("it has long rows, and more than " + MAX_LEADS_AS_ROWS + " of them");
                }
                ColumnName name = ColumnName.of(named ? rows.cell(0) : "signal " + (tracks.size() + 1), "");
                String unit = name.unit().isEmpty() ? heading.preamble().unit().orElse("") : name.unit();
                Tally tally = new Tally();
                Gaps length = Gaps.none(readings.values(rows, tally).length);
                tracks.add(new Track(name.name(), unit, 1, rate, length, tally, readings.at(rows.line())));
            }
        }
        return tracks;
    }

    private double[] values(Rows row, Tally tally) {
        DoubleStream.Builder values = DoubleStream.builder();
        cells.apply(row).forEachOrdered(cell -> {
            double value = decimals.parse(cell);
            if (!Double.isNaN(value)) {
                tally.add(value);
            } else if (!Cell.isMissing(cell)) {
                tally.addFault(row.line(), cell);
            }
            values.add(value);
        });
        return values.build().toArray();
    }

    private LongFunction<Gaps.Stored> at(long line) {
        return from -> {
            try (Rows rows = new Rows(file, charset, separator)) {
                while (rows.next()) {
                    if (rows.line() == line) {
                        return Gaps.Stored.of(values(rows, new Tally()), (int) from);
                    }
                }
            }
            throw new BadInputException(file + " has become shorter since it was opened");
        };
    }
}
