package org.evobeat.spark;

import java.io.Serializable;
import java.util.List;

/** What became of one record. */
sealed interface Outcome extends Serializable {
    Source source();

    record Labelled(Source source, String lead, long beats, List<String> warnings) implements Outcome {}

    record Failed(Source source, String error) implements Outcome {}
}
