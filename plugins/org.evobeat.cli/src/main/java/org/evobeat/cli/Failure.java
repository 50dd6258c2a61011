package org.evobeat.cli;

import java.util.Optional;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Heap;

/** What went wrong, in one line, and the exit code for it. */
record Failure(String message, int status) {
    static final int BAD_INPUT = 2;
    static final int OTHER = 1;

    /** Ends a command. */
    static final class Exit extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final int status;

        Exit(Failure failure) {
            super(failure.message());
            status = failure.status();
        }
    }

    /** Empty for what can only be a fault in EvoBeat. */
    static Optional<Failure> explain(Throwable problem) {
        if (Stream.iterate(problem, cause -> cause != null, Throwable::getCause)
                .anyMatch(OutOfMemoryError.class::isInstance)) {
            return Optional.of(new Failure(
                    "Java has run out of memory, with a heap of " + Heap.megabytes()
                            + " MB. Give it more, as in JAVA_OPTS=-Xmx" + (Heap.megabytes() / 512 + 1) + "g",
                    OTHER));
        }
        if (problem instanceof Exit exit) {
            return Optional.of(new Failure(String.valueOf(exit.getMessage()), exit.status));
        }
        return problem instanceof BadInputException
                ? Optional.of(new Failure(String.valueOf(problem.getMessage()), BAD_INPUT))
                : Optional.empty();
    }

    /** Also puts a fault in one line, with the place that a bug report needs. */
    static Failure of(Throwable problem) {
        return explain(problem).orElseGet(() -> {
            StackTraceElement[] trace = problem.getStackTrace();
            return new Failure("EvoBeat failed with " + problem + (trace.length == 0 ? "" : " in " + trace[0]), OTHER);
        });
    }

    String line() {
        return "error: " + message;
    }
}
