package org.evobeat.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.evobeat.core.BadInputException;
import org.evobeat.core.io.Numbers;
import org.evobeat.core.record.ReadOptions;
import org.evobeat.core.record.ReadOptions.DecimalMark;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The job's command line. */
@Command(
        name = "spark-submit evobeat-spark.jar",
        description = {
            "Labels the beats of an archive, with a task for each record. For research and teaching, not diagnosis.",
            "Writes the Parquet tables DIR/beats, DIR/records, DIR/failures and DIR/warnings."
        },
        sortOptions = false,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Every record is labelled.",
            "1:The job broke down.",
            "2:Some records are in DIR/failures, or the job was refused and wrote nothing."
        },
        footerHeading = "%nExample:%n",
        footer = "  spark-submit evobeat-spark.jar hdfs:///ecg/holter --out hdfs:///ecg/labels")
public final class Main implements Callable<Integer> {
    private static final int BROKE_DOWN = 1;
    private static final int BAD_INPUT = 2;

    @Parameters(
            paramLabel = "INPUT",
            arity = "1..*",
            description = "WFDB records, EDF or CSV files, folders to search at any depth, or patterns of these.")
    private List<Path> inputs = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "A new or empty folder.")
    private Path folder = new Path(".");

    @Option(names = "--model", paramLabel = "FILE", description = "A model.json. Default: the shipped rules.")
    private @Nullable Path model;

    @Option(names = "--lead", paramLabel = "NAME_OR_NUMBER", description = "Default: MLII or II, else the first lead.")
    private String lead = "";

    @Option(names = "--rate", paramLabel = "HZ", description = "The sampling rate of CSV files that state none.")
    private @Nullable Double rate;

    @Option(names = "--unit", paramLabel = "UNIT", description = "The unit of EDF and CSV leads that state none.")
    private String unit = "";

    @Option(names = "--decimal", paramLabel = "MARK", description = "The decimal mark of CSV files: point or comma.")
    private DecimalMark decimalMark = DecimalMark.AUTO;

    @Option(names = "--time-column", paramLabel = "NAME_OR_NUMBER", description = "The CSV column of times, or none.")
    private String timeColumn = "";

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private final Messages messages;

    private Main(Messages messages) {
        this.messages = messages;
    }

    public static void main(String[] args) {
        int status = run(new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), args);
        // Some cluster managers take any call of exit for a failure.
        if (status != 0) {
            System.exit(status);
        }
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        Messages messages = new Messages(out, err);
        return new CommandLine(new Main(messages))
                .registerConverter(Path.class, Path::new)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((problem, given) -> {
                    messages.error(String.valueOf(problem.getMessage()));
                    problem.getCommandLine().usage(err);
                    return BAD_INPUT;
                })
                .setExecutionExceptionHandler((problem, failed, parsed) -> {
                    // Spark has logged the trace that its message goes on with.
                    messages.error(
                            problem instanceof SparkException
                                    ? String.valueOf(problem.getMessage()).split("\n")[0]
                                    : Failures.describe(problem));
                    return problem instanceof BadInputException ? BAD_INPUT : BROKE_DOWN;
                })
                .execute(args);
    }

    @Override
    public Integer call() throws IOException {
        ReadOptions options = new ReadOptions(
                rate == null ? 0 : Numbers.requireRange("--rate", rate, ReadOptions.MIN_RATE, ReadOptions.MAX_RATE),
                unit,
                decimalMark,
                timeColumn);
        Job.Result result;
        try (JavaSparkContext spark = new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "EvoBeat"))) {
            Configuration hadoop = spark.hadoopConfiguration();
            String json = model == null ? ModelText.shipped() : ModelText.read(model, hadoop);
            result = new Job(spark).run(Inputs.resolve(inputs, hadoop), new Labeller(json, lead, options), folder);
        }
        messages.report(result);
        return result.outcomes().stream().anyMatch(Outcome.Failed.class::isInstance) ? BAD_INPUT : 0;
    }
}
