package org.evobeat.steps;

/** An input or output of a node. Only inputs can be optional, and only outputs can be figures. */
public record Port(Kind kind, String name, String description, boolean optional) {
    /** What flows through a port. Recordings and beats are both tables. */
    public enum Kind {
        TABLE,
        MODEL,
        FIGURE
    }

    public static Port table(String name, String description) {
        return new Port(Kind.TABLE, name, description, false);
    }

    public static Port model(String name, String description) {
        return new Port(Kind.MODEL, name, description, false);
    }

    public static Port figure(String name, String description) {
        return new Port(Kind.FIGURE, name, description, false);
    }

    public Port asOptional() {
        return new Port(kind, name, description, true);
    }
}
