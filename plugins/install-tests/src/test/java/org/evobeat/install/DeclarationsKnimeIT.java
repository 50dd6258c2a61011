package org.evobeat.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.lang.annotation.Retention;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds {@code knime-api} to the real jars. */
@NeedsKnime
class DeclarationsKnimeIT {
    private static final Path DECLARATIONS = Project.ROOT.resolve("plugins/knime-api/target/classes");
    private static final Path ADAPTER = Project.ROOT.resolve("plugins/org.evobeat.knime");
    private static final String CHOOSERS = "org.knime.core.webui.node.dialog.defaultdialog.internal.file.";

    /** The two ways to ask for a folder chooser. Dialogs use both, and a release has one. */
    private static final List<List<String>> ALTERNATIVES = List.of(
            List.of(CHOOSERS + "FolderSelectionWidget"),
            List.of(CHOOSERS + "FileSelectionWidget", CHOOSERS + "SingleFileSelectionMode"));

    @Test
    void theAdapterCompilesAgainstKnimeToTheVeryClassesThatAreShipped(@TempDir Path classes) throws Exception {
        List<Path> sources = new ArrayList<>(Project.files(ADAPTER.resolve("src/main/java"), ".java"));
        sources.addAll(Project.files(ADAPTER.resolve("target/generated-sources"), ".java"));
        List<Path> classPath = new ArrayList<>(KnimeHome.fromProperty().jars());
        // Behind KNIME's jars, it gives only the types that they lack. The other test says which those may be.
        classPath.add(DECLARATIONS);
        classPath.add(Project.ROOT.resolve("plugins/org.evobeat.core/target/classes"));
        classPath.add(Project.ROOT.resolve("plugins/org.evobeat.steps/target/classes"));
        classPath.add(Path.of(NullMarked.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI()));

        KnimeClasses.compile(sources, classPath, classes);

        List<Path> compiled = Project.files(classes, ".class");
        assertThat(compiled).hasSizeGreaterThan(sources.size());
        for (Path real : compiled) {
            assertThat(real)
                    .hasSameBinaryContentAs(ADAPTER.resolve("target/classes").resolve(classes.relativize(real)));
        }
    }

    @Test
    void everyDeclarationIsInKnime() throws Exception {
        List<Path> files = Project.files(DECLARATIONS, ".class");
        assertThat(files).isNotEmpty();
        List<String> missing = new ArrayList<>();
        try (URLClassLoader declared = KnimeClasses.loader(List.of(DECLARATIONS));
                URLClassLoader knime =
                        KnimeClasses.loader(KnimeHome.fromProperty().jars())) {
            for (Path file : files) {
                String name = DECLARATIONS
                        .relativize(file)
                        .toString()
                        .replace(File.separatorChar, '.')
                        .replaceAll("\\.class$", "");
                try {
                    compare(Class.forName(name, false, declared), Class.forName(name, false, knime));
                } catch (ClassNotFoundException e) {
                    missing.add(name);
                }
            }
        }
        assertThat(ALTERNATIVES).as("KNIME lacks %s", missing).anyMatch(types -> types.containsAll(missing));
    }

    private static void compare(Class<?> declared, Class<?> real) {
        assertThat(kind(real)).as("the kind of %s", real).isEqualTo(kind(declared));
        assertThat(supertypes(real).map(Class::getName))
                .as("the supertypes of %s", real)
                .containsAll(supertypes(declared).map(Class::getName).toList());
        List<String> available = Stream.concat(
                        Arrays.stream(real.getDeclaredConstructors()),
                        supertypes(real).flatMap(DeclarationsKnimeIT::members))
                .map(DeclarationsKnimeIT::signature)
                .toList();
        assertThat(Stream.concat(Arrays.stream(declared.getDeclaredConstructors()), members(declared))
                        .filter(member -> !Modifier.isPrivate(member.getModifiers()) && !member.isSynthetic())
                        .map(DeclarationsKnimeIT::signature)
                        .filter(signature -> !available.contains(signature)))
                .as("members that %s lacks", real)
                .isEmpty();
    }

    private static String kind(Class<?> type) {
        if (type.isAnnotation()) {
            return "annotation kept until "
                    + type.getAnnotation(Retention.class).value();
        }
        return type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class";
    }

    /** With the type itself. */
    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.concat(
                Stream.of(type),
                Stream.concat(Stream.of(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                        .filter(Objects::nonNull)
                        .flatMap(DeclarationsKnimeIT::supertypes));
    }

    private static Stream<Member> members(Class<?> type) {
        return Stream.concat(Arrays.stream(type.getDeclaredMethods()), Arrays.stream(type.getDeclaredFields()));
    }

    /** What the JVM links by. */
    private static String signature(Member member) {
        String access =
                Modifier.toString(member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC));
        if (member instanceof Field field) {
            return access + " " + field.getType().getName() + " " + field.getName();
        }
        String result = member instanceof Method method ? method.getReturnType().getName() : "new";
        return access + " " + result + " " + member.getName()
                + Arrays.toString(((Executable) member).getParameterTypes());
    }
}
