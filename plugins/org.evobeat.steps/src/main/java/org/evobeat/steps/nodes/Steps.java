package org.evobeat.steps.nodes;

import java.util.List;
import org.evobeat.steps.Step;

/** Every step. A new node needs its step and a line here. */
public final class Steps {
    private static final List<Step> ALL = List.of(
            new WfdbReaderStep(),
            new EcgFileReaderStep(),
            new EcgSimulatorStep(),
            new ArffWriterStep(),
            new ModelReaderStep(),
            new ModelWriterStep(),
            new AnnotationWriterStep(),
            new EcgToTableStep(),
            new TableToEcgStep(),
            new ButterworthFilterStep(),
            new BaselineRemoverStep(),
            new WaveletDenoiserStep(),
            new ResamplerStep(),
            new NoiseMixerStep(),
            new QrsDetectorStep(),
            new SddDetectorStep(),
            new BeatSegmenterStep(),
            new BeatFeaturesStep(),
            new HrvFeaturesStep(),
            new WaveletFeaturesStep(),
            new BeatPartitionerStep(),
            new ClassBalancerStep(),
            new PsoFeatureSelectorStep(),
            new RuleLearnerStep(),
            new NeuralNetworkLearnerStep(),
            new PairwiseEnsembleLearnerStep(),
            new GeneticProgrammingLearnerStep(),
            new WekaLearnerStep(),
            new BeatPredictorStep(),
            new BeatScorerStep(),
            new Ec57ScorerStep(),
            new TreeScorerStep(),
            new ModelComparerStep(),
            new EcgViewerStep(),
            new SpectrumPlotStep(),
            new DetectionComparerStep(),
            new EdgeExporterStep());

    private Steps() {}

    public static List<Step> all() {
        return ALL;
    }

    public static Step byId(String id) {
        return ALL.stream()
                .filter(step -> step.info().id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
