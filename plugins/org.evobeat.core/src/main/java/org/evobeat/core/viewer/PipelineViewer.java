package org.evobeat.core.viewer;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.evobeat.core.Monitor;
import org.evobeat.core.classify.Pipeline;
import org.evobeat.core.feature.Segment;
import org.evobeat.core.record.Recording;

/** The viewer of one raw record that a model's own signal path labels. It holds no table of beats. */
public final class PipelineViewer {
    private static final ViewerOptions OPTIONS =
            new ViewerOptions("ECG Viewer", "As the model sees it", "As recorded", ViewerOptions.USUAL_HOURS);

    private PipelineViewer() {}

    public static void write(Pipeline pipeline, Recording raw, Path file, Monitor monitor) {
        List<String> trained = pipeline.model().provenance().patients();
        Optional<Boolean> seen =
                Optional.of(trained.contains(raw.source().patient())).filter(any -> !trained.isEmpty());
        try (Pipeline.Prepared prepared = pipeline.prepare(raw, monitor.part(0, 0.5))) {
            Recording recording = prepared.recording().watchedBy(Monitor.SILENT);
            Entry entry = new Entry(
                    recording,
                    Optional.of(raw).filter(any -> !raw.signal().equals(recording.signal())),
                    Optional.of(new Entry.Labelling(
                            Optional.of(Segment.Anchor.DETECTED),
                            seen,
                            calls -> prepared.label(beat -> calls.accept(call(beat))))));
            new Page(OPTIONS, Optional.of(pipeline.model()), Optional.of(pipeline.measure()))
                    .write(List.of(entry), 0, file, monitor.part(0.5, 1));
        }
    }

    private static Call call(Pipeline.Beat beat) {
        return new Call(
                beat.sample(), beat.label(), beat.confidence(), Optional.empty(), Optional.of(beat.features()), "", "");
    }
}
