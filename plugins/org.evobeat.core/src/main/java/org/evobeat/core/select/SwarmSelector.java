package org.evobeat.core.select;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.Parallel;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;
import org.evobeat.core.training.TrainingSet;

/** Chooses features by particle swarm optimisation. Only the judging is threaded, and it draws no random numbers. */
public final class SwarmSelector {
    public static final TableSpec SEARCH = TableSpec.of(
            ColumnSpec.integer("iteration"),
            ColumnSpec.number("best error %"),
            ColumnSpec.number("mean error %"),
            ColumnSpec.text("best features"));

    private final TrainingSet rows;
    private final SwarmSettings settings;
    private final Monitor monitor;
    private final NearestNeighbours judge;
    private final Map<List<Integer>, Integer> judged = new ConcurrentHashMap<>();

    /**
     * What was chosen, in the table's order. Errors are percentages of the rows that the swarm was judged on.
     *
     * @param search a row for each iteration
     */
    public record Selection(List<String> features, double error, double errorWithAll, Table search) {}

    private SwarmSelector(TrainingSet rows, SwarmSettings settings, Monitor monitor) {
        this.rows = rows;
        this.settings = settings;
        this.monitor = monitor;
        judge = new NearestNeighbours(rows, settings.rows(), settings.seed());
        if (judge.hasOneClass()) {
            throw new BadInputException("The " + settings.rows()
                    + " rows that were drawn are all of one class. Judge on more rows, or balance the classes first");
        }
    }

    public static Selection select(TrainingSet rows, SwarmSettings settings, Monitor monitor) {
        if (settings.features() > rows.features().size()) {
            monitor.warn("The table has only " + rows.features().size() + " features, so all are kept");
        }
        return new SwarmSelector(rows, settings, monitor).search();
    }

    private Selection search() {
        int features = rows.features().size();
        SplittableRandom random = new SplittableRandom(settings.seed());
        List<Particle> swarm = Stream.generate(() -> new Particle(features, random))
                .limit(settings.particles())
                .toList();
        TableBuilder search = new TableBuilder(SEARCH);
        for (int iteration = 1; iteration <= settings.iterations(); iteration++) {
            int[] errors = judge(swarm);
            Particle.Best best = best(swarm);
            search.add(
                    iteration,
                    judge.percent(best.errors()),
                    judge.percent(Arrays.stream(errors).average().orElseThrow()),
                    String.join(", ", names(best)));
            List<Standing> standings = Standing.of(errors);
            for (int i = 0; i < swarm.size(); i++) {
                swarm.get(i).move(standings.get(i), best, random);
            }
            monitor.progress(iteration / (double) settings.iterations(), "Iteration " + iteration);
        }
        return new Selection(
                names(best(swarm)),
                judge.percent(best(swarm).errors()),
                judge.percent(errors(IntStream.range(0, features).boxed().toList())),
                search.build());
    }

    private int[] judge(List<Particle> swarm) {
        List<Integer> errors = Parallel.map(
                swarm,
                particle -> {
                    int own = errors(particle.choice(settings.features()));
                    particle.note(own);
                    return own;
                },
                particle -> "",
                monitor.withoutProgress());
        return errors.stream().mapToInt(count -> count).toArray();
    }

    private int errors(List<Integer> choice) {
        return judged.computeIfAbsent(choice, features -> judge.errors(features, monitor));
    }

    private static Particle.Best best(List<Particle> swarm) {
        return swarm.stream()
                .map(Particle::best)
                .min(Comparator.comparingInt(Particle.Best::errors))
                .orElseThrow();
    }

    private List<String> names(Particle.Best best) {
        return best.choice(settings.features()).stream()
                .map(feature -> rows.features().get(feature).name())
                .toList();
    }
}
