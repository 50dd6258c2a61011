package org.evobeat.core;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Supplier;

/** Something that the user can mend. The message names the cause, and is shown with no stack trace. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Does some work, and names a file or a node in any such error that it meets. */
    public static <T> T about(Object subject, Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw new BadInputException(subject + ": " + e.getMessage(), e);
        }
    }

    public static BadInputException reading(Path file, IOException cause) {
        return new BadInputException("Cannot read " + file + ": " + reason(cause), cause);
    }

    public static BadInputException writing(Path file, IOException cause) {
        return new BadInputException("Cannot write " + file + ": " + reason(cause), cause);
    }

    /** Why a file could not be used, in a few words. */
    public static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (cause instanceof AccessDeniedException) {
            return "access is denied";
        }
        if (cause instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is a file, where a folder is needed";
        }
        if (cause instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName());
    }
}
