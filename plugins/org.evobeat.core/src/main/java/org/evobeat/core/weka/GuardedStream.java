package org.evobeat.core.weka;

import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.evobeat.core.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the time that a stored model takes in proportion to its size. A stream can name one object many times, so sixty
 * nodes could stand for a tree of 2^60. Here each part of a model may have one owner.
 */
final class GuardedStream extends ObjectInputStream {
    /** By class, the field that holds its parts. */
    private static final Map<String, String> PARTS = Map.of(
            "weka.classifiers.IteratedSingleClassifierEnhancer", "m_Classifiers",
            "weka.classifiers.rules.JRip", "m_Ruleset",
            "weka.classifiers.rules.JRip$RipperRule", "m_Antds",
            "weka.classifiers.trees.J48", "m_root",
            "weka.classifiers.trees.RandomTree", "m_Tree",
            "weka.classifiers.trees.RandomTree$Tree", "m_Successors",
            "weka.classifiers.trees.j48.ClassifierTree", "m_sons");

    private final Set<Object> owned = Collections.newSetFromMap(new IdentityHashMap<>());

    GuardedStream(InputStream in) throws IOException {
        super(in);
        enableResolveObject(true);
    }

    @Override
    protected ObjectStreamClass readClassDescriptor() throws IOException, ClassNotFoundException {
        return NameTables.standInFor(super.readClassDescriptor());
    }

    @Override
    protected Object resolveObject(Object object) {
        for (Class<?> type = object.getClass(); type != null; type = type.getSuperclass()) {
            String name = PARTS.get(type.getName());
            if (name != null) {
                claim(valueOf(type, name, object));
            }
        }
        return object;
    }

    static @Nullable Object valueOf(Class<?> type, String name, Object owner) {
        try {
            Field field = type.getDeclaredField(name);
            field.setAccessible(true);
            return field.get(owner);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This Weka's " + type.getName() + " lacks " + name, e);
        }
    }

    private void claim(@Nullable Object part) {
        if (part != null && !owned.add(part)) {
            throw new BadInputException("the Weka model uses one of its parts twice, which no trained model does");
        }
        if (part instanceof Object[] parts) {
            Arrays.stream(parts).forEach(this::claim);
        } else if (part instanceof List<?> parts) {
            parts.forEach(this::claim);
        }
    }
}
