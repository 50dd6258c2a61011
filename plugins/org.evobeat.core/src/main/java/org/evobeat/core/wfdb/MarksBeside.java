package org.evobeat.core.wfdb;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.evobeat.core.Monitor;
import org.evobeat.core.record.EcgFile;
import org.evobeat.core.record.Mark;

/** WFDB annotation files that belong to a record of any format. */
public final class MarksBeside {
    private MarksBeside() {}

    /** The annotator's file beside a record: for {@code r01.edf}, {@code r01.qrs} or PhysioNet's {@code r01.edf.qrs}. */
    public static Optional<Path> file(EcgFile record, String annotator) {
        return annotator.isEmpty()
                ? Optional.empty()
                : Stream.of(record.name(), String.valueOf(record.path().getFileName()))
                        .map(name -> WfdbRecord.annotationFile(record.path().resolveSibling(name), annotator))
                        .filter(file -> Files.isRegularFile(file) && !file.equals(record.path()))
                        .findFirst();
    }

    /** The marks of a record's annotation file, with their samples counted at {@code rate}. */
    public static List<Mark> read(Path file, EcgFile record, double rate, Monitor monitor) {
        return AnnotationReader.read(file, record.frameRate(), rate, monitor);
    }
}
