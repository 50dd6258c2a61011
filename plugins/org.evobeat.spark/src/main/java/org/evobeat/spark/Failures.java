package org.evobeat.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.evobeat.core.BadInputException;

/** Puts what went wrong in one line. */
final class Failures {
    private Failures() {}

    static String describe(Throwable problem) {
        if (problem instanceof OutOfMemoryError) {
            return "Java has run out of memory. Give it more with --executor-memory";
        }
        if (problem instanceof BadInputException
                || problem instanceof IOException
                || problem instanceof UncheckedIOException) {
            return String.valueOf(problem.getMessage());
        }
        StackTraceElement[] trace = problem.getStackTrace();
        return "EvoBeat failed with " + problem + (trace.length == 0 ? "" : " in " + trace[0]);
    }
}
