package org.evobeat.core.arff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.evobeat.core.io.TextFile;

/** A file in UTF-16, or with carriage returns for line endings, as the bytes that {@link ArffLine} splits. */
final class ArffBytes extends InputStream {
    private static final int CHUNK = 1 << 14;
    private static final Pattern LONE_RETURN = Pattern.compile("\r[^\r\n]");

    private final Reader text;
    private final Charset charset;
    private final char[] chars = new char[CHUNK + 1];
    private InputStream ready = InputStream.nullInputStream();
    private boolean afterReturn;

    private ArffBytes(Reader text, Charset charset) {
        this.text = text;
        this.charset = charset;
    }

    /** Most files need no more than their byte-order mark skipped. */
    static InputStream open(Path file) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file));
        try {
            in.mark(CHUNK);
            byte[] start = in.readNBytes(CHUNK);
            in.reset();
            if (TextFile.isUtf16(start)) {
                return new ArffBytes(new InputStreamReader(in, UTF_16), UTF_8);
            }
            String latin = new String(start, ISO_8859_1);
            in.skipNBytes(latin.startsWith("\u00ef\u00bb\u00bf") ? 3 : 0);
            return LONE_RETURN.matcher(latin).find()
                    ? new ArffBytes(new InputStreamReader(in, ISO_8859_1), ISO_8859_1)
                    : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    @Override
    public int read() throws IOException {
        return fill() ? ready.read() : -1;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        return length == 0 ? 0 : fill() ? ready.read(into, from, length) : -1;
    }

    private boolean fill() throws IOException {
        while (ready.available() == 0) {
            int size = text.read(chars, 0, CHUNK);
            if (size < 0) {
                return false;
            }
            if (Character.isHighSurrogate(chars[size - 1])) {
                size += Math.max(0, text.read(chars, size, 1));
            }
            int from = afterReturn && chars[0] == '\n' ? 1 : 0;
            afterReturn = chars[size - 1] == '\r';
            ready = new ByteArrayInputStream(new String(chars, from, size - from)
                    .replace("\r\n", "\n")
                    .replace('\r', '\n')
                    .getBytes(charset));
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
