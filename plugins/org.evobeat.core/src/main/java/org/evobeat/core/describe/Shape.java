package org.evobeat.core.describe;

/** A running template of the beats of one shape, with how such beats tend to be timed. */
final class Shape {
    final float[] qrs = new float[Beat.QRS_POINTS];
    final float[] tWave = new float[Beat.T_POINTS];
    /** Its beats, with the older ones counting less. 0 for a template that is not in use. */
    float weight;

    float height;
    float slope;
    float area;
    float netArea;
    float width;
    float bluntness;
    float prematurity;
    float pause;
    float pMatch;

    /** The first beats count fully, so that a new template soon stands for its kind. */
    void learn(Beat beat, float beatPrematurity, float beatPause, float beatPMatch) {
        if (weight == 0) {
            prematurity = 1;
            pause = 1;
        }
        weight++;
        float pace = Math.max(0.08f, 1 / weight);
        Waves.follow(qrs, beat.qrs, pace);
        Waves.follow(tWave, beat.tWave, pace);
        height = Waves.follow(height, beat.height, pace);
        slope = Waves.follow(slope, beat.slope, pace);
        area = Waves.follow(area, beat.area, pace);
        netArea = Waves.follow(netArea, beat.netArea, pace);
        width = Waves.follow(width, beat.width, pace);
        bluntness = Waves.follow(bluntness, beat.bluntness, pace);
        float slowPace = Math.max(0.04f, 1 / weight);
        prematurity = Waves.follow(prematurity, Math.min(1.2f, beatPrematurity), slowPace);
        pause = Waves.follow(pause, Math.min(2.5f, beatPause), slowPace);
        pMatch = Waves.follow(pMatch, beatPMatch, slowPace);
    }

    /** The usual beat is common, on time and sharp. In bigeminy, the last two decide. */
    float claimToBeUsual() {
        float timely = Math.min(1, prematurity) / Math.max(1, Waves.root(pause));
        return weight * (timely * timely) * (timely * timely) / (bluntness * bluntness + Waves.TINY);
    }
}
