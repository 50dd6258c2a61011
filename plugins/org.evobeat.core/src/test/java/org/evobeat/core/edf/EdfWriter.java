package org.evobeat.core.edf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes files as the specifications describe them. */
final class EdfWriter {
    private final int width;
    private final int records;
    private final String seconds;
    private final List<List<String>> fields = new ArrayList<>();
    private final List<byte[]> data = new ArrayList<>();
    private String kind = "";

    EdfWriter(int width, int records, String seconds) {
        this.width = width;
        this.records = records;
        this.seconds = seconds;
    }

    /** The limits are the physical minimum and maximum, then the digital ones, with spaces between them. */
    EdfWriter signal(String label, String units, String limits, int... samples) {
        byte[] bytes = new byte[samples.length * width];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (samples[i / width] >> 8 * (i % width));
        }
        return add(label, units, limits, bytes);
    }

    /** Each record's lists, with | for byte 20, ~ for byte 21 and $ for byte 0. */
    EdfWriter annotations(String continuity, String... lists) {
        String format = width == 2 ? "EDF" : "BDF";
        kind = format + "+" + continuity;
        int size = 120;
        byte[] bytes = new byte[records * size];
        for (int record = 0; record < records; record++) {
            byte[] text = lists[record]
                    .replace('|', '\u0014')
                    .replace('~', '\u0015')
                    .replace('$', '\0')
                    .getBytes(UTF_8);
            System.arraycopy(text, 0, bytes, record * size, text.length);
        }
        return add(format + " Annotations", "", "-1 1 -32768 32767", bytes);
    }

    private EdfWriter add(String label, String units, String limits, byte[] bytes) {
        List<String> own = new ArrayList<>(List.of(label, "", units));
        own.addAll(Arrays.asList(limits.split(" ")));
        own.addAll(List.of("", Integer.toString(bytes.length / width / records), ""));
        fields.add(own);
        data.add(bytes);
        return this;
    }

    byte[] bytes() {
        StringBuilder header = new StringBuilder(pad(width == 2 ? "0" : "\u00ffBIOSEMI", 8))
                .append(pad("X X X X", 80))
                .append(pad("Startdate X X X X", 80))
                .append("01.01.0100.00.00")
                .append(pad(256 * (fields.size() + 1), 8))
                .append(pad(kind, 44))
                .append(pad(records, 8))
                .append(pad(seconds, 8))
                .append(pad(fields.size(), 4));
        int[] widths = {16, 80, 8, 8, 8, 8, 8, 80, 8, 32};
        for (int field = 0; field < widths.length; field++) {
            for (List<String> signal : fields) {
                header.append(pad(signal.get(field), widths[field]));
            }
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(header.toString().getBytes(ISO_8859_1));
        for (int record = 0; record < records; record++) {
            for (byte[] signal : data) {
                out.write(signal, record * (signal.length / records), signal.length / records);
            }
        }
        return out.toByteArray();
    }

    /** The file with one header field of eight bytes replaced. */
    byte[] bytesWith(int at, String value) {
        byte[] bytes = bytes();
        System.arraycopy(pad(value, 8).getBytes(ISO_8859_1), 0, bytes, at, 8);
        return bytes;
    }

    private static String pad(Object value, int length) {
        return value + " ".repeat(length - value.toString().length());
    }
}
