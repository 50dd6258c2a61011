package org.evobeat.core.report;

import java.util.Optional;
import org.evobeat.core.evaluate.Certainty;
import org.evobeat.core.evaluate.Scores;
import org.evobeat.core.table.Table;

/** Published figures that a report can set beside ours. Workflows save these names. */
public enum Paper {
    NONE,
    TWO_PHASE,
    STREAMING_NETWORK,
    CNN_ENSEMBLE,
    WAVELET_PSO,
    GENETIC_PROGRAMMING;

    static final String HEADING = "Beside the paper";

    void addTo(HtmlPage page, Scores scores, Certainty certainty, Optional<Table> trees) {
        switch (this) {
            case NONE -> {}
            case TWO_PHASE -> TwoPhasePaper.addTo(page, scores);
            case STREAMING_NETWORK -> NetworkPapers.addStreamingNetwork(page, certainty);
            case CNN_ENSEMBLE -> NetworkPapers.addCnnEnsemble(page, scores);
            case WAVELET_PSO -> NetworkPapers.addWaveletPso(page, scores);
            case GENETIC_PROGRAMMING -> TreesReport.addBesidePaper(page, trees);
        }
        if (this != GENETIC_PROGRAMMING) {
            trees.ifPresent(table -> TreesReport.addAlone(page, table));
        }
    }
}
