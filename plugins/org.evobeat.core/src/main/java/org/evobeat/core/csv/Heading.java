package org.evobeat.core.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.evobeat.core.record.ReadOptions;

/**
 * All that stands above the data.
 *
 * @param names none if the file has no header
 * @param ignored columns that are known to hold no signal
 * @param rest the lines that are neither header nor units
 * @param dataLine the first line after all this
 */
record Heading(List<ColumnName> names, Set<Integer> ignored, OptionalDouble rate, List<Line> rest, long dataLine) {
    /** How far above the first good rows a header is looked for. */
    private static final int REACH = 5;

    static Heading of(Block block) {
        List<Line> above = block.above();
        long dataLine = above.isEmpty() ? 1 : above.get(above.size() - 1).next();
        Optional<OpenSignals> device = OpenSignals.of(above);
        if (device.isPresent()) {
            OptionalDouble rate = DoubleStream.of(device.get().rate())
                    .filter(hertz -> hertz >= ReadOptions.MIN_RATE && hertz <= ReadOptions.MAX_RATE)
                    .findFirst();
            return new Heading(device.get().names(), device.get().ignored(), rate, List.of(), dataLine);
        }
        if (above.isEmpty() && isNumberedHeader(block.data())) {
            return under(block, block.data().get(0), List.of(), List.of());
        }
        List<Line> lines = above.stream().filter(line -> !isRule(line)).toList();
        int header = headerIn(block, lines);
        if (header < 0) {
            return new Heading(List.of(), Set.of(), Preamble.of(above).rate(), above, dataLine);
        }
        return under(block, lines.get(header), lines.subList(0, header), lines.subList(header + 1, lines.size()));
    }

    /** The index of the header among the lines above the data, or -1. */
    private static int headerIn(Block block, List<Line> lines) {
        int last = lines.size() - 1;
        for (int i = last; i >= 0 && i > last - REACH; i--) {
            Line line = lines.get(i);

            if (Preamble.isStatement(line) && !line.isComment()) {
                break;
            }
            if (!isUnitsRow(block, lines, i) && !block.isData(line) && isTelling(block, line)) {
                return i;
            }
        }
        if (isUnitsRow(block, lines, last)) {
            return last - 1;
        }
        return last >= 0
                        && spansData(block, lines.get(last))
                        && !lines.get(last).hasValue()
                ? last
                : -1;
    }

    private static boolean isUnitsRow(Block block, List<Line> lines, int index) {
        return index > 0 && isUnits(block, lines.get(index)) && spansData(block, lines.get(index - 1));
    }

    /** Other lines between the header and the first good rows are data too, so that their faults are named. */
    private static Heading under(Block block, Line header, List<Line> before, List<Line> after) {
        List<Line> rest = new ArrayList<>(before);
        List<String> units = List.of();
        Line last = header;
        for (Line line : after) {
            boolean hasNoDigits = line.raw().chars().noneMatch(Character::isDigit) && line.count() > 1;
            if (units.isEmpty() && (isUnits(block, line) || (hasNoDigits && !line.isComment()))) {
                units = cellsOf(block, line);
            } else if (line.isComment() || hasNoDigits) {
                rest.add(line);
            } else {
                break;
            }
            last = line;
        }
        long dataLine = last.next();
        for (Line line : block.above()) {
            dataLine = line.number() == dataLine && isRule(line) ? line.next() : dataLine;
        }
        List<String> cells = cellsOf(block, header);
        List<ColumnName> names = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            names.add(ColumnName.of(cells.get(i), i < units.size() ? units.get(i) : ""));
        }
        return new Heading(names, Set.of(), Preamble.of(rest).rate(), rest, dataLine);
    }

    private static List<String> cellsOf(Block block, Line line) {
        List<String> cells = new ArrayList<>(line.cells());
        if (block.separator() == Rows.SPACES) {
            // Names may have spaces too: "Time (s)" is one, and so is what stands between wider gaps.
            String text = line.raw().replaceFirst("^[#%]+ *", "");
            cells = new ArrayList<>(List.of(text.split(" {2,}+|\t++", Rows.MAX_CELLS)));
            if (cells.size() != block.width()) {
                cells = new ArrayList<>(
                        List.of(text.split(text.matches("[(\\[].*") ? "\\s++" : "\\s++(?![(\\[])", Rows.MAX_CELLS)));
            }
            boolean quoted = text.startsWith("\"") || text.startsWith("'");
            cells = quoted ? new ArrayList<>(line.cells()) : cells;
        }
        cells.set(0, cells.get(0).replaceFirst("^[#%]+ *(?=.)", ""));
        // R names every column but its row numbers.
        if (cells.size() == block.width() - 1
                && line.raw().startsWith("\"")
                && block.data().get(0).raw().startsWith("\"1\"")) {
            cells.add(0, "");
        }
        return cells;
    }

    /** Whether a line has a name for each column of numbers, and so is no title or remark. */
    private static boolean spansData(Block block, Line line) {
        if (Preamble.isStatement(line) || block.isData(line)) {
            return false;
        }
        if (block.separator() == Rows.NONE) {
            return line.raw().matches("\"[^\"]*+\"|[^,;:=\t]*+");
        }
        List<String> cells = cellsOf(block, line);
        return (block.separator() != Rows.SPACES || cells.size() == block.width())
                && block.valueColumns().stream()
                        .allMatch(column -> column < cells.size()
                                && (column == 0 || !cells.get(column).isEmpty()));
    }

    private static boolean isTelling(Block block, Line line) {
        List<String> cells = cellsOf(block, line);
        // A header that is too short for its rows is still the header, and the rows are at fault.
        boolean tooShort = block.separator() != Rows.SPACES
                && !line.hasValue()
                && cells.stream()
                                .filter(cell -> ColumnName.of(cell, "").isTelling())
                                .count()
                        > 1;
        boolean named = cells.stream().anyMatch(cell -> ColumnName.of(cell, "").isTelling());
        return tooShort
                || (named
                        && spansData(block, line)
                        && !line.kinds().contains(Cell.CLOCK_TIME)
                        && (!line.hasValue() || cells.size() > 2));
    }

    private static boolean isUnits(Block block, Line line) {
        List<String> cells = cellsOf(block, line);
        List<String> units = cells.stream().map(ColumnName::unitOf).toList();
        // "V" alone is a lead's name.
        return !line.hasValue()
                && !Preamble.isStatement(line)
                && (units.stream().anyMatch(unit -> ColumnName.isUnit(unit) && !unit.equals("V"))
                        || cells.stream().allMatch(cell -> cell.matches("V?|[(\\[].*[)\\]]")));
    }

    /** A line such as "-----" or "[Data]". */
    private static boolean isRule(Line line) {
        return line.raw().matches("(?i)[-=*#_~`+\\s,;|]*+|```\\w*|\\[data][,;\\s]*+");
    }

    /** With no names, pandas numbers the columns from 0. */
    private static boolean isNumberedHeader(List<Line> data) {
        List<String> cells = data.get(0).cells();
        int offset = cells.get(0).isEmpty() ? 1 : 0;
        return data.size() > 1
                && (offset == 1
                        ? data.get(1).cell(0).equals("0")
                        : cells.size() > 2 && data.get(1).cell(0).contains("."))
                && IntStream.range(offset, cells.size())
                        .allMatch(i -> cells.get(i).equals(Integer.toString(i - offset)));
    }

    /** A user who gives a rate and rules out the times overrules a stated rate too, which may be wrong. */
    Heading given(ReadOptions options) {
        return options.rate() != 0 && options.ignoresTimes()
                ? new Heading(names, ignored, OptionalDouble.empty(), rest, dataLine)
                : this;
    }

    ColumnName name(int column) {
        return column < names.size() ? names.get(column) : ColumnName.NONE;
    }

    Preamble preamble() {
        return Preamble.of(rest);
    }

    /** A last remark such as "Birim,uV" looks like a header too, but no unit is a column's whole name after a remark. */
    boolean namesTwoColumns() {
        return names.size() == 2
                && (rest.isEmpty()
                        || names.get(0).isTelling()
                        || !ReadOptions.isVoltage(names.get(1).name()));
    }

    boolean namesOneSignal() {
        return name(0).isSignal() || preamble().lead().isPresent();
    }
}
