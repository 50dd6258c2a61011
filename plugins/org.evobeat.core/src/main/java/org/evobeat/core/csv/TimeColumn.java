package org.evobeat.core.csv;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.ReadOptions;
import org.evobeat.core.timeline.Spacing;

/**
 * The column that says when each row was sampled.
 *
 * @param secondsPerUnit for sample numbers, this follows from the known rate
 * @param rate the known rate, where the times fit it; else the times give the rate
 */
record TimeColumn(int index, boolean isClock, Spacing spacing, double secondsPerUnit, OptionalDouble rate) {
    /** Seconds, their thousandths, and a spreadsheet's days. */
    private static final double[] UNITS = {1, 1e-3, 1e-6, 1e-9, 86_400};

    /** Among the units, only one puts the rate in this range. */
    private static final double LOWEST_GUESS = 49;

    private static final double HIGHEST_GUESS = 10_001;

    /** Why a column is taken for times, best first. */
    private enum Sign {
        UNIT,
        CLOCK,
        NAME,
        COUNTER,
        SHAPE
    }

    private record Candidate(int index, Sign sign, ColumnName name, double first, Optional<Spacing> spacing) {}

    /**
     * The outcome of the search.
     *
     * @param notSignals every column of times or sample numbers, used or not
     */
    record Found(Optional<TimeColumn> column, List<Integer> notSignals) {}

    static Found find(Dialect dialect, Heading heading, int width, ReadOptions options, Consumer<String> warn) {
        boolean none = options.ignoresTimes();
        int asked = none || options.timeColumn().isEmpty() ? -1 : indexOf(options.timeColumn(), heading, width);
        List<Candidate> candidates = IntStream.range(0, width > 1 ? width : 0)
                .filter(column -> column == asked || !heading.ignored().contains(column))
                .mapToObj(column -> candidate(dialect, heading, column, column == asked))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparing(Candidate::sign))
                .toList();
        OptionalDouble known =
                heading.rate().isPresent() || options.rate() == 0 ? heading.rate() : OptionalDouble.of(options.rate());
        Optional<TimeColumn> column = candidates.stream()
                .filter(candidate -> !none && (asked < 0 || candidate.index() == asked))
                .map(candidate ->
                        settle(candidate, known, dialect.block().data().size(), warn))
                .flatMap(Optional::stream)
                .findFirst();
        if (column.isPresent()
                && column.get().rate().isEmpty()
                && heading.rate().isPresent()) {
            throw new BadInputException(
                    "it states a rate of " + Numbers.plain(heading.rate().getAsDouble())
                            + " Hz, which the times in column " + (column.get().index() + 1)
                            + " do not fit. To go by that rate, say none with " + ReadOptions.TIME_OPTION);
        }
        List<Integer> notSignals = new ArrayList<>();
        candidates.stream()
                .filter(candidate -> candidate.sign() != Sign.SHAPE)
                .forEach(candidate -> notSignals.add(candidate.index()));
        column.ifPresent(used -> notSignals.add(used.index()));
        return new Found(column, notSignals);
    }

    private static int indexOf(String asked, Heading heading, int width) {
        String name = ColumnName.of(asked, "").name();
        return IntStream.concat(
                        IntStream.range(0, width)
                                .filter(column -> heading.name(column).name().equalsIgnoreCase(name)),
                        IntStream.range(0, width).filter(column -> asked.equals(Integer.toString(column + 1))))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("it has no column " + Cell.quoted(asked) + " to take the times from"));
    }

    private static Optional<Candidate> candidate(Dialect dialect, Heading heading, int column, boolean asked) {
        Block block = dialect.block();
        ColumnName name = heading.name(column);
        if (block.holds(column, Cell.CLOCK_TIME)) {
            ClockTimes clock = new ClockTimes();
            double[] times = block.data().stream()
                    .mapToDouble(line -> clock.next(line.cell(column)))
                    .toArray();
            return Optional.of(new Candidate(column, Sign.CLOCK, name, 0, Spacing.of(times)));
        }
        if (name.isSignal() && !asked) {
            return Optional.empty();
        }
        double[] times = block.numbers(column, dialect.decimals());
        Optional<Spacing> spacing = Spacing.of(times);
        boolean rising = spacing.filter(Spacing::rising).isPresent();
        // A counter that starts again is no signal, and no time either.
        return signOf(name, times, asked, rising)
                .filter(sign -> sign != Sign.SHAPE || column == 0)
                .map(sign -> new Candidate(
                        column, sign, name, times[0], spacing.filter(found -> rising || sign != Sign.COUNTER)));
    }

    private static Optional<Sign> signOf(ColumnName name, double[] times, boolean asked, boolean rising) {
        boolean named = asked || name.isTime();
        if (ColumnName.secondsIn(name.unit()).isPresent()
                && (named || rising || name.name().equals(name.unit()))) {
            return Optional.of(Sign.UNIT);
        }
        if (name.isCounter() && (asked || mostlyCountsUp(times))) {
            return Optional.of(Sign.COUNTER);
        }
        return named ? Optional.of(Sign.NAME) : Optional.of(Sign.SHAPE).filter(shape -> rising);
    }

    private static boolean mostlyCountsUp(double[] numbers) {
        long up = IntStream.range(1, numbers.length)
                .filter(i -> numbers[i] - numbers[i - 1] >= 1)
                .count();
        return up >= 0.75 * (numbers.length - 1);
    }

    private static Optional<TimeColumn> settle(
            Candidate candidate, OptionalDouble known, int rows, Consumer<String> warn) {
        if (candidate.spacing().isEmpty()) {
            return Optional.empty();
        }
        Spacing spacing = candidate.spacing().get();
        OptionalDouble stated = candidate.sign() == Sign.CLOCK
                ? OptionalDouble.of(1)
                : ColumnName.secondsIn(candidate.name().unit());
        OptionalDouble fitting = known.isEmpty() ? known : fittingUnit(candidate, stated, known.getAsDouble());
        OptionalDouble unit = fitting.isPresent() ? fitting : stated;
        // A short ramp, or a named one, may well be a signal.
        boolean doubtful = candidate.sign() == Sign.SHAPE
                && known.isPresent()
                && (!candidate.name().name().isEmpty() || (candidate.first() != 0 && rows < 10));
        if (unit.isEmpty() && !doubtful && candidate.sign() != Sign.COUNTER) {
            unit = guessedUnit(candidate, spacing.period(), warn);
        }
        return unit.stream()
                .mapToObj(seconds -> new TimeColumn(
                        candidate.index(),
                        candidate.sign() == Sign.CLOCK,
                        spacing,
                        seconds,
                        fitting.isPresent() ? known : OptionalDouble.empty()))
                .findFirst();
    }

    private static OptionalDouble fittingUnit(Candidate candidate, OptionalDouble stated, double rate) {
        Spacing spacing = candidate.spacing().orElseThrow();
        if (candidate.sign() == Sign.COUNTER) {
            return OptionalDouble.of(1 / (rate * Math.max(1, Math.rint(spacing.period()))));
        }
        boolean mayCount = candidate.name().name().isEmpty()
                || candidate.sign() != Sign.SHAPE
                || candidate.first() == 0
                || candidate.first() == 1;
        DoubleStream units = DoubleStream.concat(
                DoubleStream.of(UNITS), DoubleStream.of(1 / rate).filter(unit -> mayCount));
        return (stated.isPresent() ? stated.stream() : units)
                .filter(unit -> spacing.fits(rate, unit))
                .findFirst();
    }

    private static OptionalDouble guessedUnit(Candidate candidate, double period, Consumer<String> warn) {
        // Steps of 1 may be samples or milliseconds, unless they count from 1970.
        if (Math.abs(period - 1) < 1e-6 && candidate.first() < 1e11) {
            return OptionalDouble.empty();
        }
        if (period > 1 / LOWEST_GUESS && period < 0.9) {
            if (candidate.sign() == Sign.SHAPE) {
                return OptionalDouble.empty();
            }
            warn.accept("its times have no unit, and are taken as seconds, which gives only "
                    + Numbers.fixed(1 / period, 1) + " Hz. If they are milliseconds, give " + ReadOptions.RATE_OPTION);
            return OptionalDouble.of(1);
        }
        return DoubleStream.of(UNITS)
                .filter(unit -> 1 / (period * unit) >= LOWEST_GUESS && 1 / (period * unit) <= HIGHEST_GUESS)
                .findFirst();
    }
}
