package org.evobeat.core.arff;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.NumberColumn;
import org.evobeat.core.table.TextColumn;
import org.jspecify.annotations.Nullable;

/** The rows of one stretch of an ARFF file's data, by column. Stretches are parsed side by side. */
final class ArffRows {
    private static final float[] NO_NUMBERS = {};
    private static final String[] NO_TEXTS = {};
    private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

    /** None if the stretch has no rows. */
    private final ArffAttribute[] attributes;

    private final float[][] numbers;
    private final @Nullable String[][] texts;
    private int lines;
    private int rows;
    private @Nullable String failure;

    /** Parses whole lines, up to the first that is wrong. */
    ArffRows(List<ArffAttribute> declared, byte[] bytes, int from, int to, SparseRoom room) {
        int[] ends = lineEnds(bytes, from, to);
        int capacity = countRows(declared.size(), bytes, from, ends, room);
        attributes = declared.subList(0, capacity == 0 ? 0 : declared.size()).toArray(ArffAttribute[]::new);
        numbers = new float[attributes.length][];
        texts = new String[attributes.length][];
        for (int a = 0; a < attributes.length; a++) {
            boolean numeric = attributes[a].kind() == ArffAttribute.Kind.NUMERIC;
            numbers[a] = numeric ? new float[capacity] : NO_NUMBERS;
            texts[a] = numeric ? NO_TEXTS : new String[capacity];
        }
        try {
            for (; lines < ends.length; lines++) {
                parse(new ArffLine(bytes, lines == 0 ? from : ends[lines - 1] + 1, ends[lines]));
            }
        } catch (BadInputException e) {
            failure = e.getMessage();
        }
    }

    private static int[] lineEnds(byte[] bytes, int from, int to) {
        IntStream.Builder ends = IntStream.builder();
        for (int at = from; at < to; at++) {
            at = ArffReader.lineEnd(bytes, at);
            ends.add(at);
        }
        return ends.build().toArray();
    }

    /** Counts up to the first dense row that is too short to be right, so that the file's bytes vouch for each cell. */
    private static int countRows(int attributes, byte[] bytes, int from, int[] ends, SparseRoom room) {
        int count = 0;
        long leftOut = 0;
        for (int line = 0; line < ends.length; line++) {
            int start = line == 0 ? from : ends[line - 1] + 1;
            int first = new ArffLine(bytes, start, ends[line]).peek();
            if (first != ArffLine.COMMENT) {
                count++;
                int lacking = attributes - (ends[line] - start);
                if (lacking > 0 && first != '{') {
                    break;
                }
                leftOut += Math.max(0, lacking);
            }
        }
        room.take(leftOut);
        return count;
    }

    private void parse(ArffLine line) {
        if (line.isDone()) {
            return;
        }
        if (line.take('{')) {
            parseSparse(line);
        } else {
            for (int a = 0; a < attributes.length; a++) {
                if (line.isDone()) {
                    throw new BadInputException(
                            "the row has " + a + " values, but " + attributes.length + " attributes are declared");
                }
                read(a, line);
                line.take(',');
            }
        }
        if (!line.isDone()) {
            throw new BadInputException(
                    line.take('{')
                            ? "the row has a weight, and weights are not supported"
                            : "the row has more values than the " + attributes.length
                                    + " attributes that are declared");
        }
        rows++;
    }

    /** What a sparse row leaves out is 0, or a nominal attribute's first value. */
    private void parseSparse(ArffLine line) {
        for (int a = 0; a < attributes.length; a++) {
            if (!attributes[a].values().isEmpty()) {
                texts[a][rows] = attributes[a].values().keySet().iterator().next();
            }
        }
        BitSet given = new BitSet();
        while (!line.take('}')) {
            String word = line.word();
            int index = INDEX.matcher(word).matches() ? Integer.parseInt(word) : attributes.length;
            if (index >= attributes.length) {
                throw new BadInputException("\"" + word + "\" is not the index of an attribute. They count from 0");
            }
            if (given.get(index)) {
                throw new BadInputException("the row has two values for the index " + index);
            }
            given.set(index);
            read(index, line);
            line.take(',');
        }
        line.take(',');
    }

    private void read(int attribute, ArffLine line) {
        if (numbers[attribute].length > 0) {
            numbers[attribute][rows] = line.number();
        } else {
            texts[attribute][rows] = attributes[attribute].text(line);
        }
    }

    /** The lines that were read without fault. */
    int lines() {
        return lines;
    }

    Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    /** Joins one column of all the stretches, and frees their copies. */
    static Column join(List<ArffRows> stretches, ArffAttribute attribute, int index) {
        int size = stretches.stream().mapToInt(stretch -> stretch.rows).sum();
        boolean numeric = attribute.kind() == ArffAttribute.Kind.NUMERIC;
        float[] allNumbers = new float[numeric ? size : 0];
        @Nullable String[] allTexts = new String[numeric ? 0 : size];
        int at = 0;
        for (ArffRows stretch : stretches) {
            if (stretch.rows == 0) {
                continue;
            }
            System.arraycopy(
                    numeric ? stretch.numbers[index] : stretch.texts[index],
                    0,
                    numeric ? allNumbers : allTexts,
                    at,
                    stretch.rows);
            stretch.numbers[index] = NO_NUMBERS;
            stretch.texts[index] = NO_TEXTS;
            at += stretch.rows;
        }
        return numeric ? NumberColumn.of(allNumbers) : TextColumn.of(allTexts);
    }
}
