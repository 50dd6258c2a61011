package org.evobeat.core.wfdb;

import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;

/** The numbers of WFDB's annotation format. Each word of a file has a code in its top six bits. */
final class AnnotationCodes {
    static final int VALUE_BITS = 10;
    static final int MAX_VALUE = (1 << VALUE_BITS) - 1;
    static final int SKIP = 59;
    static final int NUMBER = 60;
    static final int SUBTYPE = 61;
    static final int CHANNEL = 62;
    static final int NOTE = 63;

    /** Each code's symbol stands at its index; a space marks a code with none. */
    private static final String SYMBOLS = " NLRaVFJASEj/Q~ | sT*D\"=pB^t+u?![]en@xf()r";

    private AnnotationCodes() {}

    static String symbol(int code) {
        return code < SYMBOLS.length() && SYMBOLS.charAt(code) != ' '
                ? SYMBOLS.substring(code, code + 1)
                : "[" + code + "]";
    }

    static int code(String symbol) {
        return IntStream.range(1, SKIP)
                .filter(code -> symbol(code).equals(symbol))
                .findFirst()
                .orElseThrow(() -> new BadInputException("WFDB has no annotation symbol \"" + symbol + "\""));
    }
}
