package org.evobeat.core.weka;

import java.io.ObjectInputFilter;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Lets one stream make only the objects that our four algorithms are made of, and only as many as its size explains. */
final class AllowList implements ObjectInputFilter {
    /** A level of a tree takes two: the node, and the array of its children. */
    private static final int MAX_DEPTH = 600;
    /** What an element of an array takes in a stream. Any other takes at least a byte. */
    private static final Map<Class<?>, Integer> ELEMENT_BYTES = Map.of(
            double[].class, 8, long[].class, 8, int[].class, 4, float[].class, 4, char[].class, 2, short[].class, 2);

    private static final Set<String> CLASSES = Set.of(
            NameTables.AsHashMap.class.getName(),
            NameTables.AsHashtable.class.getName(),
            // A stream never makes these two itself: they are what the stand-ins turn into.
            "java.util.HashMap",
            "java.util.Hashtable",
            "java.lang.Integer",
            "java.lang.Number",
            "java.util.ArrayList",
            "java.util.BitSet",
            "java.util.Random",
            "weka.classifiers.AbstractClassifier",
            "weka.classifiers.IteratedSingleClassifierEnhancer",
            "weka.classifiers.ParallelIteratedSingleClassifierEnhancer",
            "weka.classifiers.RandomizableParallelIteratedSingleClassifierEnhancer",
            "weka.classifiers.SingleClassifierEnhancer",
            "weka.classifiers.functions.Logistic",
            "weka.classifiers.meta.Bagging",
            "weka.classifiers.rules.JRip",
            "weka.classifiers.rules.JRip$Antd",
            "weka.classifiers.rules.JRip$NominalAntd",
            "weka.classifiers.rules.JRip$NumericAntd",
            "weka.classifiers.rules.JRip$RipperRule",
            "weka.classifiers.rules.Rule",
            "weka.classifiers.rules.RuleStats",
            "weka.classifiers.trees.J48",
            "weka.classifiers.trees.RandomForest",
            "weka.classifiers.trees.RandomTree",
            "weka.classifiers.trees.RandomTree$Tree",
            "weka.classifiers.trees.j48.C45ModelSelection",
            "weka.classifiers.trees.j48.C45PruneableClassifierTree",
            "weka.classifiers.trees.j48.C45Split",
            "weka.classifiers.trees.j48.ClassifierSplitModel",
            "weka.classifiers.trees.j48.ClassifierTree",
            "weka.classifiers.trees.j48.Distribution",
            "weka.classifiers.trees.j48.ModelSelection",
            "weka.classifiers.trees.j48.NoSplit",
            "weka.core.Attribute",
            "weka.core.AttributeLocator",
            "weka.core.Instances",
            "weka.core.NominalAttributeInfo",
            "weka.core.Queue",
            "weka.core.Range",
            "weka.core.RelationalLocator",
            "weka.core.StringLocator",
            "weka.filters.Filter",
            "weka.filters.supervised.attribute.ClassOrder",
            "weka.filters.unsupervised.attribute.NominalToBinary",
            "weka.filters.unsupervised.attribute.PotentialClassIgnorer",
            "weka.filters.unsupervised.attribute.Remove",
            "weka.filters.unsupervised.attribute.RemoveUseless",
            "weka.filters.unsupervised.attribute.ReplaceMissingValues");
    /** Arrays of these hold only what passes the list in its turn. */
    private static final Set<String> ONLY_IN_ARRAYS = Set.of("java.lang.Object", "weka.classifiers.Classifier");

    private long bytesLeft;
    private Optional<String> refusal = Optional.empty();

    AllowList(int streamBytes) {
        bytesLeft = streamBytes;
    }

    /** Why it stopped the stream, if it did. */
    Optional<String> refusal() {
        return refusal;
    }

    @Override
    public Status checkInput(FilterInfo next) {
        if (next.arrayLength() > 0 && next.serialClass() != null) {
            bytesLeft -= next.arrayLength() * ELEMENT_BYTES.getOrDefault(next.serialClass(), 1);
        }
        if (next.serialClass() != null && !allows(next.serialClass())) {
            return refuse(
                    "holds a " + next.serialClass().getTypeName() + ", which is not on the list of allowed classes");
        }
        if (next.depth() > MAX_DEPTH) {
            return refuse("is nested more than " + MAX_DEPTH + " levels deep");
        }
        return bytesLeft < 0 ? refuse("claims arrays that are larger than itself") : Status.ALLOWED;
    }

    private Status refuse(String reason) {
        refusal = refusal.or(() -> Optional.of(reason));
        return Status.REJECTED;
    }

    private static boolean allows(Class<?> type) {
        Class<?> element = type.getComponentType();
        return element == null
                ? CLASSES.contains(type.getName())
                : element.isPrimitive() || ONLY_IN_ARRAYS.contains(element.getName()) || allows(element);
    }
}
