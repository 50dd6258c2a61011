package org.evobeat.core.weka;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.evobeat.core.BadInputException;

/** Weka's own format for a trained model: Java serialization, compressed with gzip. */
final class Serialized {
    /** As base64 this fits into the largest {@code model.json}. */
    private static final int MAX_PACKED_BYTES = 44 << 20;

    private static final int MAX_BYTES = 256 << 20;
    private static final String ADVICE = ". Learn fewer or smaller trees";

    private Serialized() {}

    static byte[] pack(Object model) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new Canonical(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
            out.writeObject(model);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (StackOverflowError e) {
            throw new BadInputException("the Weka model is too deep to store" + ADVICE, e);
        }
        if (bytes.size() > MAX_PACKED_BYTES) {
            throw new BadInputException("the Weka model takes more than " + (MAX_PACKED_BYTES >> 20) + " MB" + ADVICE);
        }
        return bytes.toByteArray();
    }

    static Object unpack(byte[] packed) {
        byte[] bytes = inflate(packed);
        AllowList filter = new AllowList(bytes.length);
        try (ObjectInputStream in = new GuardedStream(new ByteArrayInputStream(bytes))) {
            in.setObjectInputFilter(filter);
            return requireNonNull(in.readObject());
        } catch (ClassNotFoundException e) {
            throw new BadInputException(
                    "the Weka model holds a " + e.getMessage() + ", which is not on the list of allowed classes", e);
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw new BadInputException(
                    "the Weka model " + filter.refusal().orElse("is damaged, or is from another version of Weka"), e);
        }
    }

    private static byte[] inflate(byte[] packed) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            // Its objects take several times the room of their bytes.
            int limit = (int) Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / 8);
            byte[] bytes = in.readNBytes(limit);
            if (in.read() >= 0) {
                throw new BadInputException("the Weka model unpacks to more than " + (limit >> 20) + " MB"
                        + (limit < MAX_BYTES ? ", an eighth of Java's memory" : "") + ADVICE);
            }
            return bytes;
        } catch (IOException e) {
            throw new BadInputException("the Weka model is damaged or cut off", e);
        }
    }

    /** Writes equal texts as one object, so that the bytes do not depend on where a table's texts came from. */
    private static final class Canonical extends ObjectOutputStream {
        Canonical(OutputStream out) throws IOException {
            super(out);
            enableReplaceObject(true);
        }

        @Override
        protected Object replaceObject(Object object) {
            return object instanceof String text ? text.intern() : object;
        }
    }
}
