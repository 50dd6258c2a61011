package org.evobeat.spark;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** What the driver prints. The tables have the rest. */
record Messages(PrintWriter out, PrintWriter err) {
    private static final int MOST_SHOWN = 10;

    void report(Job.Result result) {
        List<String> warnings = new ArrayList<>(result.folderWarnings());
        List<String> errors = new ArrayList<>();
        long beats = 0;
        for (Outcome outcome : result.outcomes()) {
            if (outcome instanceof Outcome.Labelled done) {
                warnings.addAll(done.warnings());
                beats += done.beats();
            } else if (outcome instanceof Outcome.Failed failed) {
                errors.add(failed.source().name() + ": " + failed.error());
            }
        }
        warnings.stream().limit(MOST_SHOWN).forEach(warning -> err.println("warning: " + printable(warning)));
        if (warnings.size() > MOST_SHOWN) {
            err.println("warning: all " + warnings.size() + " warnings are in " + result.folder() + "/warnings");
        }
        errors.stream().limit(MOST_SHOWN).forEach(this::error);
        int total = result.outcomes().size();
        if (!errors.isEmpty()) {
            error(errors.size() + " of " + total + " records failed. They are in " + result.folder() + "/failures");
        }
        out.println("Labelled " + beats + " beats of " + (total - errors.size()) + " of " + total + " records into "
                + result.folder());
    }

    void error(String message) {
        err.println("error: " + printable(message));
    }

    /** A name from a file must not move the cursor or recolour the screen. */
    private static String printable(String message) {
        return message.replaceAll("[\\p{Cc}\\p{Cf}]", "?");
    }
}
