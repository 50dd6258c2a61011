package org.evobeat.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.evobeat.core.Resources;
import org.evobeat.steps.Setting;
import org.evobeat.steps.StepInfo;
import org.evobeat.steps.nodes.Steps;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileSelection;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.widget.number.NumberInputWidget;

/** Holds the generated classes to their steps, on a machine with no KNIME. */
class GeneratedNodesTest {
    static Stream<Named<StepInfo>> steps() {
        return Steps.all().stream().map(step -> Named.of(step.info().name(), step.info()));
    }

    @ParameterizedTest
    @MethodSource("steps")
    void theDialogClassHasTheStepsSettings(StepInfo step) throws ReflectiveOperationException {
        Class<?> dialog = parts(step).parameters();
        Object defaults = instance(dialog);

        assertThat(Arrays.stream(dialog.getDeclaredFields()).map(Field::getName))
                .containsExactlyElementsOf(step.settings().stream()
                        .map(setting -> "m_" + setting.key())
                        .toList());
        for (Setting<?> setting : step.settings()) {
            Field field = dialog.getDeclaredField("m_" + setting.key());
            field.setAccessible(true);
            assertThat(field.getAnnotation(Widget.class).title()).startsWith(setting.title());
            assertThat(field.getAnnotation(Widget.class).description())
                    .as(setting.key())
                    .isNotBlank();
            assertThat(range(field)).as(setting.key()).isEqualTo(setting.range());
            assertTypeAndDefault(setting, field.getType(), field.get(defaults));
        }
    }

    @ParameterizedTest
    @MethodSource("steps")
    void theFactoryIsRegisteredAndRunsItsStep(StepInfo step) throws ReflectiveOperationException {
        assertThat(parts(step).stepId()).isEqualTo(step.id());
        assertThat(Resources.text(getClass(), "/plugin.xml"))
                .containsOnlyOnce("factory-class=\"" + step.factoryClass() + "\"");
    }

    @Test
    void iconsHaveKnimesSizeAndAllDiffer() throws IOException, ReflectiveOperationException {
        Map<String, String> pictures = new HashMap<>();
        for (StepInfo step : steps().map(Named::getPayload).toList()) {
            BufferedImage icon = ImageIO.read(
                    Class.forName(step.factoryClass()).getResource(parts(step).icon()));
            assertThat(List.of(icon.getWidth(), icon.getHeight()))
                    .as(step.name())
                    .containsExactly(16, 16);
            pictures.put(parts(step).icon(), Arrays.toString(icon.getRGB(0, 0, 16, 16, null, 0, 16)));
        }
        assertThat(pictures.values()).doesNotHaveDuplicates();
    }

    private static void assertTypeAndDefault(Setting<?> setting, Class<?> type, Object value) {
        switch (setting.kind()) {
            case FLAG, INTEGER, NUMBER, TEXT, COLUMN -> assertThat(value).isEqualTo(setting.defaultValue());
            case COLUMNS -> assertThat(List.of((String[]) value)).isEqualTo(setting.defaultValue());
            case CHOICE -> {
                assertThat(((Enum<?>) value).name()).isEqualTo(((Enum<?>) setting.defaultValue()).name());
                assertThat(Arrays.stream(type.getEnumConstants()).map(Object::toString))
                        .isEqualTo(setting.choices().stream()
                                .map(choice -> choice.value().name())
                                .toList());
            }
            // Only a real FileSelection holds a value, so DialogsKnimeIT checks these defaults.
            case INPUT_FILE, INPUT_FOLDER, OUTPUT_FOLDER -> assertThat(type).isEqualTo(FileSelection.class);
        }
    }

    private static Optional<Setting.Range> range(Field field) throws ReflectiveOperationException {
        NumberInputWidget widget = field.getAnnotation(NumberInputWidget.class);
        if (widget == null) {
            return Optional.empty();
        }
        return Optional.of(
                new Setting.Range(limit(widget.minValidation(), "getMin"), limit(widget.maxValidation(), "getMax")));
    }

    private static double limit(Class<?> validation, String getter) throws ReflectiveOperationException {
        Method method = validation.getDeclaredMethod(getter);
        method.setAccessible(true);
        return (double) method.invoke(instance(validation));
    }

    private static StepNodeFactory.Parts parts(StepInfo step) throws ReflectiveOperationException {
        return ((StepNodeFactory) instance(Class.forName(step.factoryClass()))).parts();
    }

    private static Object instance(Class<?> type) throws ReflectiveOperationException {
        Constructor<?> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }
}
