package org.evobeat.core.edge;

import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.Resources;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.model.Feature;
import org.evobeat.core.model.Model;
import org.evobeat.core.path.Lineage;
import org.evobeat.core.signal.Resampling;

/**
 * A model as portable C under {@code src/}, with a program under {@code host/} that runs it on text.
 *
 * @param files the text of each, by its path
 * @param isPipeline whether it takes a signal, and not just rows of features
 */
record Library(SortedMap<String, String> files, boolean isPipeline) {
    static final String MODEL_HEADER = "src/evobeat_model.h";

    /** The whole path for input at this rate if the model knows its path, else the bare classifier. */
    static Library of(Model model, double rate, Monitor monitor) {
        if (model.lineage() instanceof Lineage.Unknown unknown) {
            String why = "Only the classifier is exported, with no filter, detector or segmenter, because "
                    + unknown.reason();
            Library library = ofClassifier(model, why);
            monitor.warn(why);
            return library;
        }
        Library library = new Library(new TreeMap<>(), true);
        library.addPipeline(model, DevicePath.of(((Lineage.Known) model.lineage()).path(), rate));
        return library;
    }

    static Library ofClassifier(Model model, String why) {
        Library library = new Library(new TreeMap<>(), false);
        library.copy("host/label_rows.c");
        library.addClassifier(
                model, model.features().stream().map(Feature::name).toList(), model.summary() + ". " + why);
        return library;
    }

    private void addPipeline(Model model, DevicePath path) {
        if (!(path.inputRate() >= Resampling.MIN_RATE && path.inputRate() <= Resampling.MAX_RATE)) {
            throw new BadInputException(
                    "A device can sample at 20 to 20,000 Hz, not at " + Numbers.plain(path.inputRate()) + " Hz");
        }
        ModelNames names = addClassifier(model, path.measure().featureNames(), model.summary());
        Definitions c = new Definitions()
                .modules("math", "filter", "baseline", "marks", "history", "self_test")
                .header("stages")
                .header("resampler")
                .header("parts");
        PathSource.add(path, c);
        SelfTestSource.add(model, names.labels(), path, c);
        copy("host/label_signal.c", "src/evobeat.h", "src/evobeat.c");
        c.files().forEach(name -> copy("src/" + name));
        addHeader("sizes", "The sizes of the model's signal path", c.macros());
        addHeader(
                "numbers",
                "The tables of the model's signal path, which are in a header so that the compiler can fold them in",
                "#include \"evobeat_stages.h\"\n" + c.tables());
    }

    private ModelNames addClassifier(Model model, List<String> inputs, String about) {
        ClassifierSource source = ClassifierSource.of(model, inputs);
        copy("host/text.h", "host/text.c", "src/evobeat_compiler.h");
        source.modules().forEach(name -> copy("src/evobeat_" + name + ".h", "src/evobeat_" + name + ".c"));
        addHeader(
                "model",
                about,
                "#define EVOBEAT_FEATURES " + inputs.size() + "\n" + source.macros() + "\n#include \"evobeat_"
                        + source.modules().get(0) + ".h\"\n\n" + source.names().declarations()
                        + "extern const evobeat_classifier evobeat_model;\n");
        files.put(
                "src/evobeat_model.c",
                banner(about) + "#include \"evobeat_model.h\"\n\n"
                        + source.names().definitions() + "\n" + source.definitions());
        return source.names();
    }

    private void addHeader(String name, String about, String text) {
        String guard = "EVOBEAT_" + name.toUpperCase(Locale.ROOT) + "_H\n";
        files.put(
                "src/evobeat_" + name + ".h",
                banner(about) + "#ifndef " + guard + "#define " + guard + "\n" + text + "\n#endif\n");
    }

    private static String banner(String about) {
        return CText.comment("Made by EvoBeat " + Resources.version() + ". " + about + ".") + "\n";
    }

    private void copy(String... names) {
        Stream.of(names).forEach(name -> files.put(name, Resources.text(Library.class, name)));
    }
}
