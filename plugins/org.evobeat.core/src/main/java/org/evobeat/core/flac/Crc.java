package org.evobeat.core.flac;

/** FLAC's two checks. Bytes that end in their own CRC have a CRC of 0. */
enum Crc {
    HEADER(0x0700),
    FRAME(0x8005);

    @SuppressWarnings("ImmutableEnumChecker")
    private final char[] table = new char[256];

    /** The polynomial stands at the top of sixteen bits, so one loop serves both widths. */
    Crc(int polynomial) {
        for (int value = 0; value < table.length; value++) {
            int crc = value << 8;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = (crc & 0x8000) == 0 ? crc << 1 : (crc << 1) ^ polynomial;
            }
            table[value] = (char) crc;
        }
    }

    int update(int soFar, byte[] bytes, int from, int to) {
        int crc = soFar;
        for (int i = from; i < to; i++) {
            crc = ((crc << 8) & 0xFFFF) ^ table[(crc >> 8) ^ (bytes[i] & 0xFF)];
        }
        return crc;
    }
}
