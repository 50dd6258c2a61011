package org.evobeat.steps;

import java.util.List;
import java.util.Optional;

/**
 * The declaration of one setting, from which both KNIME's dialog and the command line's checks are made. Its key and
 * type are saved in workflows, so they never change. A workflow that lacks it gets the default.
 *
 * @param choices for {@link Kind#CHOICE}: every constant of the enum, whose name is what a workflow saves
 * @param range for numbers, inclusive at both ends
 * @param shownWhen absent for a setting that always applies
 * @param unset what an empty text or a 0 stands for, in a few words for the dialog; empty if they are plain values
 * @param section the heading that it stands under in the dialog; empty for none
 */
public record Setting<T>(
        String key,
        Kind kind,
        String title,
        String description,
        T defaultValue,
        List<Choice> choices,
        Optional<Range> range,
        Optional<Shown> shownWhen,
        String unset,
        String section,
        boolean advanced) {

    /** What a setting holds, and so which widget edits it. */
    public enum Kind {
        /** A {@link Boolean}. */
        FLAG,
        /** An {@link Integer}. */
        INTEGER,
        /** A {@link Double}. */
        NUMBER,
        /** A {@link String}. */
        TEXT,
        /** A constant of an enum. */
        CHOICE,
        /** The name of a text or integer column of the first input table. */
        COLUMN,
        /** A {@link List} of names of columns of the first input table. */
        COLUMNS,
        /** A location, as in {@link Locations}, of a file to read. */
        INPUT_FILE,
        /** A location of a folder to read. */
        INPUT_FOLDER,
        /** A location of a folder to write into, which {@code --out} replaces. */
        OUTPUT_FOLDER
    }

    /** One value of a choice. */
    public record Choice(Enum<?> value, String title, String description) {}

    /** The values that a number may take. */
    public record Range(double min, double max) {}

    /** The values of another setting, a choice, under which this one applies. */
    public record Shown(Setting<?> setting, List<Enum<?>> values) {}

    private static <T> Setting<T> of(
            String key, Kind kind, String title, T value, List<Choice> choices, Optional<Range> range) {
        return new Setting<>(key, kind, title, "", value, choices, range, Optional.empty(), "", "", false);
    }

    public static Setting<Boolean> flag(String key, String title, boolean value) {
        return of(key, Kind.FLAG, title, value, List.of(), Optional.empty());
    }

    public static Setting<Integer> integer(String key, String title, int value, int min, int max) {
        return of(key, Kind.INTEGER, title, value, List.of(), Optional.of(new Range(min, max)));
    }

    public static Setting<Double> number(String key, String title, double value, double min, double max) {
        return of(key, Kind.NUMBER, title, value, List.of(), Optional.of(new Range(min, max)));
    }

    /** Declares a setting that holds a string: text, a column's name or a location. */
    public static Setting<String> text(Kind kind, String key, String title, String value) {
        return of(key, kind, title, value, List.of(), Optional.empty());
    }

    public static Setting<String> text(String key, String title, String value) {
        return text(Kind.TEXT, key, title, value);
    }

    public static Setting<List<String>> columns(String key, String title) {
        return of(key, Kind.COLUMNS, title, List.of(), List.of(), Optional.empty());
    }

    public static <E extends Enum<E>> Setting<E> choice(String key, String title, E value, Choice... choices) {
        return of(key, Kind.CHOICE, title, value, List.of(choices), Optional.empty());
    }

    public Setting<T> described(String text) {
        return new Setting<>(key, kind, title, text, defaultValue, choices, range, shownWhen, unset, section, advanced);
    }

    public Setting<T> when(Setting<?> choice, Enum<?>... values) {
        Optional<Shown> shown = Optional.of(new Shown(choice, List.of(values)));
        return new Setting<>(
                key, kind, title, description, defaultValue, choices, range, shown, unset, section, advanced);
    }

    public Setting<T> unsetMeans(String words) {
        return new Setting<>(
                key, kind, title, description, defaultValue, choices, range, shownWhen, words, section, advanced);
    }

    public Setting<T> in(String heading) {
        return new Setting<>(
                key, kind, title, description, defaultValue, choices, range, shownWhen, unset, heading, advanced);
    }

    public Setting<T> asAdvanced() {
        return new Setting<>(
                key, kind, title, description, defaultValue, choices, range, shownWhen, unset, section, true);
    }
}
