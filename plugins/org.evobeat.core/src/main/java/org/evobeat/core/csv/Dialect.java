package org.evobeat.core.csv;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.evobeat.core.BadInputException;
import org.evobeat.core.record.ReadOptions;
import org.evobeat.core.record.ReadOptions.DecimalMark;
import org.evobeat.core.timeline.Spacing;

/**
 * How a file is written.
 *
 * @param block its first rows, split by its separator
 */
record Dialect(Path file, Charset charset, Block block, Decimals decimals) {
    /** In the order that settles a tie. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',', Rows.SPACES);

    /** Two whole numbers are not written so. */
    private static final Predicate<String> PLAINLY_ONE_NUMBER =
            Pattern.compile("[-\u2212]0,.*|.*,0\\d+|[^,]*|.*[eE].*").asMatchPredicate();

    static Dialect of(Path file, Charset charset, DecimalMark given) {
        Block whole = Block.read(file, charset, Rows.NONE);
        Block best = whole;
        long mostDigits = Math.max(0, whole.digits() - 1);
        for (char separator : SEPARATORS) {
            if (whole.lines().stream().anyMatch(line -> line.raw().indexOf(separator) >= 0)) {
                Block split = Block.read(file, charset, separator);
                if (split.digits() > mostDigits && split.width() > 1) {
                    best = split;
                    mostDigits = split.digits();
                }
            }
        }
        if (best.data().isEmpty()) {
            throw new BadInputException(
                    whole.lines().isEmpty() ? "it is empty" : "it has no rows of numbers in its first lines");
        }
        if (best.separator() == ',' && whole.digits() >= mostDigits && isOneColumn(whole, best, given)) {
            return new Dialect(file, charset, whole, Decimals.COMMA);
        }
        return new Dialect(file, charset, best, decimalsOf(best, given));
    }

    Rows rows() {
        return new Rows(file, charset, block.separator());
    }

    /** Whether rows such as {@code 57,992} hold one number or two. */
    private static boolean isOneColumn(Block whole, Block split, DecimalMark given) {
        if (split.width() != 2
                || !whole.holds(0, Cell.NUMBER)
                || whole.data().stream().anyMatch(line -> line.raw().contains("."))) {
            return false;
        }
        if (given != DecimalMark.AUTO) {
            return given == DecimalMark.COMMA;
        }
        if (Heading.of(split).namesTwoColumns()) {
            return false;
        }
        Heading single = Heading.of(whole);
        if (single.namesOneSignal() || whole.data().stream().map(Line::raw).anyMatch(PLAINLY_ONE_NUMBER)) {
            return true;
        }
        if (Spacing.of(split.numbers(0, Decimals.POINT)).filter(Spacing::rising).isPresent()) {
            return false;
        }
        Line first = whole.data().get(0);
        throw new BadInputException("line " + first.number() + " has " + Cell.quoted(first.raw())
                + ", which may be two numbers, or one with a decimal comma. Say point or comma with "
                + ReadOptions.DECIMAL_OPTION);
    }

    private static Decimals decimalsOf(Block block, DecimalMark given) {
        if (given != DecimalMark.AUTO) {
            return given == DecimalMark.POINT ? Decimals.POINT : Decimals.COMMA;
        }
        long onlyPoint = readOnlyBy(block, Decimals.POINT, Decimals.COMMA);
        long onlyComma = readOnlyBy(block, Decimals.COMMA, Decimals.POINT);
        if (onlyPoint + onlyComma > 0) {
            // A file that mixes its marks has no thousands: its odd cells are refused.
            return new Decimals(onlyPoint >= onlyComma ? '.' : ',', onlyPoint == 0 || onlyComma == 0);
        }
        return ofThreeDigits(block);
    }

    /** For a file whose marks, if it has any, all stand before three digits, as they would between thousands. */
    private static Decimals ofThreeDigits(Block block) {
        char usual = block.separator() == ';' ? ',' : '.';
        for (int column : block.valueColumns()) {
            for (Line line : block.data()) {
                String cell = line.cell(column);
                if (line.kind(column) == Cell.NUMBER && Decimals.POINT.parse(cell) != Decimals.COMMA.parse(cell)) {
                    char mark = cell.contains(",") ? ',' : '.';
                    if ((mark == ',' && usual != ',') || (block.separator() != ',' && hasHundreds(block, column))) {
                        throw new BadInputException("line " + line.number() + " has " + Cell.quoted(cell)
                                + ", whose mark may stand before a fraction or between thousands. Say point or comma with "
                                + ReadOptions.DECIMAL_OPTION);
                    }
                    return new Decimals(mark, false);
                }
            }
        }
        return new Decimals(usual, false);
    }

    private static long readOnlyBy(Block block, Decimals one, Decimals other) {
        return block.data().stream()
                .flatMap(line -> line.cells().stream())
                .filter(cell -> !Double.isNaN(one.parse(cell)) && Double.isNaN(other.parse(cell)))
                .count();
    }

    /** 998 beside 1.002 suggests thousands. */
    private static boolean hasHundreds(Block block, int column) {
        return block.data().stream().anyMatch(line -> line.cell(column).matches("-?\\d{3}"));
    }
}
