package org.evobeat.steps;

/**
 * The value of a file or folder setting is a local path, a {@code knime:} URL, or empty for none. Only
 * workflow-relative URLs mean anything outside KNIME.
 */
public final class Locations {
    public static final String KNIME_URL = "knime://";

    /** Starts a location that is relative to the workflow's folder. What follows is a plain path, not URL-encoded. */
    public static final String WORKFLOW = KNIME_URL + "knime.workflow/";

    /** The workflow's own data area, which KNIME keeps when it saves or exports the workflow. */
    public static final String DATA_AREA = WORKFLOW + "data/";

    private Locations() {}
}
