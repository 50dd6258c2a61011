package org.evobeat.core.load;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import org.evobeat.core.feature.Segment;
import org.evobeat.core.feature.WaveletFeatures;
import org.evobeat.core.hrv.HrvFeature;
import org.evobeat.core.signal.Wavelet;

/** The text of small model files: each kind of classifier, and between them each step of a signal path. */
final class SmallModels {
    private static final String RULES = """
            'name': 'list', 'rules': [
              {'if': [{'feature': 'FIRST', 'atLeast': -0.5, 'below': 2}], 'then': 'V', 'covered': 9, 'correct': 8},
              {'if': [], 'then': 'N', 'covered': 20, 'correct': 19}]""";
    private static final String LAYERS = """
            'layers': [
              {'length': 2, 'channels': 1, 'side': 0, 'units': 2, 'width': 1, 'stride': 1, 'pool': 2, 'weights': '%4'},
              {'length': 1, 'channels': 2, 'side': 0, 'units': 3, 'width': 1, 'stride': 1, 'pool': 1, 'weights': '%9'}],
            'ranges': [{'low': -1, 'high': 1}, {'low': 0, 'high': 2}, {'low': -5, 'high': 5}]""".replace("%4", weights(4)).replace("%9", weights(9));
    private static final String QRS = "{'node': 'QRS Detector', 'settings': {'method': 'PAN_TOMPKINS'}}";

    static final String LIST = model(
            "{'node': 'QRS Detector', 'settings': {'method': 'EVOBEAT'}},"
                    + "{'node': 'Beat Features', 'settings': {'beats': 'DETECTED', 'version': '1'}}",
            "RR before (s)",
            "RR before / usual RR",
            "'type': 'ruleList', " + RULES);
    static final String CASCADE = model(
            """
            {'node': 'Butterworth Filter', 'settings':
              {'kind': 'BAND_PASS', 'order': '2', 'low': '0.5', 'high': '45', 'phase': 'CAUSAL'}},
            {'node': 'SDD Detector', 'settings':
              {'scope': 'BLOCKS', 'keepPercent': '3', 'blockSeconds': '2', 'radiusSeconds': '0.075'}},
            {'node': 'Resampler', 'settings': {'rate': '125'}},
            {'node': 'Beat Segmenter', 'settings': {'beats': 'DETECTED', 'before': '3', 'after': '4'}}""",
            "peak",
            "after1",
            "'type': 'cascade', 'normal': 'N', 'gate': {'voters': [{" + RULES + "}, {" + RULES + "}]},"
                    + "'stages': [{'label': 'V', " + RULES + "}]");
    static final String NETWORK = model(QRS + """
            , {'node': 'Baseline Remover', 'settings':
              {'method': 'MEDIAN', 'order': '0', 'chunkSeconds': '0', 'qrsSeconds': '0.2', 'waveSeconds': '0.6'}},
            {'node': 'Beat Segmenter', 'settings': {'beats': 'DETECTED', 'before': '3', 'after': '4',
              'length': 'MEAN_RR', 'paddedLength': '8', 'scaling': 'ZERO_TO_ONE', 'prematureDeviations': '1'}}""", "paddedPlace1", "premature", """
            'type': 'network', 'classes': ['N', 'S', 'V'], 'signalInputs': 2,
            'inputs': [{'feature': 0, 'offset': 0, 'scale': 1, 'usual': 0},
              {'feature': 1, 'offset': 0.5, 'scale': 2, 'usual': 0}],
            'vote': {'sureEnough': 0.9, 'mainWeight': 1, 'pairs': [{'first': 0, 'second': 2, 'weight': 0.5,""" + LAYERS + "}]}, " + LAYERS);
    static final String TREES = model(
            QRS + ", {'node': 'HRV Features', 'settings':"
                    + " {'beats': 'DETECTED', 'intervals': '8', 'spectrum': 'STREAMING', 'version': '1'}}",
            HrvFeature.columns().get(0),
            HrvFeature.columns().get(1),
            """
            'type': 'trees', 'inputs': [{'feature': 'FIRST', 'logarithmic': true, 'centre': 1, 'scale': 2}],
            'trees': [{'class': 'N', 'bias': 0.5, 'terms': [{'weight': 2, 'expression': 'if x0 sin x0 / 1.5 x0'}]},
              {'class': 'V', 'bias': -1, 'terms': []}]""");
    static final String WHOLE_RECORD =
            model(QRS + """
            , {'node': 'Wavelet Denoiser', 'settings':
              {'wavelet': 'SYM10', 'levels': '2', 'shrinkage': 'SOFT', 'strength': '1', 'baselineCutoff': '0.5'}},
            {'node': 'Baseline Remover', 'settings':
              {'method': 'POLYNOMIAL_CHUNKS', 'order': '3', 'chunkSeconds': '2', 'qrsSeconds': '0', 'waveSeconds': '0'}},
            {'node': 'Butterworth Filter', 'settings':
              {'kind': 'NOTCH', 'order': '2', 'low': '49', 'high': '51', 'phase': 'ZERO_PHASE'}},
            {'node': 'Wavelet Features', 'settings':
              {'beats': 'DETECTED', 'before': '8', 'after': '8', 'wavelet': 'SYM10', 'levels': '2'}}""", waveletFeature(0), waveletFeature(1), "'type': 'vote', 'voters': [{" + RULES + "}]");
    static final String NOMINAL = model("", "colour", "size", "'type': 'ruleList', " + RULES)
            .replaceFirst("\"signalPath\".*", "\"noSignalPathBecause\": \"it is small\",")
            .replace("{\"name\": \"colour\"}", "{\"name\": \"colour\", \"values\": [\"red\", \"blue\"]}")
            .replace("\"atLeast\": -0.5, \"below\": 2", "\"oneOf\": [\"blue\"]");

    static final List<String> ALL = List.of(LIST, CASCADE, NETWORK, TREES, WHOLE_RECORD, NOMINAL);

    private SmallModels() {}

    private static String model(String steps, String first, String second, String classifier) {
        return ("""
                {'format': 'evobeat-model', 'formatVersion': 1,
                'provenance': {'evobeatVersion': '0', 'learner': 'hand', 'settings': {'seed': '1'}, 'rows': 29,
                  'patients': ['100'], 'dataSha256': ''},
                'signalPath': {'rate': 180, 'steps': [STEPS]},
                'features': [{'name': 'FIRST'}, {'name': 'SECOND'}],
                'classifier': {""" + classifier + "}}")
                .replace("STEPS", steps)
                .replace("FIRST", first)
                .replace("SECOND", second)
                .replace('\'', '"');
    }

    private static String waveletFeature(int index) {
        return new WaveletFeatures(Segment.Anchor.DETECTED, 8, 8, Wavelet.SYM10, 2)
                .featureNames()
                .get(index);
    }

    static String weights(int count) {
        ByteBuffer bytes = ByteBuffer.allocate(count * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        new Random(count).doubles(count, -1, 1).forEach(weight -> bytes.putFloat((float) weight));
        return Base64.getEncoder().encodeToString(bytes.array());
    }
}
