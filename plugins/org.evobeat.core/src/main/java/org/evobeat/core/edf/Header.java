package org.evobeat.core.edf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.io.TextFile;

/**
 * A file's header, checked against the file's size.
 *
 * @param width the bytes of a sample: 2 in EDF, 3 in BDF
 * @param seconds the duration of a data record
 */
record Header(
        int width,
        boolean discontinuous,
        long dataStart,
        long records,
        long recordBytes,
        BigDecimal seconds,
        List<Signal> signals) {
    static final int VERSION_BYTES = 8;

    private static final int BLOCK = 256;
    private static final int MAX_SIGNALS = 2048;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?0*[012]?\\d)?");

    /** Whether a file starts with the version field of EDF or of BDF. */
    static boolean isVersion(byte[] start) {
        return new String(start, 0, Math.min(start.length, VERSION_BYTES), ISO_8859_1).matches("0[ \\x00]{7}|.BIOSEMI");
    }

    static Header read(Bytes file, Consumer<String> warn) {
        long size = file.size();
        if (size < BLOCK) {
            throw new BadInputException(
                    "it is cut off: an EDF header has at least 256 bytes, and the file has " + size);
        }
        byte[] fixed = file.copy(0, BLOCK);
        if (!isVersion(fixed) && !text(fixed, 0, VERSION_BYTES).matches("0\\.?0*")) {
            throw new BadInputException("it is no EDF or BDF file: it starts with neither 0 nor BIOSEMI");
        }
        int width = text(fixed, 1, 7).equals("BIOSEMI") ? 3 : 2;
        long count = whole(text(fixed, 252, 4), "the number of signals");
        if (count < 1 || count > MAX_SIGNALS) {
            throw new BadInputException("it declares " + count + " signals, where 1 to " + MAX_SIGNALS + " are read");
        }
        long headerBytes = BLOCK * (count + 1);
        if (size < headerBytes) {
            throw new BadInputException("it is cut off within the header of its " + count + " signals");
        }
        List<Signal> signals = signals(file.copy(BLOCK, BLOCK * (int) count), (int) count, width);
        long recordBytes = width * signals.stream().mapToLong(Signal::samples).sum();
        if (recordBytes == 0) {
            throw new BadInputException("its data records hold no samples");
        }
        String seconds = text(fixed, 244, 8);
        if (seconds.contains(",")
                || signals.stream().flatMap(signal -> signal.limits().stream()).anyMatch(text -> text.contains(","))) {
            warn.accept("its header has commas in numbers, which are read as decimal points");
        }
        long start = dataStart(text(fixed, 184, 8), headerBytes, size, recordBytes, warn);
        return new Header(
                width,
                text(fixed, 192, 44).matches("[EB]DF\\+D.*"),
                start,
                records(text(fixed, 236, 8), size - start, recordBytes, warn),
                recordBytes,
                number(seconds, "the duration of a data record"),
                signals);
    }

    /** Each field stands for all signals before the next field does. */
    private static List<Signal> signals(byte[] fields, int count, int width) {
        List<Signal> signals = new ArrayList<>();
        long offset = 0;
        for (int i = 0; i < count; i++) {
            String written = text(fields, 16 * i, 16);
            String label = written.isEmpty() ? "signal " + (i + 1) : written;
            int within = 8 * i;
            long samples = whole(text(fields, 216 * count + within, 8), "the number of samples of channel " + label);
            if (samples < 0) {
                throw new BadInputException("channel " + label + " has " + samples + " samples in a data record");
            }
            List<String> limits = IntStream.of(104, 112, 120, 128)
                    .mapToObj(field -> text(fields, field * count + within, 8))
                    .toList();
            signals.add(new Signal(label, units(fields, 96 * count + within), limits, (int) samples, offset));
            offset += samples * width;
        }
        return List.copyOf(signals);
    }

    /** The format allows only ASCII, but writers put in the micro sign of DOS and of Shift JIS too. */
    private static String units(byte[] fields, int at) {
        return text(fields, at, 8).replaceFirst("^(\u00e6|\u0192\u00ca)V$", "uV");
    }

    /** Where the header misstates its own size, only the size that leaves whole data records can be right. */
    private static long dataStart(String field, long computed, long size, long recordBytes, Consumer<String> warn) {
        long declared = field.matches("\\+?\\d+") ? Long.parseLong(field) : -1;
        if (declared == computed) {
            return computed;
        }
        boolean computedFits = (size - computed) % recordBytes == 0;
        boolean declaredFits = declared > computed && declared < size && (size - declared) % recordBytes == 0;
        String doubt =
                "its header gives its own size as \"" + field + "\", where its signals need " + computed + " bytes";
        if (computedFits == declaredFits) {
            throw new BadInputException(doubt + ", so it is not known where the samples start");
        }
        long start = computedFits ? computed : declared;
        warn.accept(doubt + ". The samples are read from byte " + start + ", which fits the file's size");
        return start;
    }

    private static long records(String field, long dataBytes, long recordBytes, Consumer<String> warn) {
        long present = dataBytes / recordBytes;
        long declared = field.isEmpty() ? -1 : whole(field, "the number of data records");
        if (declared > present) {
            throw new BadInputException("it is cut off: " + Numbers.grouped(declared)
                    + " data records are promised by the header, and " + Numbers.grouped(present) + " are present");
        }
        if (present == 0) {
            throw new BadInputException("it has no data records");
        }
        long records = declared > 0 ? declared : present;
        if (declared <= 0) {
            warn.accept("its header does not count its data records, as if the recording had not been closed. "
                    + Numbers.grouped(present) + " are read");
        }
        if (dataBytes > records * recordBytes) {
            warn.accept(Numbers.grouped(dataBytes - records * recordBytes)
                    + " spare bytes follow the last data record, and are not read");
        }
        return records;
    }

    private static String text(byte[] bytes, int at, int length) {
        return TextFile.decode(Arrays.copyOfRange(bytes, at, at + length))
                .replaceAll("\\p{Cntrl}", " ")
                .strip();
    }

    static BigDecimal number(String field, String what) {
        String text = field.replace(',', '.');
        if (!NUMBER.matcher(text).matches()) {
            throw new BadInputException(what + " is \"" + field + "\", which is no number");
        }
        return new BigDecimal(text);
    }

    private static long whole(String field, String what) {
        double value = number(field, what).doubleValue();
        if (value != Math.rint(value) || Math.abs(value) >= 1e8) {
            throw new BadInputException(what + " is \"" + field + "\", which is no whole number of up to eight digits");
        }
        return (long) value;
    }

    double rate(Signal signal) {
        return BigDecimal.valueOf(signal.samples())
                .divide(seconds, MathContext.DECIMAL128)
                .doubleValue();
    }

    long position(long record, Signal signal) {
        return dataStart + record * recordBytes + signal.offset();
    }

    List<Signal> annotationSignals() {
        return signals.stream()
                .filter(signal -> signal.holdsAnnotations() && signal.samples() > 0)
                .toList();
    }
}
