package org.evobeat.core.csv;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.evobeat.core.BadInputException;

/** Splits a file into rows and cells, in fixed memory and with no object for a cell. Cells lose padding and quotes. */
final class Rows implements AutoCloseable {
    /** The separator of a file with one column. */
    static final char NONE = '\n';
    /** The separator that stands for any run of spaces and tabs. */
    static final char SPACES = ' ';

    /** Further cells are counted, but not kept. */
    static final int MAX_CELLS = 1024;

    private static final int MAX_LINE_CHARS = 4 << 20;
    private static final int MAX_BREAKS_IN_QUOTES = 16;
    /** The longest line end: a writer that adds its own carriage return on Windows makes CR CR LF. */
    private static final int LINE_END_CHARS = 3;

    private final Path file;
    private final Reader in;
    private final char separator;
    private final int[] starts = new int[MAX_CELLS];
    private final int[] ends = new int[MAX_CELLS];
    private char[] text = new char[1 << 14];
    private int limit;
    private boolean atEnd;
    private int rowStart;
    private int rowEnd;
    private int nextStart;
    private int count;
    private int breaks;
    private long line;
    private long nextLine = 1;
    private long charsRead;

    Rows(Path file, Charset charset, char separator) {
        this.file = file;
        this.separator = separator;
        try {
            in = new InputStreamReader(Files.newInputStream(file), charset);
        } catch (IOException e) {
            throw BadInputException.reading(file, e);
        }
    }

    boolean next() {
        split();
        while (!atEnd && rowEnd + LINE_END_CHARS > limit) {
            fill();
            split();
        }
        if (rowStart == limit) {
            return false;
        }
        nextStart = rowEnd + lineEndLength(rowEnd);
        line = nextLine;
        nextLine += 1 + breaks;
        return true;
    }

    private void split() {
        rowStart = nextStart;
        count = 0;
        breaks = 0;
        int at = rowStart - 1;
        do {
            at++;
            while (at < limit && isPadding(text[at])) {
                at++;
            }
            int start = at;
            if (at < limit && text[at] == '"') {
                at = afterQuoted(at);
            }
            while (at < limit && !endsCell(text[at])) {
                at++;
            }
            if (at > start || separator != SPACES || count == 0) {
                add(start, at);
            }
        } while (at < limit && !isBreak(text[at]));
        rowEnd = at;
    }

    /** A quote that does not close soon is taken as a character, so that it cannot swallow rows. */
    private int afterQuoted(int open) {
        int inside = 0;
        for (int at = open + 1; at < limit; at++) {
            if (text[at] == '"' && (++at == limit || text[at] != '"')) {
                breaks += inside;
                return at;
            }
            if (isBreak(text[at]) && lineEndLength(at) == 1 && (at <= open + 2 || ++inside > MAX_BREAKS_IN_QUOTES)) {
                return open + 1;
            }
        }
        return atEnd ? open + 1 : limit;
    }

    private void add(int start, int untrimmedEnd) {
        if (count < MAX_CELLS) {
            starts[count] = start;
            ends[count] = untrimmedEnd;
            trim();
            int first = starts[count];
            if (ends[count] - first >= 2
                    && (text[first] == '"' || text[first] == '\'')
                    && text[ends[count] - 1] == text[first]) {
                starts[count]++;
                ends[count]--;
                trim();
            }
        }
        count++;
    }

    private void trim() {
        while (starts[count] < ends[count] && isPadding(text[starts[count]])) {
            starts[count]++;
        }
        while (starts[count] < ends[count] && isPadding(text[ends[count] - 1])) {
            ends[count]--;
        }
    }

    private static boolean isBreak(char c) {
        return c == '\n' || c == '\r';
    }

    private boolean endsCell(char c) {
        return c == separator || (c < ' ' && (isBreak(c) || (c == '\t' && separator == SPACES)));
    }

    private boolean isPadding(char c) {
        return c <= ' ' ? c == ' ' || (c != separator && !isBreak(c)) : c == '\u00a0' || c == '\ufeff';
    }

    private int lineEndLength(int at) {
        int feed = at;
        while (feed < limit && feed < at + LINE_END_CHARS - 1 && text[feed] == '\r') {
            feed++;
        }
        return feed < limit && text[feed] == '\n' ? feed + 1 - at : Math.min(1, limit - at);
    }

    private void fill() {
        limit -= nextStart;
        System.arraycopy(text, nextStart, text, 0, limit);
        nextStart = 0;
        if (limit >= MAX_LINE_CHARS) {
            throw new BadInputException("line " + nextLine + " is longer than 4 MB");
        }
        if (limit > text.length / 2 && text.length < MAX_LINE_CHARS) {
            text = Arrays.copyOf(text, 2 * text.length);
        }
        try {
            while (limit < text.length && !atEnd) {
                int read = in.read(text, limit, text.length - limit);
                atEnd = read < 0;
                limit += Math.max(read, 0);
                charsRead += Math.max(read, 0);
            }
        } catch (IOException e) {
            throw BadInputException.reading(file, e);
        }
    }

    /** The line on which the row starts, from 1. */
    long line() {
        return line;
    }

    long nextLine() {
        return nextLine;
    }

    long charsRead() {
        return charsRead;
    }

    int count() {
        return count;
    }

    /** A row that is too short has empty cells. */
    boolean isEmpty(int cell) {
        return cell >= Math.min(count, MAX_CELLS) || starts[cell] == ends[cell];
    }

    boolean isAllEmpty() {
        for (int cell = 0; cell < Math.min(count, MAX_CELLS); cell++) {
            if (!isEmpty(cell)) {
                return false;
            }
        }
        return true;
    }

    boolean isComment() {
        return !isEmpty(0) && text[starts[0]] == '#' && Cell.isComment(cell(0));
    }

    String cell(int cell) {
        return isEmpty(cell) ? "" : new String(text, starts[cell], ends[cell] - starts[cell]).replace("\"\"", "\"");
    }

    /** NaN for a cell that is no number. */
    double number(int cell, Decimals decimals) {
        return isEmpty(cell) ? Double.NaN : decimals.parse(text, starts[cell], ends[cell]);
    }

    String raw() {
        return new String(text, rowStart, rowEnd - rowStart).replace("\ufeff", "");
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw BadInputException.reading(file, e);
        }
    }
}
