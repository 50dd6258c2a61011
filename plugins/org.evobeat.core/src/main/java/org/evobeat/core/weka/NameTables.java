package org.evobeat.core.weka;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.ObjectStreamField;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.Map;
import org.evobeat.core.model.Model;

/**
 * Stand-ins that read the stored form of Java's hash tables. Java's own hash any key that they meet, and a few nested
 * lists can make that take years. Weka's tables only give the places of names. A stand-in needs its
 * {@code writeObject}, or Java would not let it read past its fields.
 */
final class NameTables {
    private NameTables() {}

    static ObjectStreamClass standInFor(ObjectStreamClass stored) {
        return switch (stored.getName()) {
            case "java.util.HashMap" -> ObjectStreamClass.lookup(AsHashMap.class);
            case "java.util.Hashtable" -> ObjectStreamClass.lookup(AsHashtable.class);
            default -> stored;
        };
    }

    private static ObjectStreamField[] storedFields() {
        return new ObjectStreamField[] {
            new ObjectStreamField("loadFactor", float.class), new ObjectStreamField("threshold", int.class)
        };
    }

    private static Map<String, Integer> read(ObjectInputStream in, int most)
            throws IOException, ClassNotFoundException {
        in.readFields();
        int buckets = in.readInt();
        int size = in.readInt();
        if (buckets < 0 || size > most) {
            throw new InvalidObjectException("A table of " + size + " names");
        }
        Map<String, Integer> places = new HashMap<>();
        for (int i = 0; i < size; i++) {
            places.put((String) in.readObject(), (Integer) in.readObject());
        }
        return places;
    }

    /** The places of a header's attributes. */
    static final class AsHashMap implements Serializable {
        private static final long serialVersionUID = 1L;

        @SuppressWarnings("UnusedVariable") // Serialization reads it.
        private static final ObjectStreamField[] serialPersistentFields = storedFields();

        private transient Map<String, Integer> places = Map.of();

        private void writeObject(ObjectOutputStream out) throws IOException {
            throw new NotSerializableException("A stand-in is only read");
        }

        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
            // Logistic regression makes an attribute of each nominal value.
            places = read(in, 10 * Model.MAX_FEATURES);
        }

        private Object readResolve() {
            return places;
        }
    }

    /** The places of an attribute's values. There may be few, since names with one hash code slow this kind down. */
    static final class AsHashtable implements Serializable {
        private static final long serialVersionUID = 1L;

        @SuppressWarnings("UnusedVariable") // Serialization reads it.
        private static final ObjectStreamField[] serialPersistentFields = storedFields();

        private transient Map<String, Integer> places = Map.of();

        private void writeObject(ObjectOutputStream out) throws IOException {
            throw new NotSerializableException("A stand-in is only read");
        }

        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
            places = read(in, Model.MAX_CLASSES);
        }

        @SuppressWarnings("JdkObsolete") // Weka's field has this type.
        private Object readResolve() {
            return new Hashtable<>(places);
        }
    }
}
