package org.evobeat.core.timeline;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.ReadOptions;

/**
 * Follows a table's times to their rate and their gaps. Between gaps, rows are consecutive samples, however their times
 * are rounded or jitter. The rate is the slope of a line through all those stretches.
 */
public final class Timeline {
    private static final List<Double> USUAL_RATES = Stream.of(
                    100, 125, 128, 130, 200, 250, 256, 300, 360, 400, 500, 512, 1000, 1024, 2000, 2048)
            .map(Integer::doubleValue)
            .toList();

    /** The rows within which a time that was only stamped late is made up for. */
    private static final int CATCH_UP_ROWS = 64;

    /** A step from one row's time to a later row's that is too long. */
    private record Jump(long fromRow, double fromTime, long toRow, double toTime) {}

    private final Spacing spacing;
    private final List<Jump> jumps = new ArrayList<>();
    private long rows;
    private long lastRow = -1;
    private double lastTime;
    private long timed;
    private double shortestStep = Double.POSITIVE_INFINITY;
    private double longestStep = Double.NEGATIVE_INFINITY;
    private double longestSpan;

    // Welford's sums: the means are the present stretch's, and the products are pooled over all.
    private double stretchStart;
    private long stretchCount;
    private double meanRow;
    private double meanTime;
    private double rowByRow;
    private double rowByTime;
    private double timeByTime;

    public Timeline(Spacing spacing) {
        this.spacing = spacing;
    }

    /** Takes the next row's time, or NaN if it has none. False if it lies further back than jitter explains. */
    public boolean add(double time) {
        long row = rows++;
        if (Double.isNaN(time)) {
            return true;
        }
        double step = (time - lastTime) / (double) (row - lastRow);
        if (lastRow >= 0 && step < -spacing.longestStep()) {
            return false;
        }
        if (lastRow < 0) {
            startStretch(time);
        } else if (step > spacing.longestStep()) {
            jumps.add(new Jump(lastRow, lastTime, row, time));
            Gaps.requireCount(jumps.size());
            startStretch(time);
        } else {
            shortestStep = Math.min(shortestStep, step);
            longestStep = Math.max(longestStep, step);
            dropJumpIfMadeUp(row, time);
        }
        fit(row, time - stretchStart);
        lastRow = row;
        lastTime = time;
        return true;
    }

    private void startStretch(double time) {
        stretchStart = time;
        stretchCount = 0;
        meanRow = 0;
        meanTime = 0;
    }

    private void dropJumpIfMadeUp(long row, double time) {
        Jump jump = jumps.isEmpty() ? null : jumps.get(jumps.size() - 1);
        if (jump != null && row - jump.toRow() <= CATCH_UP_ROWS && spacing.stepOverGap() == spacing.period()) {
            double late = time - jump.fromTime() - (double) (row - jump.fromRow()) * spacing.period();
            if (late < 0.25 * spacing.period()) {
                jumps.remove(jumps.size() - 1);
            }
        }
    }

    private void fit(long row, double time) {
        timed++;
        stretchCount++;
        double rowOff = (double) row - meanRow;
        double timeOff = time - meanTime;
        meanRow += rowOff / (double) stretchCount;
        meanTime += timeOff / (double) stretchCount;
        rowByRow += rowOff * ((double) row - meanRow);
        rowByTime += rowOff * (time - meanTime);
        timeByTime += timeOff * (time - meanTime);
        longestSpan = Math.max(longestSpan, time);
    }

    private double period() {
        return rowByTime > 0 ? rowByTime / rowByRow : spacing.period();
    }

    /** The roundest rate that the times allow, where their unit is so many seconds. */
    public double rate(double secondsPerUnit) {
        double rate = 1 / (period() * secondsPerUnit);
        if (!(rate >= ReadOptions.MIN_RATE && rate <= ReadOptions.MAX_RATE)) {
            throw new BadInputException("its times give a sampling rate outside " + Numbers.plain(ReadOptions.MIN_RATE)
                    + " to " + Numbers.plain(ReadOptions.MAX_RATE) + " Hz");
        }
        double doubt = longestSpan > 0 ? (longestStep - shortestStep + Math.ulp(lastTime)) / longestSpan : 0;
        double tolerance = rate * Math.max(1e-6, Math.min(doubt, 0.1));
        Stream<Double> rounded = IntStream.rangeClosed(3, 7)
                .mapToObj(digits -> new BigDecimal(rate, new MathContext(digits)).doubleValue());
        return Stream.concat(
                        USUAL_RATES.stream().sorted(Comparator.comparingDouble(usual -> Math.abs(usual - rate))),
                        rounded)
                .filter(candidate -> Math.abs(candidate - rate) <= tolerance)
                .findFirst()
                .orElse(rate);
    }

    /** The gaps among so many rows at this rate. Warns of them, and of times that no even rate fits. */
    public Gaps gaps(long storedRows, double rate, double secondsPerUnit, Consumer<String> warn) {
        double period = 1 / (rate * secondsPerUnit);
        long[] before = new long[jumps.size()];
        long[] missing = new long[jumps.size()];
        double total = 0;
        for (int i = 0; i < before.length; i++) {
            Jump jump = jumps.get(i);
            double lost = (jump.toTime() - jump.fromTime() - spacing.stepOverGap()) / period;
            total += Math.max(1, Math.rint(lost) - (double) (jump.toRow() - jump.fromRow() - 1));
            before[i] = jump.toRow();
            missing[i] = (long) total;
        }
        Gaps gaps = new Gaps(storedRows, before, missing);
        if (gaps.count() > 0) {
            warn.accept("its times have " + (gaps.count() == 1 ? "a gap" : gaps.count() + " gaps") + ", from "
                    + Numbers.fixed((double) before[0] / rate, 3) + " s on. " + Numbers.grouped(gaps.missing())
                    + " samples count as missing");
        }
        double stray = Math.sqrt(Math.max(0, timeByTime - rowByTime * period()) / (double) timed);
        if (stray > Math.max(spacing.longestStep(), 2e-4 * longestSpan)) {
            warn.accept("its times stray from an even rate by " + Numbers.fixed(stray * secondsPerUnit, 3)
                    + " s on average. The rows are taken as evenly spaced at " + Numbers.plain(rate) + " Hz");
        }
        return gaps;
    }
}
