package org.evobeat.core.describe;

import org.jspecify.annotations.Nullable;

/** All that is remembered of a patient's beats, against which each new one is measured. */
final class Patient {
    private final Rhythm rhythm = new Rhythm();
    private final Shapes shapes = new Shapes();
    private final FeatureRow row = new FeatureRow();
    private final float[] usualP = new float[Beat.P_POINTS];
    private final float[] previousQrs = new float[Beat.QRS_POINTS];
    private final float[] slopes = new float[Beat.QRS_POINTS - 1];
    private final float[] usualSlopes = new float[Beat.QRS_POINTS - 1];
    private float slopeScatter = 0.01f;
    private float previousDifference;
    private float pBeats;
    private float pScatter;
    private float tScatter;
    private float pSteadiness = 0.5f;
    private boolean previousWasUsual;
    private boolean known;

    /** Measures a beat, given the next one if there is any, and then learns from it. The array is reused. */
    float[] describe(Beat beat, @Nullable Beat next) {
        float before = beat.intervalBefore;
        float after = next == null ? Float.NaN : next.intervalBefore;
        rhythm.describe(before, after, row);
        float prematurity = rhythm.prematurity(before);
        boolean onTime = !(prematurity <= Rhythm.EARLY);
        Shape own = shapes.of(beat);
        if (!known) {
            meet(beat, own);
        }
        Shape usual = shapes.usual();
        float difference = Waves.difference(beat.qrs, usual.qrs);
        describeQrs(beat, usual, difference);
        describeNeighbours(beat, next, usual);
        float tChange = describeT(beat, usual);
        Waves.slopes(beat.qrs, slopes);
        Waves.slopes(usual.qrs, usualSlopes);
        float mismatch = 1 - Waves.match(slopes, usualSlopes);
        row.set(BeatFeature.SLOPE_DIFFERENCE, Waves.difference(slopes, usualSlopes));
        row.set(BeatFeature.SLOPE_SURPRISE, mismatch / (slopeScatter + 0.002f));
        row.set(
                BeatFeature.WHOLE_SURPRISE,
                Waves.root(Waves.root(difference / (shapes.scatter() + 0.002f))
                        * tChange
                        / (tScatter + 0.004f * usual.height)));
        float pChange = Waves.distance(beat.pWave, usualP);
        float pMatch = Waves.match(beat.pWave, usualP);
        row.set(BeatFeature.P_MATCH, pMatch);
        row.set(BeatFeature.P_SURPRISE, pChange / (pScatter + 0.002f * usual.height));
        row.set(BeatFeature.P_STEADINESS, pSteadiness);
        row.set(BeatFeature.NEXT_P_MATCH, next == null ? Float.NaN : Waves.match(next.pWave, usualP));

        own.learn(beat, prematurity, after / before, pMatch);
        row.set(BeatFeature.SHAPE_PREMATURITY, own.prematurity);
        row.set(BeatFeature.SHAPE_PAUSE, own.pause);
        row.set(BeatFeature.SHAPE_P_MATCH, own.pMatch);
        row.set(BeatFeature.SHAPE_WIDTH, own.bluntness / usual.bluntness);
        row.set(BeatFeature.SHAPE_DIFFERENCE, Waves.difference(own.qrs, usual.qrs));
        row.set(BeatFeature.SHAPE_T_CHANGE, Waves.distance(own.tWave, usual.tWave) / usual.height);
        shapes.learned(own, difference, onTime);
        row.set(BeatFeature.SHAPE_SHARE, shapes.share(own.weight == 0 ? usual : own));

        boolean isUsual = own == usual || difference < 0.12f;
        if (isUsual && onTime && rhythm.isLeisurely(before)) {
            learnOrdinaryWaves(beat, pChange, pMatch, tChange);
            slopeScatter = Waves.follow(slopeScatter, Math.min(mismatch, 4 * slopeScatter + 0.01f), 0.08f);
        }
        rhythm.learn(before, after, isUsual && previousWasUsual);
        System.arraycopy(beat.qrs, 0, previousQrs, 0, Beat.QRS_POINTS);
        previousDifference = difference;
        previousWasUsual = isUsual;
        return row.values;
    }

    /** The first beat has only itself to be measured against. */
    private void meet(Beat beat, Shape own) {
        own.learn(beat, 1, 1, 1);
        System.arraycopy(beat.qrs, 0, previousQrs, 0, Beat.QRS_POINTS);
        System.arraycopy(beat.pWave, 0, usualP, 0, Beat.P_POINTS);
        pScatter = 0.02f * beat.height;
        tScatter = 0.04f * beat.height;
        known = true;
    }

    private void describeQrs(Beat beat, Shape usual, float difference) {
        row.set(BeatFeature.QRS_WIDTH, beat.width);
        row.set(BeatFeature.WIDTH_RATIO, beat.width / usual.width);
        row.set(BeatFeature.BLUNTNESS, beat.bluntness);
        row.set(BeatFeature.BLUNTNESS_RATIO, beat.bluntness / usual.bluntness);
        row.set(BeatFeature.HEIGHT_RATIO, beat.height / usual.height);
        row.set(BeatFeature.AREA_RATIO, beat.area / usual.area);
        row.set(BeatFeature.SLOPE_RATIO, beat.slope / usual.slope);
        row.set(BeatFeature.QRS_MATCH, Waves.match(beat.qrs, usual.qrs));
        row.set(BeatFeature.QRS_DIFFERENCE, difference);
        row.set(BeatFeature.QRS_SURPRISE, difference / (shapes.scatter() + 0.002f));
        float energy = Waves.energy(beat.qrs) + Waves.energy(usual.qrs) + Waves.TINY;
        row.set(
                BeatFeature.ONSET_DIFFERENCE,
                Waves.squaredDistance(beat.qrs, usual.qrs, 0, Beat.ONSET_POINTS) / energy);
        row.set(
                BeatFeature.END_DIFFERENCE,
                Waves.squaredDistance(beat.qrs, usual.qrs, Beat.QRS_POINTS - Beat.ONSET_POINTS, Beat.QRS_POINTS)
                        / energy);
        float sign = Waves.reach(usual.qrs, 1) >= Waves.reach(usual.qrs, -1) ? 1 : -1;
        row.set(BeatFeature.MAIN_WAVE, Waves.reach(beat.qrs, sign) / (Waves.reach(usual.qrs, sign) + Waves.TINY));
        row.set(
                BeatFeature.OPPOSITE_WAVE,
                (Waves.reach(beat.qrs, -sign) - Waves.reach(usual.qrs, -sign)) / usual.height);
        row.set(BeatFeature.USUAL_BLUNTNESS, usual.bluntness);
        row.set(BeatFeature.NOISE, beat.noise / beat.height);
        row.set(BeatFeature.RECENT_NOISE, shapes.scatter());
    }

    private void describeNeighbours(Beat beat, @Nullable Beat next, Shape usual) {
        float fromPrevious = Waves.difference(beat.qrs, previousQrs);
        row.set(BeatFeature.PREVIOUS_DIFFERENCE, fromPrevious);
        row.set(
                BeatFeature.NEIGHBOUR_DIFFERENCE,
                next == null ? fromPrevious : Math.min(fromPrevious, Waves.difference(beat.qrs, next.qrs)));
        row.set(
                BeatFeature.NEIGHBOURS_ODDNESS,
                next == null
                        ? previousDifference
                        : Math.min(previousDifference, Waves.difference(next.qrs, usual.qrs)));
    }

    private float describeT(Beat beat, Shape usual) {
        float change = Waves.distance(beat.tWave, usual.tWave);
        row.set(BeatFeature.T_MATCH, Waves.match(beat.tWave, usual.tWave));
        row.set(BeatFeature.T_DIFFERENCE, change / usual.height);
        row.set(BeatFeature.T_SURPRISE, change / (tScatter + 0.004f * usual.height));
        row.set(BeatFeature.T_HEIGHT, Waves.root(Waves.energy(beat.tWave) / Beat.T_POINTS) / beat.height);
        // A ventricle that is excited the wrong way round also recovers the wrong way round.
        float tShift = (Waves.sum(beat.tWave) - Waves.sum(usual.tWave)) / (Beat.T_POINTS * usual.height);
        row.set(BeatFeature.DISCORDANCE, beat.netArea > usual.netArea ? -tShift : tShift);
        return change;
    }

    private void learnOrdinaryWaves(Beat beat, float pChange, float pMatch, float tChange) {
        pBeats = Math.min(25, pBeats + 1);
        Waves.follow(usualP, beat.pWave, 1 / pBeats);
        pScatter = Waves.follow(pScatter, Math.min(pChange, 3 * pScatter + 0.01f * beat.height), 0.08f);
        tScatter = Waves.follow(tScatter, Math.min(tChange, 3 * tScatter + 0.01f * beat.height), 0.08f);
        pSteadiness = Waves.follow(pSteadiness, pMatch, 0.1f);
    }
}
