package org.evobeat.generator;

import static java.util.stream.Collectors.joining;
import static org.evobeat.generator.Names.literal;
import static org.evobeat.generator.Names.markupLiteral;
import static org.evobeat.generator.Names.type;

import java.util.List;
import java.util.stream.IntStream;
import org.evobeat.steps.Port;
import org.evobeat.steps.Setting;
import org.evobeat.steps.StepInfo;

/** The annotated class from which KNIME builds a step's dialog: a field for each setting, saved under its key. */
final class ParametersSource {
    private static final String HEAD = """
            package org.evobeat.knime.nodes;

            import org.evobeat.knime.internal.FileSelections;
            import org.evobeat.knime.settings.ColumnChoices;
            import org.knime.core.webui.node.dialog.defaultdialog.internal.file.*;
            import org.knime.node.parameters.*;
            import org.knime.node.parameters.layout.*;
            import org.knime.node.parameters.migration.*;
            import org.knime.node.parameters.updates.*;
            import org.knime.node.parameters.widget.choices.*;
            import org.knime.node.parameters.widget.choices.filter.*;
            import org.knime.node.parameters.widget.number.*;
            import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.*;
            import org.knime.node.parameters.widget.text.*;

            /** Generated from the step; do not edit. */
            @LoadDefaultsForAbsentFields
            @SuppressWarnings("unchecked")
            final class $IDParameters implements NodeParameters {
            """;

    /** How many letters of titles fit side by side in a dialog. Longer choices get a drop-down list. */
    private static final int SWITCH_WIDTH = 32;

    private final StepInfo step;
    private final List<String> sections;
    private final StringBuilder types = new StringBuilder();
    private final StringBuilder fields = new StringBuilder();

    private ParametersSource(StepInfo step) {
        this.step = step;
        this.sections = step.settings().stream()
                .map(Setting::section)
                .filter(title -> !title.isEmpty())
                .distinct()
                .toList();
    }

    static String of(StepInfo step) {
        ParametersSource source = new ParametersSource(step);
        source.sections.forEach(source::declareSection);
        step.settings().forEach(source::declareField);
        return HEAD.replace("$ID", step.id()) + source.types + source.fields + "}\n";
    }

    private void declareSection(String title) {
        int index = sections.indexOf(title);
        line(types, "@Section(title = " + literal(title) + ")");
        if (index > 0) {
            line(types, "@After(Section" + (index - 1) + ".class)");
        }
        if (step.settings().stream().filter(s -> s.section().equals(title)).allMatch(Setting::advanced)) {
            line(types, "@Advanced");
        }
        line(types, "interface Section" + index + " {}");
    }

    private void declareField(Setting<?> setting) {
        fields.append('\n');
        line(
                fields,
                "@Widget(title = " + literal(title(setting)) + ", description = " + markupLiteral(setting.description())
                        + ", advanced = " + setting.advanced() + ")");
        if (!setting.section().isEmpty()) {
            line(fields, "@Layout(Section" + sections.indexOf(setting.section()) + ".class)");
        }
        setting.shownWhen().ifPresent(shown -> showWhen(setting.key(), shown));
        setting.range().ifPresent(range -> limit(setting.key(), range));
        line(fields, widgetAndType(setting) + " m_" + setting.key() + " = " + defaultValue(setting) + ";");
    }

    /** A dialog hides descriptions until they are asked for, and only a text field has a placeholder. */
    private static String title(Setting<?> setting) {
        if (setting.unset().isEmpty() || setting.kind() == Setting.Kind.TEXT) {
            return setting.title();
        }
        return setting.title() + (setting.range().isPresent() ? ", 0 for " : ", empty for ") + setting.unset();
    }

    private String widgetAndType(Setting<?> setting) {
        return switch (setting.kind()) {
            case FLAG -> "boolean";
            case INTEGER -> "int";
            case NUMBER -> "double";
            case TEXT -> "@TextInputWidget(placeholder = " + literal(setting.unset()) + ") String";
            case CHOICE -> choice(setting);
            case COLUMN -> columns(setting.key(), "TextOrInteger") + " String";
            // KNIME's own headings, Excludes and Includes, say the opposite of a title such as "Columns to leave out".
            case COLUMNS ->
                columns(setting.key(), "Any")
                        + " @TwinlistWidget(excludedLabel = \"Available\", includedLabel = \"Chosen\") String[]";
            case INPUT_FILE -> "@FileReaderWidget FileSelection";
            // KNIME 5.8 has only the first annotation and 5.11 only the second. Java ignores the one that is missing.
            case INPUT_FOLDER, OUTPUT_FOLDER ->
                "@FolderSelectionWidget @FileSelectionWidget(SingleFileSelectionMode.FOLDER) FileSelection";
        };
    }

    private static String defaultValue(Setting<?> setting) {
        Object value = setting.defaultValue();
        return switch (setting.kind()) {
            case FLAG, INTEGER, NUMBER -> value.toString();
            case TEXT, COLUMN -> literal((String) value);
            case CHOICE -> constant(setting.key(), (Enum<?>) value);
            case COLUMNS ->
                ((List<?>) value).stream().map(name -> literal((String) name)).collect(joining(", ", "{", "}"));
            case INPUT_FILE, INPUT_FOLDER, OUTPUT_FOLDER -> "FileSelections.of(" + literal((String) value) + ")";
        };
    }

    /** KNIME reads titles from annotations, so the dialog has its own enum with the step's names. */
    private String choice(Setting<?> setting) {
        String name = type(setting.key(), "Choice");
        String reference = type(setting.key(), "Field");
        line(types, "enum " + name + " {");
        for (Setting.Choice choice : setting.choices()) {
            line(
                    types,
                    "    @Label(value = " + literal(choice.title()) + ", description = "
                            + markupLiteral(choice.description()) + ") "
                            + choice.value().name() + ",");
        }
        line(types, "}");
        line(types, "interface " + reference + " extends ParameterReference<" + name + "> {}");
        int width = setting.choices().stream().mapToInt(c -> c.title().length()).sum();
        return "@ValueReference(" + reference + ".class) " + (width <= SWITCH_WIDTH ? "@ValueSwitchWidget " : "")
                + name;
    }

    private String columns(String key, String offered) {
        int port = IntStream.range(0, step.inputs().size())
                .filter(index -> step.inputs().get(index).kind() == Port.Kind.TABLE)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(step.name() + " has no input table for " + key));
        String name = type(key, "Columns");
        nest(name, "extends ColumnChoices." + offered, name + "() { super(" + port + "); }");
        return "@ChoicesProvider(" + name + ".class)";
    }

    private void limit(String key, Setting.Range range) {
        String min = type(key, "Min");
        String max = type(key, "Max");
        nest(min, "extends MinValidation", "@Override public double getMin() { return " + range.min() + "; }");
        nest(max, "extends MaxValidation", "@Override public double getMax() { return " + range.max() + "; }");
        line(fields, "@NumberInputWidget(minValidation = " + min + ".class, maxValidation = " + max + ".class)");
    }

    private void showWhen(String key, Setting.Shown shown) {
        String name = type(key, "Shown");
        nest(
                name,
                "implements EffectPredicateProvider",
                "@Override public EffectPredicate init(PredicateInitializer i) { return " + predicate(shown) + "; }");
        line(fields, "@Effect(predicate = " + name + ".class, type = Effect.EffectType.SHOW)");
    }

    /** A choice that is hidden itself shows nothing. */
    private String predicate(Setting.Shown shown) {
        String key = shown.setting().key();
        Setting<?> choice = step.settings().stream()
                .filter(setting -> setting.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(step.name() + " has no setting " + key));
        return "i.getEnum(" + type(key, "Field") + ".class).isOneOf("
                + shown.values().stream().map(value -> constant(key, value)).collect(joining(", ")) + ")"
                + choice.shownWhen()
                        .map(outer -> ".and(" + predicate(outer) + ")")
                        .orElse("");
    }

    private static String constant(String key, Enum<?> value) {
        return type(key, "Choice") + "." + value.name();
    }

    private void nest(String name, String supertype, String member) {
        line(types, "static final class " + name + " " + supertype + " { " + member + " }");
    }

    private static void line(StringBuilder source, String text) {
        source.append("    ").append(text).append('\n');
    }
}
