package org.evobeat.core.detect;

import java.util.function.DoubleToIntFunction;
import org.evobeat.core.signal.Biquad;
import org.evobeat.core.signal.Section;

/** The filters and spans of Pan and Tompkins's detector at one sampling rate. Spans count samples. */
public final class PanTompkinsPlan {
    public final Biquad highPass;
    public final Biquad lowPass;
    public final int window;
    /** By how much the filters delay the slopes. */
    public final int delay;
    /** How far before a window the level of its signal is taken. */
    public final int baseline;

    public final int refractory;
    /** How long after one peak the next may start to rise. */
    public final int rest;
    /** How long it takes for a peak to be found. */
    public final int settling;
    /** Within this span of a beat, a gentle peak is its T wave. */
    public final int tWave;

    public final int learning;
    /** Neither learning nor search-back waits longer, so that a device has room for the signal in between. */
    public final int longestWait;
    /** How far beyond a record's end the detector runs on. */
    public final int tail;

    public final float second;

    public PanTompkinsPlan(double rate) {
        DoubleToIntFunction samples = seconds -> (int) Math.round(seconds * rate);
        highPass = Section.highPass(2, 5, rate);
        lowPass = Section.lowPass(15, rate);
        window = samples.applyAsInt(0.15);
        delay = samples.applyAsInt(0.04);
        baseline = samples.applyAsInt(0.03);
        refractory = samples.applyAsInt(0.2);
        rest = samples.applyAsInt(0.25);
        settling = samples.applyAsInt(0.3);
        tWave = samples.applyAsInt(0.36);
        learning = samples.applyAsInt(2);
        longestWait = samples.applyAsInt(3);
        tail = samples.applyAsInt(0.5);
        second = (float) rate;
    }

    /** How many samples of the signal and its slopes are read. */
    public int memory() {
        return window + delay + baseline + 1;
    }

    /** The most samples between a beat and the news of it. */
    public int longestDelay() {
        return settling + longestWait + 2;
    }
}
