package org.evobeat.core.wfdb;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.TextFile;

/** The numbers of WFDB's annotation format. Each word of a file has a code in its top six bits. */
final class AnnotationCodes {
    static final int VALUE_BITS = 10;
    static final int MAX_VALUE = (1 << VALUE_BITS) - 1;
    static final int COMMENT = 22;
    static final int SKIP = 59;
    static final int NUMBER = 60;
    static final int SUBTYPE = 61;
    static final int CHANNEL = 62;
    static final int NOTE = 63;

    /** Each code's symbol stands at its index; a space marks a code with none. */
    private static final String SYMBOLS = " NLRaVFJASEj/Q~ | sT*D\"=pB^t+u?![]en@xf()r";

    private AnnotationCodes() {}

    static boolean isStandard(int code) {
        return code < SYMBOLS.length() && SYMBOLS.charAt(code) != ' ';
    }

    static String symbol(int code) {
        return isStandard(code) ? SYMBOLS.substring(code, code + 1) : "[" + code + "]";
    }

    /** Four bytes as the PDP-11 ordered them: the high word first. */
    static int readInterval(ByteBuffer words) {
        return words.getShort() << 16 | Short.toUnsignedInt(words.getShort());
    }

    /** A note is padded to whole words, and ends early at a NUL. */
    static String readNote(ByteBuffer words, int length) {
        byte[] padded = new byte[length + length % 2];
        words.get(padded);
        int end = 0;
        while (end < length && padded[end] != 0) {
            end++;
        }
        return TextFile.decode(Arrays.copyOf(padded, end));
    }

    static int code(String symbol) {
        return IntStream.range(1, SKIP)
                .filter(code -> symbol(code).equals(symbol))
                .findFirst()
                .orElseThrow(() -> new BadInputException("WFDB has no annotation symbol \"" + symbol + "\""));
    }
}
