package org.evobeat.core.weka;

/** The algorithms of Weka that a model can hold. */
public enum Algorithm {
    JRIP("JRip"),
    J48("J48"),
    RANDOM_FOREST("random forest"),
    LOGISTIC("logistic regression");

    private final String title;

    Algorithm(String title) {
        this.title = title;
    }

    /** Such as "Weka JRip". */
    public String title() {
        return "Weka " + title;
    }
}
