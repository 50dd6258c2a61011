package org.evobeat.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assertions;

/** Damages a parser's valid inputs, in the same ways on every run. */
public final class Damage {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final List<String> ODD_NUMBERS =
            List.of("0 -1 1 2 0.5 1000 65536 10000000 2147483647 -2147483648 9223372036854775807 1e-30 1e30 1e999 NaN"
                    .split(" "));

    private Damage() {}

    /** Fails unless each seed is read, and so many damaged copies of each are read or refused as bad input. */
    public static void check(FuzzTarget target, int copies, Path scratch) throws IOException {
        List<byte[]> seeds = target.seeds(scratch);
        Assertions.assertTimeoutPreemptively(PATIENCE, () -> {
            Random random = new Random(1);
            int refused = 0;
            for (byte[] seed : seeds) {
                target.read(seed, scratch);
                for (int copy = 0; copy < copies; copy++) {
                    byte[] bytes = damaged(new String(seed, ISO_8859_1), random).getBytes(ISO_8859_1);
                    boolean accepted = Assertions.assertDoesNotThrow(
                            () -> target.accepts(bytes, scratch),
                            () -> "In base64, the input was "
                                    + Base64.getEncoder().encodeToString(bytes));
                    refused += accepted ? 0 : 1;
                }
            }
            Assertions.assertNotEquals(0, refused, "No damage was noticed");
        });
    }

    /** Each character stands for a byte. */
    private static String damaged(String file, Random random) {
        int from = random.nextInt(file.length());
        int to = Math.min(file.length(), from + 1 + random.nextInt(1 << random.nextInt(7)));
        StringBuilder copy = new StringBuilder(file);
        switch (random.nextInt(8)) {
            case 0 -> copy.setLength(from);
            case 1 -> copy.delete(from, to);
            case 2 -> copy.insert(random.nextInt(file.length()), file, from, to);
            case 3 -> copy.setCharAt(from, (char) random.nextInt(256));
            case 4 -> copy.setCharAt(from, (char) (file.charAt(from) ^ (1 << random.nextInt(8))));
            default -> {
                List<MatchResult> numbers = NUMBER.matcher(file).results().toList();
                if (numbers.isEmpty()) {
                    copy.replace(from, to, "\u00ff".repeat(to - from));
                } else {
                    MatchResult number = numbers.get(random.nextInt(numbers.size()));
                    copy.replace(number.start(), number.end(), ODD_NUMBERS.get(random.nextInt(ODD_NUMBERS.size())));
                }
            }
        }
        return copy.toString();
    }
}
