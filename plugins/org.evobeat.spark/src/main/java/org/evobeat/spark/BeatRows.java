package org.evobeat.spark;

import org.evobeat.core.classify.BeatCsv;
import org.evobeat.core.classify.Pipeline;
import org.evobeat.core.evaluate.Predictor;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.TableSpec;

/** The table of beats: the record's name, and then the columns of {@link BeatCsv} with the same values. */
final class BeatRows {
    static final TableSpec COLUMNS = TableSpec.of(
            ColumnSpec.text(Beats.RECORD),
            ColumnSpec.integer(Beats.SAMPLE),
            ColumnSpec.text(Beats.LABEL),
            ColumnSpec.number(Predictor.CONFIDENCE),
            ColumnSpec.text(Predictor.REASON),
            ColumnSpec.number("seconds"),
            ColumnSpec.text("noisy"),
            ColumnSpec.text(Predictor.RULE));

    private BeatRows() {}

    static void add(String record, Pipeline.Beat beat, ParquetFile file) {
        file.add(
                record,
                beat.sample(),
                beat.label(),
                BeatCsv.rounded(beat.confidence()),
                beat.reason(),
                BeatCsv.rounded(beat.seconds()),
                beat.noisy() ? Predictor.YES : Predictor.NO,
                beat.rule().orElse(null));
    }
}
