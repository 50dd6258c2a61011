package org.evobeat.steps;

import java.nio.file.Path;
import java.util.Optional;
import org.evobeat.core.Monitor;

/** What a host does for a running step. */
public interface Context {
    Monitor monitor();

    /** The local file or folder that a location setting names. See {@link Locations} for its forms. */
    Path resolve(String location);

    /** Where a step that declares a view writes it, as one HTML file. Empty if the host shows no views. */
    default Optional<Path> viewFile() {
        return Optional.empty();
    }

    /** Offers a result as a flow variable. Call it from the thread that runs the step. */
    void publish(String name, double value);

    /** Offers a result as a flow variable. Call it from the thread that runs the step. */
    void publish(String name, String value);
}
