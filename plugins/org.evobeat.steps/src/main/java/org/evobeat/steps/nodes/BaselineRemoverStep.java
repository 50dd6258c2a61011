package org.evobeat.steps.nodes;

import java.util.List;
import java.util.Map;
import org.evobeat.core.signal.BaselineRemover;
import org.evobeat.core.signal.BaselineRemover.Method;
import org.evobeat.core.table.TableSpec;
import org.evobeat.steps.Context;
import org.evobeat.steps.Inputs;
import org.evobeat.steps.Port;
import org.evobeat.steps.PortData;
import org.evobeat.steps.Setting;
import org.evobeat.steps.Setting.Choice;
import org.evobeat.steps.Settings;
import org.evobeat.steps.Step;
import org.evobeat.steps.StepInfo;

/** The Baseline Remover. */
public final class BaselineRemoverStep implements Step {
    private static final Setting<Method> METHOD = Setting.choice(
                    "method",
                    "Method",
                    Method.MEDIAN,
                    new Choice(
                            Method.MEDIAN,
                            "Median",
                            "Two running medians, one after the other. A device can run this."),
                    new Choice(
                            Method.POLYNOMIAL,
                            "Polynomial",
                            "One polynomial for the whole record. It suits short records, and cannot be exported."),
                    new Choice(
                            Method.POLYNOMIAL_CHUNKS,
                            "Polynomial in chunks",
                            "A polynomial for each chunk. The signal jumps where two meet. It cannot be exported."))
            .described("How the baseline is estimated.");
    private static final Setting<Double> QRS = window("qrsSeconds", "Window for QRS and P (s)", 0.2)
            .described("The first median passes over QRS complexes and P waves, if this is twice their width.");
    private static final Setting<Double> WAVE = window("waveSeconds", "Window for T waves (s)", 0.6)
            .described("The second passes over T waves. On a device, the signal is late by half of both windows.");
    private static final Setting<Integer> ORDER = Setting.integer("order", "Order", 10, 0, BaselineRemover.MAX_ORDER)
            .described("A higher order follows faster wander, and in the end the beats themselves.")
            .when(METHOD, Method.POLYNOMIAL, Method.POLYNOMIAL_CHUNKS);
    private static final Setting<Double> CHUNK = Setting.number(
                    "chunkSeconds", "Chunk length (s)", 20, 1, BaselineRemover.MAX_CHUNK_SECONDS)
            .described("A last piece of less than half this length joins the chunk before it.")
            .when(METHOD, Method.POLYNOMIAL_CHUNKS);

    private static Setting<Double> window(String key, String title, double seconds) {
        return Setting.number(
                        key, title, seconds, BaselineRemover.MIN_WINDOW_SECONDS, BaselineRemover.MAX_WINDOW_SECONDS)
                .when(METHOD, Method.MEDIAN);
    }

    @Override
    public StepInfo info() {
        return new StepInfo(
                "BaselineRemover",
                BaselineRemover.NODE,
                StepInfo.Group.SIGNAL,
                "Subtracts the baseline's wander, as found by medians or polynomials.",
                """
                Breathing and movement make the signal drift. This node estimates the drift and subtracts it. Unlike a causal high-pass, it leaves the waves in place and does not tilt them. It removes no fast noise.

                A missing sample stays missing, and does not spread.""",
                List.of(Common.RECORDINGS_IN),
                List.of(
                        Port.table("Level recordings", "The same table, with each signal's baseline removed."),
                        SignalSteps.BEFORE_AND_AFTER),
                List.of(METHOD, QRS, WAVE, ORDER, CHUNK));
    }

    @Override
    public Map<Integer, TableSpec> configure(Settings settings, Map<Integer, TableSpec> inputs) {
        return Common.sameRecordings(inputs);
    }

    @Override
    public List<PortData> execute(Settings settings, Inputs inputs, Context context) {
        BaselineRemover remover = new BaselineRemover(
                settings.get(METHOD), settings.get(ORDER), settings.get(CHUNK), settings.get(QRS), settings.get(WAVE));
        return SignalSteps.change(
                BaselineRemover.NODE, inputs.table(0).requireRows("remove the baseline from"), remover::apply, context);
    }
}
