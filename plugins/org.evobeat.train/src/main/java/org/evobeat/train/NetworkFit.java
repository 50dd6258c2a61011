package org.evobeat.train;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.evobeat.core.detect.Network;

/** Fits the detector's network by Adam on the logistic loss. The same examples always give the same weights. */
final class NetworkFit {
    private static final int UNITS = 24;
    private static final int WIDTH = Network.INPUTS + 2;
    private static final int BATCH = 128;
    private static final float FIRST_STEP = 0.01f;
    private static final float DECAY = 0.04f;

    /** A candidate's evidence, whether it is a beat, and how many candidates it stands for. */
    record Example(float[] evidence, boolean beat, float weight) {}

    /** A row for each unit, and a last one that holds the output's bias. */
    private final float[][] weights = new float[UNITS + 1][WIDTH];

    private final float[][] gradient = new float[UNITS + 1][WIDTH];
    private final float[][] momentum = new float[UNITS + 1][WIDTH];
    private final float[][] variance = new float[UNITS + 1][WIDTH];
    private final float[] activations = new float[UNITS];
    private final Random random = new Random(1);

    NetworkFit() {
        for (int unit = 0; unit < UNITS; unit++) {
            for (int i = 0; i < WIDTH; i++) {
                weights[unit][i] = (float) (0.25 * random.nextGaussian());
            }
        }
    }

    /** Goes on from the present weights. */
    Network train(List<Example> examples, int batches) {
        for (int batch = 0; batch < batches; batch++) {
            for (int i = 0; i < BATCH; i++) {
                addGradient(examples.get(random.nextInt(examples.size())));
            }
            step(FIRST_STEP * Math.min(batch / 200f, 1 - batch / (float) batches));
        }
        return new Network(
                Arrays.stream(weights, 0, UNITS).map(float[]::clone).toArray(float[][]::new), weights[UNITS][0]);
    }

    private void addGradient(Example example) {
        float[] evidence = example.evidence();
        float output = weights[UNITS][0];
        for (int unit = 0; unit < UNITS; unit++) {
            activations[unit] = Math.max(0, Network.activation(weights[unit], evidence));
            output += activations[unit] * weights[unit][WIDTH - 1];
        }
        float error = example.weight() * (float) (1 / (1 + StrictMath.exp(-output)) - (example.beat() ? 1 : 0));
        gradient[UNITS][0] += error;
        for (int unit = 0; unit < UNITS; unit++) {
            if (activations[unit] > 0) {
                float[] own = gradient[unit];
                float back = error * weights[unit][WIDTH - 1];
                for (int i = 0; i < Network.INPUTS; i++) {
                    own[i] += back * evidence[i];
                }
                own[Network.INPUTS] += back;
                own[WIDTH - 1] += error * activations[unit];
            }
        }
    }

    private void step(float size) {
        for (int row = 0; row <= UNITS; row++) {
            for (int i = 0; i < WIDTH; i++) {
                float slope = gradient[row][i] / BATCH;
                gradient[row][i] = 0;
                momentum[row][i] += (slope + 1e-20f - momentum[row][i]) * 0.1f;
                variance[row][i] += (slope * slope + 1e-20f - variance[row][i]) * 0.005f;
                weights[row][i] -= size
                        * (momentum[row][i] / ((float) Math.sqrt(variance[row][i]) + 1e-7f) + DECAY * weights[row][i]);
            }
        }
    }
}
