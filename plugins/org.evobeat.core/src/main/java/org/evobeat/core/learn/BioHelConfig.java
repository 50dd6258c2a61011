package org.evobeat.core.learn;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.io.TextFile;
import org.evobeat.core.learn.RuleSettings.DefaultClass;
import org.evobeat.core.learn.RuleSettings.Option;

/**
 * Reads BioHEL's configuration files: a phrase on each line, then its value. Letter case and spacing are free, and
 * {@code #} starts a comment. A number that the file leaves out keeps its value; a switch that it leaves out is off,
 * as in BioHEL.
 */
public final class BioHelConfig {
    private static final int MAX_BYTES = 1 << 20;
    private static final Pattern NUMBER = Pattern.compile("\\+?(\\d++\\.?\\d*+|\\.\\d++)(e[-+]?\\d++)?");
    private static final Pattern COMMENT = Pattern.compile("#.*|^\\h*+(%|;|//).*", Pattern.DOTALL);
    /** People also write {@code pop size = "200"}. */
    private static final Pattern SPACING = Pattern.compile("[\\h=:\"']+");

    private static final Map<String, Option> SWITCHES =
            Map.of("smart init", Option.SMART_INIT, "class wise init", Option.CLASS_WISE_INIT);
    private static final Map<String, DefaultClass> DEFAULT_CLASSES = Map.of(
            "default class major",
            DefaultClass.MAJORITY,
            "default class minor",
            DefaultClass.MINORITY,
            "default class disabled",
            DefaultClass.NONE);
    /** What this learner always does, and phrases that belong to BioHEL's logging, hardware and other operators. */
    private static final Pattern NO_CHANGE =
            Pattern.compile("crossover operator 1px|fitness function mdl|selection algorithm tournamentwor|kr hyperrect"
                    + "|hyperrectangle uses list of attributes|initialization (min|max) classifiers \\d+"
                    + "|(num|expected number of) attributes \\d+"
                    + "|dump (evolution stats|activation|genotype of best individual every iterations \\d+)"
                    + "|buffered output|cuda enabled|device (selected|memory used) [\\d.]+");

    private BioHelConfig() {}

    /** Applies a file to some settings. EvoBeat's own options, which BioHEL has no words for, stay as they are. */
    public static RuleSettings read(Path file, RuleSettings base) {
        RuleSettings settings = base.with(Option.SMART_INIT, false).with(Option.CLASS_WISE_INIT, false);
        List<String> lines = TextFile.read(file, MAX_BYTES).lines().toList();
        boolean empty = true;
        for (int i = 0; i < lines.size(); i++) {
            String line = SPACING.matcher(COMMENT.matcher(lines.get(i)).replaceFirst(""))
                    .replaceAll(" ")
                    .strip()
                    .toLowerCase(Locale.ROOT);
            if (!line.isEmpty()) {
                RuleSettings soFar = settings;
                settings = BadInputException.about(file + ", line " + (i + 1), () -> apply(line, soFar));
                empty = false;
            }
        }
        if (empty) {
            throw new BadInputException(file + " is empty: it has no settings");
        }
        return settings;
    }

    private static RuleSettings apply(String line, RuleSettings settings) {
        if (NO_CHANGE.matcher(line).matches()) {
            return settings;
        }
        if (SWITCHES.containsKey(line)) {
            return settings.with(SWITCHES.get(line), true);
        }
        if (DEFAULT_CLASSES.containsKey(line)) {
            return settings.with(DEFAULT_CLASSES.get(line));
        }
        for (Parameter parameter : Parameter.values()) {
            if ((line + " ").startsWith(parameter.phrase() + " ")) {
                String value = line.substring(parameter.phrase().length()).strip();
                if (!NUMBER.matcher(value).matches()) {
                    throw new BadInputException("\"" + parameter.phrase() + "\" needs a number such as "
                            + Numbers.plain(parameter.defaultValue()) + ", but has \"" + value + "\"");
                }
                return settings.with(parameter, Double.parseDouble(value));
            }
        }
        throw new BadInputException("\"" + line.substring(0, Math.min(80, line.length()))
                + "\" is not a BioHEL setting that EvoBeat supports");
    }
}
