package org.evobeat.core.genetic;

import java.util.Map;
import org.evobeat.core.BadInputException;
import org.evobeat.core.model.Provenance;

/**
 * How the trees are evolved.
 *
 * @param terms the most that a formula may add up; with 1, it is a single evolved expression
 * @param maxNodes in a term
 * @param generations for each term
 * @param crossoverPercent the share of the offspring that crossover makes; mutation makes the others
 * @param revisions how often each term is evolved again in the light of those that came after it
 */
public record TreeSettings(
        int terms,
        int maxNodes,
        int population,
        int generations,
        int tournament,
        int crossoverPercent,
        int revisions,
        int seed) {
    public static final int MAX_TERMS = 200;
    public static final int MAX_NODES = Node.MAX_SIZE;
    public static final int MAX_POPULATION = 100_000;
    public static final TreeSettings STANDARD = new TreeSettings(64, 40, 100, 20, 5, 50, 1, 1);

    public TreeSettings {
        require("terms", terms, 1, MAX_TERMS);
        require("maxNodes", maxNodes, 1, MAX_NODES);
        require("population", population, 2, MAX_POPULATION);
        require("generations", generations, 1, Integer.MAX_VALUE);
        require("tournament", tournament, 1, MAX_POPULATION);
        require("crossoverPercent", crossoverPercent, 0, 100);
        require("revisions", revisions, 0, Integer.MAX_VALUE);
    }

    private static void require(String name, int value, int min, int max) {
        if (value < min || value > max) {
            throw new BadInputException(
                    "The setting " + name + " must be from " + min + " to " + max + ", not " + value);
        }
    }

    static int seedOf(Provenance provenance) {
        try {
            return Integer.parseInt(provenance.settings().getOrDefault("seed", ""));
        } catch (NumberFormatException e) {
            throw new BadInputException("The model does not say which seed chose its rows", e);
        }
    }

    /** For a model's provenance. */
    Map<String, String> describe() {
        return Map.of(
                "terms", Integer.toString(terms),
                "maxNodes", Integer.toString(maxNodes),
                "population", Integer.toString(population),
                "generations", Integer.toString(generations),
                "tournament", Integer.toString(tournament),
                "crossoverPercent", Integer.toString(crossoverPercent),
                "revisions", Integer.toString(revisions),
                "seed", Integer.toString(seed));
    }
}
