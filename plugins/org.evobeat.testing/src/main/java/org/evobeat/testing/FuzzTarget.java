package org.evobeat.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A parser as {@link Damage} and the {@code fuzz} script try it. Whatever the bytes, it must return or refuse them as
 * bad input. The script needs a public class with a public constructor that takes nothing.
 */
public interface FuzzTarget {
    /** Small, valid inputs that between them use all of the format. */
    List<byte[]> seeds(Path scratch) throws IOException;

    /** Reads the bytes, and uses the result as the product would. The folder is the same for each call. */
    void read(byte[] bytes, Path scratch) throws IOException;

    /** Whether the bytes were read, and not refused. Any other failure passes through. */
    default boolean accepts(byte[] bytes, Path scratch) throws IOException {
        try {
            read(bytes, scratch);
            return true;
        } catch (RuntimeException e) {
            // The core's tests depend on this module, so it cannot see the core's classes.
            if (e.getClass().getName().equals("org.evobeat.core.BadInputException")) {
                return false;
            }
            throw e;
        }
    }
}
