package org.evobeat.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Parallel;
import org.evobeat.core.arff.ArffReader;
import org.evobeat.core.evaluate.Outcomes;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.learn.BioHelConfig;
import org.evobeat.core.learn.Parameter;
import org.evobeat.core.learn.Preset;
import org.evobeat.core.learn.RuleLearner;
import org.evobeat.core.learn.RuleSettings;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.ModelFile;
import org.evobeat.core.model.Row;
import org.evobeat.core.table.Column;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.CsvWriter;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.table.TextColumn;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "learn",
        description =
                "Evolves a rule list from an ARFF file whose last attribute is the class. Writes DIR/model.json and DIR/predictions.csv.",
        footerHeading = BaseCommand.EXAMPLE,
        footer = "  evobeat learn phase1-train.arff --test phase1-test.arff --out rules")
final class LearnCommand extends BaseCommand {
    @Parameters(paramLabel = "TRAIN.arff", description = "The rows to learn from.")
    private Path trainFile = Path.of("");

    @Option(names = "--test", paramLabel = "TEST.arff", required = true, description = "The rows to predict and score.")
    private Path testFile = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder to write into.")
    private Path folder = Path.of("");

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "A BioHEL configuration file, which overrules the preset.")
    private @Nullable Path config;

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "The effort: quick (the default), standard or thorough.")
    private Preset preset = Preset.QUICK;

    @Option(names = "--max-rules", paramLabel = "N", description = "The most rules in a list; the least useful go.")
    private @Nullable Long maxRules;

    @Option(names = "--ensemble", paramLabel = "N", description = "Learns this many lists, which vote. Try 9.")
    private @Nullable Long ensemble;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The random seed (default: the configuration's, or else 1).")
    private @Nullable Long seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many threads learn (default: all cores). The model is the same with any number.")
    private int threads;

    @Option(
            names = "--as-published",
            description = "BioHEL alone: no polishing of rules, and no fitting of settings to the table's size.")
    private boolean asPublished;

    @Override
    public void run() {
        if (threads < 0 || threads > 1024) {
            throw new BadInputException("--threads must be from 1 to 1024, or 0 for all cores, but is " + threads);
        }
        RuleSettings settings = settings();
        out().println(Parallel.withThreads(threads, () -> learnAndTest(settings)));
    }

    private RuleSettings settings() {
        RuleSettings base = RuleSettings.of(preset)
                .with(RuleSettings.Option.POLISH, !asPublished)
                .with(RuleSettings.Option.FIT_TO_SIZE, !asPublished);
        RuleSettings settings = config == null ? base : BioHelConfig.read(config, base);
        return with(
                with(with(settings, Parameter.SEED, seed), Parameter.MAX_RULES, maxRules),
                Parameter.ENSEMBLE,
                ensemble);
    }

    private static RuleSettings with(RuleSettings settings, Parameter parameter, @Nullable Long value) {
        return value == null ? settings : settings.with(parameter, value.doubleValue());
    }

    private String learnAndTest(RuleSettings settings) {
        Table train = ArffReader.read(trainFile);
        Table test = ArffReader.read(testFile);
        List<String> names = train.spec().names();
        String classColumn = names.get(names.size() - 1);
        BadInputException.about(testFile, () -> requireSameColumns(train, test.requireRows("test on")));
        long start = System.nanoTime();
        Model model = BadInputException.about(
                trainFile,
                () -> new RuleLearner(train, classColumn, names.subList(0, names.size() - 1), settings, monitor())
                        .learnList()
                        .model());

        err().println("Learned in " + Numbers.fixed((System.nanoTime() - start) / 1e9, 2) + " s");
        Column actual = test.column(classColumn);
        IntFunction<Row> rows = model.rows(test);
        Column predicted = TextColumn.generate(
                test.rowCount(),
                row -> model.classifier().predict(rows.apply(row)).label());
        ModelFile.write(model, folder.resolve("model.json"));
        CsvWriter.write(
                new Table(
                        TableSpec.of(ColumnSpec.text("actual"), ColumnSpec.text("predicted")),
                        List.of(actual, predicted)),
                folder.resolve("predictions.csv"));

        long known = IntStream.range(0, actual.size())
                .filter(row -> !actual.isMissing(row))
                .count();
        long right = IntStream.range(0, actual.size())
                .filter(row -> Objects.equals(actual.text(row), predicted.text(row)))
                .count();
        return model.summary() + "\n"
                + (known == 0
                        ? "The test rows have no class, so there is no score"
                        : "Test accuracy " + Numbers.fixed(Outcomes.percent(right, known), 2) + "% on "
                                + Numbers.grouped(known)
                                + " rows. ARFF files do not say whether their patients overlap");
    }

    private Table requireSameColumns(Table train, Table test) {
        Set<ColumnSpec> present = Set.copyOf(test.spec().columns());
        for (ColumnSpec column : train.spec().columns()) {
            if (!present.contains(column)) {
                throw new BadInputException("it lacks the attribute \"" + column.name() + "\" of " + trainFile
                        + ", or gives it another type");
            }
        }
        return test;
    }
}
