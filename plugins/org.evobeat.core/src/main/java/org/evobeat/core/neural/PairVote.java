package org.evobeat.core.neural;

import java.util.List;
import org.evobeat.core.io.Numbers;

/**
 * Small networks, one for each pair of classes, that are asked when the main network is unsure.
 *
 * @param sureEnough from this probability on, the main network decides alone
 * @param mainWeight what the main network's probabilities count for in the vote
 */
public record PairVote(float sureEnough, float mainWeight, List<Pair> pairs) {
    /** A pair's network has outputs for its two classes, and one for all others. */
    public static final int OUTPUTS = 3;

    static final int MAX_PAIRS = 1000;

    /** Two classes by their indices, and what their network's probabilities count for. */
    public record Pair(int first, int second, float weight, Network network) {}

    public PairVote {
        pairs = List.copyOf(pairs);
    }

    /** Each class's share of the vote. */
    float[] scores(float[] inputs, float[] main) {
        if (main[Softmax.largest(main)] >= sureEnough) {
            return main;
        }
        float[] votes = new float[main.length];
        RowSum.add(votes, mainWeight, main);
        for (Pair pair : pairs) {
            float[] own = pair.network().probabilities(inputs);
            votes[pair.first()] += pair.weight() * own[0];
            votes[pair.second()] += pair.weight() * own[1];
        }
        float sum = 0;
        for (float vote : votes) {
            sum += vote;
        }
        for (int i = 0; i < votes.length; i++) {
            votes[i] /= sum;
        }
        return votes;
    }

    String describe(List<String> classes) {
        StringBuilder text = new StringBuilder("\nUnder a probability of " + Numbers.plainFloat(sureEnough)
                + ", it votes with a weight of " + Numbers.plainFloat(mainWeight) + ", and so do\n");
        for (Pair pair : pairs) {
            text.append("  " + classes.get(pair.first()) + " against " + classes.get(pair.second()) + " ("
                    + pair.network().outline() + "), with " + Numbers.fixed(pair.weight(), 3) + "\n");
        }
        return text.toString();
    }
}
