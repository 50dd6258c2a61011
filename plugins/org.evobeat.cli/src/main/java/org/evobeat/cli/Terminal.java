package org.evobeat.cli;

import java.io.PrintWriter;
import java.util.HexFormat;

/** Shows control characters as escapes, so that a name from a file cannot move the cursor or recolour the screen. */
class Terminal extends PrintWriter {
    private static final int MAX_MESSAGE = 4000;

    Terminal(PrintWriter out) {
        super(out);
    }

    /** For standard error, where each message is one line of a length that can be read, and is shown at once. */
    static Terminal forMessages(PrintWriter err) {
        return new Terminal(err) {
            @Override
            public void println(String message) {
                String shown = message.length() <= MAX_MESSAGE
                        ? message
                        : message.substring(0, MAX_MESSAGE / 2) + " ... "
                                + message.substring(message.length() - MAX_MESSAGE / 2);
                super.println(shown.replace("\n", "\\n"));
                flush();
            }
        };
    }

    @Override
    public void write(int character) {
        write(String.valueOf((char) character));
    }

    @Override
    public void write(char[] text, int from, int length) {
        write(new String(text, from, length));
    }

    @Override
    public void write(String text, int from, int length) {
        int plain = from;
        for (int at = from; at < from + length; at++) {
            char next = text.charAt(at);
            if ((next < ' ' || next > '~') && isControl(next) && !text.startsWith("\r\n", at)) {
                super.write(text, plain, at - plain);
                write("\\u" + HexFormat.of().toHexDigits(next));
                plain = at + 1;
            }
        }
        super.write(text, plain, from + length - plain);
    }

    /** The last two ranges turn the direction of the text after them. */
    private static boolean isControl(char next) {
        return (Character.isISOControl(next) && next != '\n' && next != '\t')
                || (next >= 0x202A && next <= 0x202E)
                || (next >= 0x2066 && next <= 0x2069);
    }
}
